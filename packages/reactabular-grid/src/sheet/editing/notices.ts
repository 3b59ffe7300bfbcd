import { formatCount, messageOf } from '../../row';
import type { SheetContext } from '../context';
import type { Notice, Outcome, Sheet } from '../state';
import { withoutProblems } from './problems';

/** A notice lists this many causes. */
export const MAX_LISTED = 3;

export const notify = (sheet: Sheet, _context: SheetContext, { message }: Notice): Outcome => ({
  sheet: { ...sheet, notice: { message } },
});

export const noticeOf = (error: unknown, { labels }: SheetContext): Notice => ({
  message: error instanceof RangeError ? labels.tooManyCells : messageOf(error),
});

/** Closes a notice. The marks on refused cells go with theirs. */
export function dismiss(
  sheet: Sheet,
  _context: SheetContext,
  { kind }: { kind: 'notice' | 'failure' },
): Outcome {
  if (!sheet[kind]) return { sheet };
  const problems = kind === 'notice' ? withoutProblems(sheet.problems) : sheet.problems;
  return { sheet: { ...sheet, [kind]: undefined, problems } };
}

/** Where a row is among those of all pages, counted from 1, unless it is hidden. */
export function rowNumberOf(id: unknown, context: SheetContext): number | undefined {
  const { rows, table, idField, rowsBefore } = context;
  const onPage = rows.indexOf({ [idField]: id });
  if (onPage >= 0) return rowsBefore + onPage + 1;
  const index = table.allRows.findIndex((row) => row[idField] === id);
  return index < 0 ? undefined : rowsBefore - table.offset + index + 1;
}

/** Names a cell for the user, as in "Row 3, Price". */
export function cellNameOf(
  rowNumber: number | undefined,
  property: string | undefined,
  { allColumns, labels, locale }: SheetContext,
): string {
  const column = allColumns.find(({ model }) => property !== undefined && model?.key === property);
  const row = rowNumber === undefined ? '–' : formatCount(rowNumber, locale);
  return labels.place(row, column?.name ?? property ?? '+');
}
