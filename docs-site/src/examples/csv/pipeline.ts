import {
  readCsv,
  writeCsv,
  type CsvRow,
  type ReadCsvOptions,
} from 'csvtabular';
import type { Column } from 'rowpipe';

// #region
// Bytes go in, so the encoding is still known.
// Each warning names an option that settles it.
export const open = (
  bytes: ArrayBuffer | string,
  options: ReadCsvOptions,
) => readCsv(bytes, { ...options, idField: '#' });

export function download(
  name: string,
  columns: Column<CsvRow>[],
  rows: CsvRow[],
) {
  const text = writeCsv({ columns })(rows);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([text], { type: 'text/csv' }),
  );
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
// #endregion
