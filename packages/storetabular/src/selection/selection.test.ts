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
