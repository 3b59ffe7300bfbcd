import cloneDeep from 'lodash/cloneDeep';
import find from 'lodash/find';
import React from 'react';
import * as edit from 'react-edit';
import * as Table from 'reactabular-table';

const units = [
  { value: 'kg', name: 'Kilograms' },
  { value: 'l', name: 'Litres' },
  { value: 'm', name: 'Metres' },
];

/** Each editor, on columns in the older shape with `cell.property` and `cell.format`. */
export default class Stock extends React.Component {
  constructor(props) {
    super(props);
    const change = (id, values) => {
      const rows = cloneDeep(this.state.rows);
      Object.assign(find(rows, { id }), values);
      this.setState({ rows });
    };
    const editable = edit.edit({
      isEditing: ({ rowData, columnIndex }) => rowData.editing === columnIndex,
      onActivate: ({ rowData, columnIndex, event }) => {
        event.stopPropagation();
        change(rowData.id, { editing: columnIndex });
      },
      onValue: ({ rowData, property, value }) => {
        this.setState(({ commits }) => ({ commits: [...commits, value] }));
        change(rowData.id, { [property]: value, editing: false });
      },
    });
    const column = (label, property, editor, format) => ({
      header: { label },
      cell: { property, format, transforms: [editable(editor)] },
    });

    this.state = {
      commits: [],
      rows: [{ id: 1, name: 'Flour', amount: 2, unit: 'kg', ordered: false }],
      columns: [
        column('Name', 'name', edit.input()),
        column('Amount', 'amount', edit.input({ props: { type: 'number' } })),
        column('Unit', 'unit', edit.dropdown({ options: units })),
        column('Ordered', 'ordered', edit.boolean(), (value) => (value ? 'yes' : 'no')),
      ],
    };
  }

  render() {
    return (
      <div>
        <Table.Provider columns={this.state.columns}>
          <Table.Header />
          <Table.Body rows={this.state.rows} rowKey="id" />
        </Table.Provider>
        <output>{JSON.stringify(this.state.commits)}</output>
      </div>
    );
  }
}
