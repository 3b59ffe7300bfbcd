import type { ReactElement } from 'react';
import * as Table from 'reactabular-table';

interface RowTableProps<Row> {
  label: string;
  columns: Table.Column<Row>[];
  rows: Row[];
  /** Whether the rows are still those of an earlier search or sort. */
  isBusy?: boolean;
}

export function RowTable<Row extends { id: unknown }>({
  label,
  columns,
  rows,
  isBusy,
}: RowTableProps<Row>): ReactElement {
  return (
    <div className="table-frame">
      <Table.Provider columns={columns} aria-label={label} aria-busy={isBusy}>
        <Table.Header />
        <Table.Body rows={rows} rowKey={({ rowData }) => rowData.id} />
      </Table.Provider>
      {rows.length === 0 && <p className="placeholder">Nothing matches.</p>}
    </div>
  );
}
