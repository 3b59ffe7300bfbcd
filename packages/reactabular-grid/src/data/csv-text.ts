import { writeCsv } from 'csvtabular';
import { shownRows } from 'edittabular';
import type { Controller } from '../controller';
import type { Row } from '../row';

/** Within the default limit of `httpHandler`. */
const PAGE_SIZE = 500;
/** An Excel sheet holds no more. */
const MAX_ROWS = 1_048_575;

/** Every matching row. A source is asked for those that are not loaded. */
async function allRows({ view, sheet }: Controller): Promise<Row[]> {
  const {
    props: { source },
    table,
    labels,
    idField,
  } = view;
  if (!source || table.isComplete) return table.foundRows;
  const { search, where, sort } = table.state;
  const rows: Row[] = [];
  for (let cursor: string | undefined; ;) {
    const start = cursor === undefined ? { offset: rows.length } : { cursor };
    const page = await source({ search, where, sort, limit: PAGE_SIZE, ...start });
    for (const row of page.rows) rows.push(row);
    if ((page.total ?? rows.length) > MAX_ROWS) throw new Error(labels.tooManyRows);
    // A server may give fewer rows than it was asked for, and still have more.
    const isLast =
      page.cursor == null && (cursor !== undefined || rows.length >= (page.total ?? Infinity));
    if (isLast || page.rows.length === 0)
      return shownRows({ idField })({ ...sheet.state.saves.saving, confirmed: rows });
    cursor = page.cursor ?? undefined;
  }
}

/** The matching rows of all pages as CSV, with the columns that are shown. */
export async function csvText(grid: Controller): Promise<string> {
  const { columns, locale, timeZone } = grid.view;
  // Where numbers have a decimal comma, Excel splits at semicolons.
  const delimiter = (0.5).toLocaleString(locale).includes(',') ? ';' : ',';
  const named = columns.map((column) => ({ ...column, header: { label: column.name } }));
  return writeCsv({ columns: named, delimiter, timeZone })(await allRows(grid));
}
