import { Pagination, type PageOptions } from 'pagetabular';
import type { ReactElement } from 'react';
import * as Table from 'reactabular-table';

interface RowTableProps<Row> {
  label: string;
  columns: Table.Column<Row>[];
  rows: NoInfer<Row>[];
  /** The number of rows on all pages. */
  total: number;
  state: { isBusy: boolean; paging: PageOptions; setPaging(paging: PageOptions): void };
  isMarked?(row: Row): boolean;
  totals?: object;
}

const PAGE_SIZES = [12, 25, 100];

export function RowTable<Row extends { id: unknown }>(props: RowTableProps<Row>): ReactElement {
  const { label, columns, rows, total, state, isMarked, totals } = props;
  return (
    <>
      <div className="table-frame">
        <Table.Provider columns={columns} aria-label={label} aria-busy={state.isBusy}>
          <Table.Header />
          <Table.Body
            rows={rows}
            rowKey="id"
            onRow={(row) => (isMarked?.(row) ? { className: 'marked' } : null)}
          />
          {totals && <Table.Footer row={totals} />}
        </Table.Provider>
        {rows.length === 0 && <p className="placeholder">Nothing matches.</p>}
      </div>
      <Pagination
        {...state.paging}
        total={total}
        perPageOptions={PAGE_SIZES}
        onChange={state.setPaging}
      />
    </>
  );
}
