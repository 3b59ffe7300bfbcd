// Compiled against the installed umbrella. Each export makes the compiler name one of our types.
import { compose, edit, resolve, search, sort, Table, tree, useTable, type Column } from 'rowpipe';
import { arrangeColumns, layoutColumns, resizable } from 'rowpipe/reactabular-columns';
import { rowHandle } from 'rowpipe/reactabular-dnd';
import { Grid, type GridColumn } from 'rowpipe/reactabular-grid';
import 'rowpipe/reactabular-grid/style.css';
import { urlStore, useRowSource, useTableState } from 'rowpipe/reactabular-hooks';
import { arraySource, httpHandler } from 'rowpipe/sourcetabular';
import { checks } from 'rowpipe/sourcetabular/conformance';
import { sqlSaver, sqlSource, type SqlTableOptions } from 'rowpipe/sqltabular';
import { openIndex } from 'rowpipe/statictabular';
import { buildIndex } from 'rowpipe/statictabular/build';
import { staticIndex } from 'rowpipe/statictabular/vite';
import { openLibrary, readDocuments } from 'rowpipe/doctabular';
import { buildBloomIndex, SearchReader } from 'rowpipe/doctabular/bloom';
import { readCsv, writeCsv } from 'rowpipe/csvtabular';
import {
  emptyHistory,
  formatValue,
  paste,
  record,
  savingReducer,
  startSaving,
} from 'rowpipe/edittabular';
import { filter } from 'rowpipe/filtertabular';
import { group } from 'rowpipe/grouptabular';
import { paginate } from 'rowpipe/pagetabular';
import { ADT } from 'rowpipe/reactabular-adt';
import { checkboxColumn, emptySelection } from 'rowpipe/selectabular';
import 'rowpipe/sortabular/style.css';
import { sorter } from 'rowpipe/sortabular/rows';

export interface City {
  id: number;
  name: string;
}

const getSortingColumns = () => ({});
export const sortable = sort.sort({ getSortingColumns });
export const resettable = sort.reset({ getSortingColumns });
export const header = sort.header({ getSortingColumns, sortable });
export const editable = edit.edit<City>({ isEditing: () => false, onActivate() {}, onValue() {} });
export const editor = editable(edit.input());
export const toggle = tree.toggleChildren({
  getRows: (): City[] => [],
  getShowingChildren: () => true,
  toggleShowingChildren() {},
});

export const columns: Column<City>[] = [
  { property: 'name', header: { transforms: [sortable] }, cell: { transforms: [editor] } },
  // @ts-expect-error A misspelled property.
  { property: 'nmae' },
];

export const find = search.multipleColumns({ columns, query: {} });
export const open = tree.expandAll();
export const rows = compose(
  search.highlighter({ columns, query: {}, matches: search.matches }),
  tree.wrap({ operations: [sorter({ columns })] }),
  resolve.resolve({ columns }),
)([{ id: 1, name: 'Oslo' }]);

export const table = (
  <Table.Provider columns={columns}>
    <Table.Body rows={rows} rowKey="id" onRow={(row) => ({ title: row.name.trim() })} />
  </Table.Provider>
);

// Each package has its own copy of the column type, and generic code has to pass between them.
export function DataTable<Row extends { id: number }>(props: {
  columns: Column<Row>[];
  rows: Row[];
}) {
  const all: Column<Row>[] = [{ property: 'id' }, ...props.columns];
  const sorted: Row[] = sorter({ columns: all })(
    search.multipleColumns({ columns: all })(props.rows),
  );
  return (
    <Table.Provider columns={all}>
      <Table.Body rows={sorted} rowKey="id" />
    </Table.Provider>
  );
}

export const grouped = compose(
  paginate({ page: 1, perPage: 5 }),
  group({ by: ['name'] }),
  filter<City>({ where: { id: { $gt: 0 } } }),
)(rows);
export const checkboxes: Column<City> = checkboxColumn<City>({
  selection: emptySelection,
  rows,
  onChange() {},
});
export const Load = ADT.define({} as { Idle: true; Ready: { rows: City[] } });

export const source = arraySource<City>({ rows, columns });
export const handler = httpHandler({ source, columns });
export const check = checks[0];
export const store = urlStore({ key: 'cities' });
export const laidOut = layoutColumns()(arrangeColumns()(columns));
export const handles = [resizable({ onResize() {} }), rowHandle<City>({ onMove() {} })];
export const useCities = () => useTable({ source, columns, store });
export const useOwn = () => [useTableState(), useRowSource({ source, query: {} })] as const;
export function useAny<Row>(all: Column<Row>[], given: Row[]) {
  return useTable({ rows: given, columns: all }).rows;
}

export const file = readCsv(writeCsv({ columns })(rows));
export const pasted = paste<City>({
  columns,
  range: { top: 0, left: 0, bottom: 0, right: 0 },
  text: 'a',
})(rows);
export const step = record<City>({ history: emptyHistory, changes: pasted.changes })(rows);
export const saving = savingReducer({ columns })(startSaving<City>(rows), { type: 'dismiss' });
export const priced: Column<City> = {
  type: 'number',
  validate: (price: number, city) => price > city.id || 'Too low.',
  cell: {
    transforms: [editable(edit.typed())],
    formatters: [formatValue({ column: { type: 'number' } })],
  },
};
export const useDraft = () => edit.useEditable({ value: 1 });

export const gridColumns: GridColumn<City>[] = [...columns, { property: 'id', align: 'end' }];
export const grid = (
  <Grid
    columns={gridColumns}
    source={source}
    store={store}
    onUpdateRows={(changed) => changed[0]?.name}
  />
);

export const inSql = (table: SqlTableOptions<City>) => [sqlSource(table), sqlSaver(table)] as const;
export const index = openIndex<City>({ baseUrl: '/cities' });
export const found = index.then(({ cursor }) =>
  cursor({ $ngram: 'a', id: { $gt: 1 } }, { id: -1 }),
);
export const built = buildIndex({ rows: [], outDir: 'out', indices: [{ column: 'name' }] });
export const plugin = staticIndex({ path: 'cities', rows: 'cities.csv', indices: [] });

export const snippets = openLibrary({ dbPath: 'a.db' }).then(
  (library) => library.search('a').results,
);
export const documents = readDocuments('docs');
export const hits = new SearchReader(buildBloomIndex([])).search('a');
