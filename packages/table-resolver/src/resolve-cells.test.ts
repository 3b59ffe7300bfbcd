import { resolveCells } from '.';

test('resolves paths, functions and cell.resolve, and adds no index', () => {
  const double = ({ size }) => size * 2;
  const columns = [
    { property: 'by.name' },
    { property: double },
    { property: 'size', cell: { resolve: (size) => `${size} kg` } },
  ];
  const row = { by: { name: 'Ann' }, size: 2 };
  expect(resolveCells({ columns })([row])).toEqual([
    { ...row, 'by.name': 'Ann', [double]: 4, _size: '2 kg' },
  ]);
});

test('gives the same array when no column needs it', () => {
  const rows = [{ size: 2 }];
  expect(resolveCells({ columns: [{ property: 'size' }, {}] })(rows)).toBe(rows);
});

test("follows a class's getters, but not what every object inherits", () => {
  const columns = [{ property: 'link.hostname' }, { property: 'link.constructor' }];
  const row = { link: new URL('https://example.com/a') };
  expect(resolveCells({ columns })([row])).toEqual([{ ...row, 'link.hostname': 'example.com' }]);
});
