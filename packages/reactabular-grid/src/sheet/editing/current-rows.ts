// The rows as they are stored, in their own order. Those on the screen may be copies, and a frame old.
import type { Change } from 'edittabular';
import type { Row } from '../../row';
import { isSaving, type SheetContext } from '../context';
import type { Sheet } from '../state';

export const currentRows = ({ saves }: Sheet, { props, table }: SheetContext): readonly Row[] =>
  isSaving(props) ? saves.shown : table.getRows();

export function currentRow(id: unknown, sheet: Sheet, context: SheetContext): Row | undefined {
  const { props, table, idField } = context;
  // A source's table knows only the rows that were loaded, and a render may be due.
  return isSaving(props) ? sheet.saves.shown.find((row) => row[idField] === id) : table.getRow(id);
}

/** With more, one pass that reads each id is faster than looking for each row. */
const MAX_SOUGHT = 16;

/**
 * Runs a step of the history over the rows. For a few updates it sees only their rows, which the
 * table knows by id. The result's `rows` are then complete only if someone needs them.
 */
export function runStep<Result extends { rows: Row[] }>(
  run: (rows: readonly Row[]) => Result,
  changes: readonly Change<Row>[],
  sheet: Sheet,
  context: SheetContext,
): Result {
  const { props, table } = context;
  const found =
    changes.length > MAX_SOUGHT
      ? [undefined]
      : changes.map((change) => (change.type === 'update' ? table.getRow(change.id) : undefined));
  if (found.includes(undefined)) return run(currentRows(sheet, context));
  const updated = [...new Set(found as Row[])];
  if (!isSaving(props) && !props.onRowsChange) return run(updated);

  const all = currentRows(sheet, context);
  const indexes = updated.map((row) => all.indexOf(row));
  if (indexes.includes(-1)) return run(all);
  const result = run(updated);
  const rows = all.slice();
  for (const [at, index] of indexes.entries()) rows[index] = result.rows[at]!;
  return { ...result, rows };
}
