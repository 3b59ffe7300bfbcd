import type { Column } from '@rowpipe/common';

export interface Place {
  id: number;
  name: string;
  note: string | null;
  size: number | null;
  open: boolean;
  /** A day, as `2025-03-31`. */
  due: string | null;
}

/** The columns that a source under test has to declare. */
export const columns: Column<Place>[] = [
  { property: 'id', searchable: false },
  { property: 'name' },
  { property: 'note' },
  { property: 'size', searchable: false },
  { property: 'open', searchable: false },
  { property: 'due', searchable: false, sortable: false },
];

const VALUES: [Place['name'], Place['note'], Place['size'], Place['open'], Place['due']][] = [
  ['Oslo', 'green lamp', 6, true, '2025-03-31'],
  ['Łódź', null, null, false, null],
  ['bergen', '100% wool', 0, true, '2025-04-01'],
  ['Zürich', 'red lamp', -20, false, '2025-03-01'],
  ['Crème brûlée', "it's a_b", 1.5, true, '2024-12-31'],
  ['row10', '', 6, false, null],
  ['row2', 'C:\\path', 100, true, '2025-03-15'],
  ['Green Bay', 'lamp', 6, false, '2025-02-28'],
  ['Ábalos', 'say "hi"', null, true, null],
  ['Straße', 'axb', 9, false, '2026-01-01'],
];

/** The rows that a source under test has to hold, in this order. */
export const rows: Place[] = VALUES.map(([name, note, size, open, due], id) => ({
  id,
  name,
  note,
  size,
  open,
  due,
}));
