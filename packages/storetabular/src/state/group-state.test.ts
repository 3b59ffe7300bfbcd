import { arraySource } from 'sourcetabular';
import { createTable, isGroupRow } from '..';

const columns = [
  { property: 'name' },
  { property: 'kind' },
  { property: 'size', aggregate: 'sum' },
];
const rows = [
  { id: 1, name: 'red oak', kind: 'oak', size: 1 },
  { id: 2, name: 'white oak', kind: 'oak', size: 5 },
  { id: 3, name: 'red elm', kind: 'elm', size: 9 },
];

describe.each([
  ['rows', { rows }],
  ['a source', { source: arraySource({ rows, columns }), debounce: 0 }],
])('with %s', (_name, data) => {
  const defaultState = { groupBy: ['kind'], sort: [{ property: 'kind', direction: 'desc' }] };
  const namesOf = async (table) =>
    (await table.settled()).slice().map((row) => (isGroupRow(row) ? `[${row.kind}]` : row.name));

  test("the user's aggregate replaces the column's, until it is taken back", async () => {
    const table = createTable({ ...data, columns, defaultState });
    table.setAggregate('size', 'mean');
    table.setAggregate('name', 'count');
    const snapshot = await table.settled();
    expect([snapshot.totals, snapshot.slice()[0].size]).toEqual([{ name: 3, size: 5 }, 3]);
    table.setAggregate('size', false);
    expect((await table.settled()).totals).toEqual({ name: 3 });
    table.setAggregate('size', undefined);
    expect((await table.settled()).totals).toEqual({ name: 3, size: 15 });
    expect(table.getSnapshot().state.aggregates).toEqual({ name: 'count' });
  });

  test('with expandOnSearch, a search opens its groups, and what was open comes back after', async () => {
    const table = createTable({ ...data, columns, defaultState, expandOnSearch: true });
    table.toggleExpanded('group/kind="elm"');
    table.setSearch('red');
    expect(await namesOf(table)).toEqual(['[oak]', 'red oak', '[elm]', 'red elm']);
    table.toggleExpanded('group/kind="elm"');
    expect(await namesOf(table)).toEqual(['[oak]', 'red oak', '[elm]']);
    table.setSearch('');
    expect(await namesOf(table)).toEqual(['[oak]', '[elm]', 'red elm']);
  });

  test('without it, the groups stay closed', async () => {
    const table = createTable({ ...data, columns, defaultState });
    table.setSearch('red');
    expect(await namesOf(table)).toEqual(['[oak]', '[elm]']);
  });
});

test('unfilteredTotal follows changes, and is not known of one page', () => {
  const table = createTable({ rows, columns, defaultState: { search: { all: 'elm' } } });
  table.applyChanges([{ type: 'remove', id: 1 }]);
  expect(table.getSnapshot()).toMatchObject({ total: 1, unfilteredTotal: 2 });
  expect(createTable({ rows, columns, total: 90 }).getSnapshot().unfilteredTotal).toBeUndefined();
});
