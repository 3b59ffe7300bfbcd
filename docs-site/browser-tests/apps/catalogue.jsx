import orderBy from 'lodash/orderBy';
import React from 'react';
import * as Table from 'reactabular-table';
import { compose } from 'redux';
import * as search from 'searchtabular';
import * as sort from 'sortabular';
import * as resolve from 'table-resolver';

const books = [
  { id: 1, title: 'Salt Roads', author: { given: 'Mara', family: 'Quill' }, shelf: 'h' },
  { id: 2, title: 'a Winter Orchard', author: { given: 'Tom', family: 'Ash' }, shelf: 'f' },
  { id: 3, title: 'Quiet Harbours', author: { given: 'Ida', family: 'Quill' }, shelf: 'f' },
];
const shelves = { h: 'History', f: 'Fiction' };

/** Nested columns and values, both search controls, highlighting, and a sort on several columns. */
export default class Catalogue extends React.Component {
  constructor(props) {
    super(props);
    const strategy = sort.strategies.byProperty;
    const getSortingColumns = () => this.state.sortingColumns || {};
    const sortable = sort.sort({
      strategy,
      getSortingColumns,
      onSort: (selectedColumn) =>
        this.setState({
          sortingColumns: sort.byColumns({
            sortingColumns: this.state.sortingColumns,
            selectedColumn,
          }),
        }),
    });
    const column = (property, label, cell) => ({
      property,
      header: {
        label,
        transforms: [
          sort.reset({ strategy, getSortingColumns, onReset: (state) => this.setState(state) }),
        ],
        formatters: [sort.header({ sortable, strategy, getSortingColumns })],
      },
      cell: { formatters: [search.highlightCell], ...cell },
    });

    this.state = {
      query: {},
      searchColumn: 'all',
      sortingColumns: null,
      columns: [
        column('title', 'Title'),
        {
          header: { label: 'Author' },
          children: [column('author.given', 'Given'), column('author.family', 'Family')],
        },
        { ...column('shelf', 'Shelf', { resolve: (code) => shelves[code] }), filterable: false },
      ],
    };
  }

  render() {
    const { query, searchColumn, sortingColumns } = this.state;
    const columns = resolve.columnChildren({ columns: this.state.columns });
    const method = (extra) =>
      compose(resolve.byFunction('cell.resolve')(extra), resolve.nested(extra));
    const rows = compose(
      sort.sorter({ columns, sortingColumns, sort: orderBy, strategy: sort.strategies.byProperty }),
      search.highlighter({ columns, query, matches: search.matches }),
      search.multipleColumns({ columns, query }),
      resolve.resolve({ columns, method }),
    )(books);

    return (
      <div>
        <search.Field
          columns={columns}
          rows={books}
          column={searchColumn}
          query={query}
          onChange={(next) => this.setState({ query: next })}
          onColumnChange={(next) => this.setState({ searchColumn: next })}
        />
        <Table.Provider columns={columns}>
          <Table.Header headerRows={resolve.headerRows({ columns: this.state.columns })}>
            <search.Columns
              columns={columns}
              query={query}
              onChange={(next) => this.setState({ query: next })}
            />
          </Table.Header>
          <Table.Body rows={rows} rowKey="id" />
        </Table.Provider>
      </div>
    );
  }
}
