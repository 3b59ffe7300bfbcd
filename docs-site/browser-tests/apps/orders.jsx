import { DateRangeFilter, filter, NumberRangeFilter } from 'filtertabular';
import { useState } from 'react';
import * as Table from 'reactabular-table';

const orders = [
  { id: 'new year', quantity: 10, due: '2025-01-01' },
  { id: 'few', quantity: 9.05, due: new Date(2025, 2, 5) },
  { id: 'noon', quantity: 10, due: new Date(2025, 2, 31, 12) },
  { id: 'late', quantity: 11, due: new Date(2025, 2, 31, 23, 30) },
  { id: 'april', quantity: -12, due: new Date(2025, 3, 1) },
];

/** The range filters, on dates in the browser's own time zone. The cities have no dates. */
export default function Orders() {
  const [where, onChange] = useState({});
  return (
    <>
      <NumberRangeFilter property="quantity" label="Quantity" where={where} onChange={onChange} />
      <DateRangeFilter property="due" label="Due" where={where} onChange={onChange} />
      <Table.Provider columns={[{ property: 'id', header: { label: 'Order' } }]}>
        <Table.Header />
        <Table.Body rows={filter({ where })(orders)} rowKey="id" />
      </Table.Provider>
    </>
  );
}
