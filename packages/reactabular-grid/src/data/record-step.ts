import { record, type Change, type EditHistory, type Step } from 'edittabular';
import type { View } from '../controller';
import type { Row } from '../row';

/** With more, one pass that reads each id is faster than looking for each row. */
const MAX_SOUGHT = 16;

/** Where the rows of a few updates are. The table knows them by id, so no other row has to be read. */
function placesOf(
  { table }: View,
  changes: readonly Change<Row>[],
  rows: readonly Row[],
): number[] | undefined {
  if (changes.length > MAX_SOUGHT) return undefined;
  const places = changes.map((change) => {
    const row = change.type === 'update' ? table.getRow(change.id) : undefined;
    return row ? rows.indexOf(row) : -1;
  });
  return places.includes(-1) ? undefined : [...new Set(places)];
}

/** Makes changes as one step of a history. */
export function recordStep(
  view: View,
  history: EditHistory<Row>,
  changes: readonly Change<Row>[],
  rows: readonly Row[],
): Step<Row> {
  const run = record({ history, changes, idField: view.idField });
  const places = placesOf(view, changes, rows);
  if (!places) return run(rows);

  const step = run(places.map((place) => rows[place]!));
  const next = rows.slice();
  for (const [index, place] of places.entries()) next[place] = step.rows[index]!;
  return { ...step, rows: next };
}
