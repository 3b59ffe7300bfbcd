import fc from 'fast-check';
import { group } from 'grouptabular';
import { selectionState, toggleAll, toggleRow } from 'selectabular/rows';
import { createTable } from '..';

const columns = [{ property: 'kind' }, { property: 'size' }];
const rowLists = fc
  .array(fc.record({ kind: fc.nat(2), size: fc.nat(2), up: fc.option(fc.nat(4)) }), {
    minLength: 1,
  })
  .map((list) =>
    list.map(({ up, ...row }, id) => ({
      ...row,
      id,
      owner: up !== null && up < id ? up : undefined,
    })),
  );

test("a click selects what selectabular's own checkboxes would, in flat rows, trees and groups", () => {
  fc.assert(
    fc.property(
      rowLists,
      fc.constantFrom('flat', 'tree', 'groups'),
      fc.constantFrom(true, true, 'single'),
      fc.constantFrom(undefined, (row) => row.size > 0),
      fc.array(fc.tuple(fc.constantFrom('click', 'shift', 'open', 'all'), fc.nat())),
      (rows, shape, selectable, isSelectable, clicks) => {
        const by = shape === 'groups' ? ['kind', 'size'] : [];
        const parentField = shape === 'tree' ? 'owner' : 'parent';
        const options = { tree: shape === 'tree', parentField, selectable, isSelectable };
        const table = createTable({ ...options, columns, rows, defaultState: { groupBy: by } });

        for (const [action, place] of clicks) {
          const before = table.getSnapshot();
          const { id } = before.rows[place % before.length];
          const rules = {
            ...options,
            tree: shape !== 'flat',
            single: selectable === 'single',
            rows: group({ by, expanded: true })(before.foundRows),
            shownRows: before.rows,
            selection: before.state.selection,
          };
          const state = selectionState(rules);
          expect(before.checkedOf()).toBe(state.all);
          expect(before.rows.map((row) => [before.checkedOf(row), before.canSelect(row)])).toEqual(
            before.rows.map((row) => [state.of(row.id), state.canSelect(row.id)]),
          );

          const range = action === 'shift';
          if (action === 'open') table.toggleExpanded(id);
          else if (action === 'all') table.toggleAllSelected();
          else table.toggleSelected(id, { range });
          const expected = { open: () => rules.selection, all: () => toggleAll(rules) }[action];
          const { ids } = expected?.() ?? toggleRow({ ...rules, id, range });
          expect(new Set(table.getSnapshot().state.selection.ids)).toEqual(new Set(ids));
        }
      },
    ),
  );
});

test.each([
  ['all rows', {}, 30_000],
  ['the rows that match', { where: { kind: 1 } }, 15_000],
])(
  'in a long table, %s are ticked, one is unticked and ticked again, and all are unticked',
  (_, query, count) => {
    const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, kind: id % 2, size: -id }));
    const defaultState = { ...query, sort: [{ property: 'size', direction: 'asc' }] };
    const table = createTable({ columns, rows, defaultState });
    const after = (action) => {
      action();
      const { selectedCount, state, checkedOf } = table.getSnapshot();
      expect(new Set(state.selection.ids).size).toBe(selectedCount);
      return [selectedCount, checkedOf(), checkedOf(rows[7]), checkedOf(rows[9])];
    };
    expect(after(table.toggleAllSelected)).toEqual([count, true, true, true]);
    expect(after(() => table.toggleSelected(7))).toEqual([count - 1, 'mixed', false, true]);
    expect(after(() => table.toggleSelected(7))).toEqual([count, true, true, true]);
    expect(after(table.toggleAllSelected)).toEqual([0, false, false, false]);
  },
);
