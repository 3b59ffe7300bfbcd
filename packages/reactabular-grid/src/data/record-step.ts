import { record, type Change, type EditHistory, type Step } from 'edittabular';
import type { View } from '../controller';
import type { Row } from '../row';

/** With more, one pass that reads each id is faster than looking for each row. */
const MAX_SOUGHT = 16;

/** The rows of a few updates. The table knows them by id, so no other row has to be read. */
function updatedRows({ table }: View, changes: readonly Change<Row>[]): Row[] | undefined {
  if (changes.length > MAX_SOUGHT) return undefined;
  const rows = changes.map((change) => change.type === 'update' && table.getRow(change.id));
  return rows.every(Boolean) ? [...new Set(rows as Row[])] : undefined;
}

/** Makes changes as one step of a history. Unless `needsAllRows`, its `rows` may be only those that changed. */
export function recordStep(
  view: View,
  options: { history: EditHistory<Row>; changes: readonly Change<Row>[]; needsAllRows: boolean },
  getRows: () => readonly Row[],
): Step<Row> {
  const { history, changes, needsAllRows } = options;
  const run = record({ history, changes, idField: view.idField });
  const updated = updatedRows(view, changes);
  if (updated && !needsAllRows) return run(updated);

  const rows = getRows();
  const places = updated?.map((row) => rows.indexOf(row));
  if (!places || places.includes(-1)) return run(rows);
  const step = run(updated!);
  const next = rows.slice();
  for (const [index, place] of places.entries()) next[place] = step.rows[index]!;
  return { ...step, rows: next };
}
