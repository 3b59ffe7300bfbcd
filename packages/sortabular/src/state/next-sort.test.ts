import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { nextSort } from 'sortabular/rows';

test('any run of clicks agrees with a list of sorted columns', () => {
  const column = fc.record({
    sortable: fc.constantFrom(undefined, undefined, false),
    sort: fc.record({ descendingFirst: fc.boolean(), multi: fc.boolean() }, { requiredKeys: [] }),
  });
  const rules = fc.record(
    {
      maxColumns: fc.integer({ min: 1, max: 3 }),
      removable: fc.boolean(),
      multiRemovable: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const clicks = fc.array(fc.tuple(fc.nat(3), fc.boolean()), { size: 'medium' });

  fc.assert(
    fc.property(
      fc.tuple(column, column, column, column),
      rules,
      clicks,
      (columns, rules, clicks) => {
        let sortingColumns = {};
        let list = [];
        for (const [key, multi] of clicks) {
          const column = columns[key];
          sortingColumns = deepFreeze(
            nextSort({ ...rules, sortingColumns, selectedColumn: key, column, multi }),
          );

          if (column.sortable !== false) {
            const isAdding = multi && column.sort.multi !== false;
            const [first, second] = column.sort.descendingFirst ? ['desc', 'asc'] : ['asc', 'desc'];
            const canEnd = (isAdding ? rules.multiRemovable : undefined) ?? rules.removable ?? true;
            if (!isAdding) list = list.filter((entry) => entry.key === key);
            const entry = list.find((other) => other.key === key);
            if (!entry) list = [...list, { key, direction: first }].slice(-(rules.maxColumns ?? 9));
            else if (entry.direction === first) entry.direction = second;
            else if (canEnd) list = list.filter((other) => other !== entry);
            else entry.direction = first;
          }
          expect(sortingColumns).toEqual(
            Object.fromEntries(
              list.map(({ key, direction }, position) => [key, { direction, position }]),
            ),
          );
        }
      },
    ),
  );
});

test('maxColumns is checked', () => {
  expect(() => nextSort({ selectedColumn: 0, maxColumns: 0 })).toThrow(/Invalid maxColumns/);
});
