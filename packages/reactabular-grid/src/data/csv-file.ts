import { writeCsv } from 'csvtabular';
import type { View } from '../controller';
import type { Row } from '../row';

type Batches = AsyncIterable<{ rows: Row[]; total: number | undefined }>;

/** Writes batches of rows as CSV. Each goes into a blob, which the browser may keep on disk, and is then forgotten. */
export async function csvFile(
  { columns, locale, timeZone }: View,
  batches: Batches,
  onProgress: (count: number, total: number | undefined) => void,
): Promise<Blob> {
  // Where numbers have a decimal comma, Excel splits at semicolons.
  const delimiter = (0.5).toLocaleString(locale).includes(',') ? ';' : ',';
  const named = columns.map((column) => ({ ...column, header: { label: column.name } }));
  const write = writeCsv({ columns: named, delimiter, timeZone });
  const header = write([]);

  const parts: BlobPart[] = [header];
  let count = 0;
  for await (const { rows, total } of batches) {
    parts.push(new Blob([write(rows).slice(header.length)]));
    count += rows.length;
    onProgress(count, total);
  }
  return new Blob(parts, { type: 'text/csv' });
}
