import type { Column } from '@rowpipe/common';

export interface Sale {
  id: number;
  tenant: number;
  region: string | null;
  /** A decimal with two places. */
  amount: number | null;
  units: number | null;
  /** A day and a time with no zone, as `2025-03-31T23:59:59`. */
  sold: string | null;
}

/** The columns that a source of the sales has to declare. */
export const saleColumns: Column<Sale>[] = [
  { property: 'id', searchable: false },
  { property: 'region' },
  { property: 'amount', type: 'number', searchable: false },
  { property: 'units', type: 'number', searchable: false },
  { property: 'sold', type: 'date', searchable: false },
];

/** A source of the sales has to leave out the rows that do not meet this. */
export const saleScope = { tenant: 1 };

const VALUES: [Sale['tenant'], Sale['region'], Sale['amount'], Sale['units'], Sale['sold']][] = [
  [1, 'north', 0.1, 3, '2025-03-31T00:00:00'],
  [2, 'north', 1000, 1000, '2025-03-31T12:00:00'],
  [1, 'north', 0.2, 1, '2025-03-31T23:59:59'],
  [1, 'south', 0.3, null, '2025-04-01T00:00:00'],
  [1, null, 1.1, 2, null],
  [1, '', 2.2, 2, '2025-04-01T09:30:00'],
  [1, 'north', 0, 3, '2024-12-31T18:00:00'],
  [2, 'west', 5, 5, '2020-01-01T00:00:00'],
  [1, 'east', null, 7, null],
  [1, 'bay', 1_234_567_890.12, 4, '2025-03-31T08:15:00'],
  [1, 'bay', -1_234_567_890.1, 0, '2025-03-31T08:15:00'],
];

/** The rows to store, in this order. Two are outside `saleScope`. */
export const sales: Sale[] = VALUES.map(([tenant, region, amount, units, sold], id) => ({
  id,
  tenant,
  region,
  amount,
  units,
  sold,
}));
