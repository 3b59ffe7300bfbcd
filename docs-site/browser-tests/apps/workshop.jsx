import cloneDeep from 'lodash/cloneDeep';
import orderBy from 'lodash/orderBy';
import React from 'react';
import * as Table from 'reactabular-table';
import { compose } from 'redux';
import * as search from 'searchtabular';
import * as sort from 'sortabular';
import * as resolve from 'table-resolver';
import * as tree from 'treetabular';

const items = [
  { id: 0, name: 'Tools' },
  { id: 1, name: 'Saws', parent: 0 },
  { id: 2, name: 'Jigsaw', parent: 1 },
  { id: 3, name: 'Drills', parent: 0 },
  { id: 4, name: 'Paints' },
  { id: 5, name: 'Primer', parent: 4 },
];

/** A tree that is searched, sorted, opened and closed. */
export default class Workshop extends React.Component {
  constructor(props) {
    super(props);
    const sortable = sort.sort({
      getSortingColumns: () => this.state.sortingColumns || {},
      onSort: (selectedColumn) =>
        this.setState({
          sortingColumns: sort.byColumn({
            sortingColumns: this.state.sortingColumns,
            selectedColumn,
          }),
        }),
    });
    const toggle = tree.toggleChildren({
      getRows: () => this.state.rows,
      getShowingChildren: ({ rowData }) => rowData.showingChildren,
      toggleShowingChildren: (index) => {
        const rows = cloneDeep(this.state.rows);
        rows[index].showingChildren = !rows[index].showingChildren;
        this.setState({ rows });
      },
    });
    const columns = [
      {
        property: 'name',
        header: { label: 'Item', transforms: [sortable] },
        cell: { formatters: [toggle] },
      },
    ];
    this.state = {
      columns,
      rows: resolve.resolve({ columns })(items),
      query: {},
      sortingColumns: null,
    };
  }

  render() {
    const { columns, query, sortingColumns } = this.state;
    const rows = compose(
      tree.filter({ fieldName: 'showingChildren' }),
      tree.wrap({ operations: [sort.sorter({ columns, sortingColumns, sort: orderBy })] }),
      tree.search({ operation: search.multipleColumns({ columns, query }) }),
    )(this.state.rows);

    return (
      <div>
        <button onClick={() => this.setState({ rows: tree.expandAll()(this.state.rows) })}>
          Open all
        </button>
        <search.Field
          columns={columns}
          query={query}
          onChange={(next) => this.setState({ query: next })}
        />
        <Table.Provider columns={columns}>
          <Table.Header />
          <Table.Body rows={rows} rowKey="id" />
        </Table.Provider>
      </div>
    );
  }
}
