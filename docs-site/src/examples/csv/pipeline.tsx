import { readCsv, type CsvTable, type ReadCsvOptions } from 'csvtabular';
import { useState } from 'react';
import { apply, Grid } from 'reactabular-grid';

// #region
// Bytes go in, so the encoding is still known.
// Each warning names an option that settles it.
export const open = (bytes: ArrayBuffer | string, options: ReadCsvOptions) =>
  readCsv(bytes, { ...options, idField: '#' });

export function CsvGrid({ name, table }: { name: string; table: CsvTable }) {
  const [rows, setRows] = useState(table.rows);
  return (
    <Grid
      caption={name}
      columns={table.columns}
      rows={rows}
      onChanges={(changes) => setRows(apply({ changes, idField: '#' }))}
      idField="#"
      groupable
    />
  );
}
// #endregion
