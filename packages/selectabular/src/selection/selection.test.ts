import { deepFreeze } from '@test/deep-freeze';
import { chain, forests, ids, tree } from '@test/trees';
import fc from 'fast-check';
import { group } from 'grouptabular';
import {
  countSelected,
  emptySelection,
  fullSelection,
  pruneSelection,
  selectedRows,
  selectionState,
  toggleAll,
  toggleRow,
} from 'selectabular/rows';
import { getChildren } from 'treetabular/rows';

const click = (options, ...clicks) =>
  clicks.reduce(
    (selection, id) =>
      toggleRow({ ...options, selection, id: id.replace('^', ''), range: id.startsWith('^') }),
    options.selection ?? emptySelection,
  );

test('a parent is mixed, checked, then mixed', () => {
  const options = { rows: tree('p a<p b<p'), tree: true };
  const states = [['a'], ['a', 'b'], ['a', 'b', 'a']].map((clicks) =>
    selectionState({ ...options, selection: click(options, ...clicks) }).of('p'),
  );
  expect(states).toEqual(['mixed', true, 'mixed']);
});

test('selecting all of a filtered table selects only those rows, for good', () => {
  const rows = tree('p q r');
  const selection = toggleAll({ selection: emptySelection, rows: [rows[1]] });
  for (const shown of [rows, rows.slice(1)])
    expect(ids(selectedRows({ selection })(shown))).toBe('q');
});

test('all 900 server rows but one are 899, with one id', () => {
  const selection = toggleRow({ selection: fullSelection, rows: [{ id: 0 }], id: 0 });
  expect([countSelected({ selection, total: 900 }), selection.ids]).toEqual([899, [0]]);
  expect(selectionState({ selection, rows: [] }).of(500)).toBe(true);
  expect(() => countSelected({ selection })).toThrow('Missing total');
});

test('a range follows the rows on screen, in either direction, and can clear', () => {
  const rows = tree('a b c d e');
  const options = { rows, shownRows: tree('e a d b') };
  expect(click(options, 'b', '^a').ids.toSorted()).toEqual(['a', 'b', 'd']);
  expect(click({ rows }, 'a', '^e', 'b', '^d').ids).toEqual(['a', 'e']);
  expect(click(options, 'c', '^d').ids).toEqual(['c', 'd']);
});

test('in a tree, a range takes all of a closed parent, and of an open one only what it covers', () => {
  const rows = tree('a closed x<closed open y<open z<open');
  const shownRows = rows.filter(({ id }) => id !== 'x');
  expect(click({ rows, shownRows, tree: true }, 'a', '^y').ids).toEqual(['a', 'x', 'y']);
});

test('single keeps one row, whatever Shift does', () => {
  const options = { rows: tree('a b c'), single: true };
  expect([click(options, 'a', '^c').ids, click(options, 'a', 'a').ids]).toEqual([['c'], []]);
});

test('pruning forgets deleted rows, and otherwise gives the same selection', () => {
  const selection = { ids: ['a', 'gone'] };
  expect(pruneSelection({ selection, rows: tree('a b') })).toEqual({ ids: ['a'] });
  expect(pruneSelection({ selection, rows: tree('a gone') })).toBe(selection);
});

test('any run of clicks agrees with a set of leaves, and survives JSON', () => {
  fc.assert(
    fc.property(
      forests,
      fc.boolean(),
      fc.boolean(),
      fc.array(fc.option(fc.nat())),
      (rows, isTree, startFull, clicks) => {
        fc.pre(rows.length > 0);
        const options = {
          rows: deepFreeze(rows),
          tree: isTree,
          isSelectable: ({ size }) => size > 0,
        };
        const below = (index) => (isTree ? getChildren({ index })(rows) : []);
        const choices = rows.filter((row, index) => row.size > 0 && below(index).length === 0);
        const leavesOf = (index) =>
          [rows[index], ...below(index)].filter((row) => choices.includes(row));
        const model = new Set(startFull ? choices : []);
        const stateOf = (leaves) =>
          !leaves.some((row) => model.has(row))
            ? false
            : leaves.every((row) => model.has(row)) || 'mixed';

        let selection = startFull ? fullSelection : emptySelection;
        for (const pick of clicks) {
          const index = pick % rows.length;
          const leaves = pick === null ? choices : leavesOf(index);
          if (pick !== null && rows[index].size === 0) leaves.length = 0;
          const action = stateOf(leaves) === true ? 'delete' : 'add';
          for (const leaf of leaves) model[action](leaf);
          selection =
            pick === null
              ? toggleAll({ ...options, selection })
              : toggleRow({ ...options, selection, id: rows[index].id });
          selection = deepFreeze(JSON.parse(JSON.stringify(selection)));
        }

        const shown = (index) =>
          rows[index].size === 0 && stateOf(leavesOf(index)) === true
            ? 'mixed'
            : stateOf(leavesOf(index));
        const state = selectionState({ ...options, selection });
        expect(rows.map(({ id }) => state.of(id))).toEqual(rows.map((_, index) => shown(index)));
        expect(state.all).toBe(stateOf(choices));
        expect(countSelected({ selection, total: choices.length })).toBe(model.size);
        expect(selectedRows({ ...options, selection })(rows)).toEqual(
          rows.filter((_, index) => shown(index) === true),
        );
      },
    ),
  );
});

test('a chain 100,000 deep works, from the id 0', () => {
  const options = { rows: chain(100_000), tree: true };
  const selection = toggleRow({ ...options, selection: emptySelection, id: 0 });
  expect([selection.ids, selectionState({ ...options, selection }).of(0)]).toEqual([
    [99_999],
    true,
  ]);
});

test('mistakes are named', () => {
  expect(() => toggleAll({ selection: emptySelection, rows: [{ key: 1 }] })).toThrow(
    /Row 0 has no "id".*idField/,
  );
  expect(() => toggleAll({ selection: [1], rows: [] })).toThrow('toggleAll: Invalid selection');
  expect(() => toggleRow({ selection: emptySelection, rows: [] })).toThrow('Missing id');
});

test("a group's id is never stored, and a closed group in a tree is a mistake", () => {
  const grouped = (expanded) => group({ by: ['open'], expanded })(tree('a b'));
  for (const isTree of [true, false]) {
    expect(toggleAll({ selection: emptySelection, rows: grouped(true), tree: isTree }).ids).toEqual(
      ['a', 'b'],
    );
  }
  expect(() => toggleAll({ selection: emptySelection, rows: grouped(false), tree: true })).toThrow(
    'expanded: true',
  );
});
