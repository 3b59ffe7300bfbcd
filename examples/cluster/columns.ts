import type { GridColumn } from 'reactabular-grid';

export interface Order {
  id: number;
  customer: string;
  country: string | null;
  status: string;
  total: number | null;
  quantity: number | null;
  placed: string | null;
  version: number;
}

/** The page and the server share these. Only the columns of text are searched, which saves three indexes. */
export const columns: GridColumn<Order>[] = [
  { property: 'customer', header: { label: 'Customer' }, required: true, width: 260 },
  { property: 'country', header: { label: 'Country' } },
  {
    property: 'status',
    header: { label: 'Status' },
    type: 'select',
    options: ['new', 'paid', 'shipped', 'delivered', 'refunded'],
    searchable: false,
  },
  { property: 'placed', header: { label: 'Placed' }, type: 'date', searchable: false },
  {
    property: 'quantity',
    header: { label: 'Quantity' },
    type: 'number',
    aggregate: 'sum',
    searchable: false,
  },
  {
    property: 'total',
    header: { label: 'Total' },
    type: 'number',
    format: { decimals: 2 },
    aggregate: 'sum',
    searchable: false,
    width: 170,
  },
];
