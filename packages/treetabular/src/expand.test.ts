import { deepFreeze } from '@test/deep-freeze';
import { chain, forests } from '@test/trees';
import fc from 'fast-check';
import { collapse, expand, getChildren, getParents } from 'treetabular/rows';

test.each([
  [expand, true],
  [collapse, false],
])('%p sets the named rows and their kin, and copies no other', (change, open) => {
  fc.assert(
    fc.property(
      forests,
      fc.array(fc.nat(25), { maxLength: 3 }),
      fc.boolean(),
      fc.boolean(),
      (rows, ids, ancestors, descendants) => {
        const reached = rows.flatMap((row, index) =>
          ids.includes(row.id)
            ? [
                row,
                ...(ancestors ? getParents({ index })(rows) : []),
                ...(descendants ? getChildren({ index })(rows) : []),
              ]
            : [],
        );
        const result = change({ ids, ancestors, descendants, property: 'open' })(deepFreeze(rows));
        expect(result).toEqual(rows.map((row) => (reached.includes(row) ? { ...row, open } : row)));
        expect(
          result.filter((row, index) => row !== rows[index] && row.open === rows[index].open),
        ).toEqual([]);
      },
    ),
  );
});

test('reveals the end of a chain 100,000 deep', () => {
  expect(
    expand({ ids: new Set([99_999]), ancestors: true })(chain(100_000))[0].showingChildren,
  ).toBe(true);
});

test('no ids give the same array, and one bare id is a mistake', () => {
  const rows = chain(2);
  expect(expand({ ids: [] })(rows)).toBe(rows);
  expect(() => collapse({ ids: 'abc' })).toThrow(/tree.collapse: Invalid ids/);
});
