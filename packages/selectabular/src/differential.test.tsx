import { deepFreeze } from '@test/deep-freeze';
import { fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import * as original from 'original-selectabular';
import * as ours from 'selectabular';

test('all, none, rows and toggle', () => {
  const row = fc.record(
    { n: fc.nat(3), selected: fc.constantFrom(true, false, 1, null) },
    { requiredKeys: ['n'] },
  );
  fc.assert(
    fc.property(fc.array(row), fc.nat(3), (rows, limit) => {
      const test = ({ n }) => n < limit;
      const run = (lib) => [
        lib.all(rows),
        lib.none(rows),
        lib.rows(test)(rows),
        lib.toggle(test)(rows),
      ];
      deepFreeze(rows);
      expect(run(ours)).toEqual(run(original));
    }),
  );
});

test.each([-1, 0, 1, 2, undefined])('byArrowKeys from row %p', (selectedRowIndex) => {
  function run(lib) {
    const onSelectRow = jest.fn();
    const { container, unmount } = render(
      lib.byArrowKeys({ rows: [{}, {}, {}], selectedRowIndex, onSelectRow })(<b />),
    );
    const markup = container.innerHTML;
    const kept = [38, 40, 65].map((keyCode) => fireEvent.keyDown(document.body, { keyCode }));
    unmount();
    fireEvent.keyDown(document.body, { keyCode: 40 });
    return [markup, kept, onSelectRow.mock.calls];
  }
  expect(run(ours)).toEqual(run(original));
});
