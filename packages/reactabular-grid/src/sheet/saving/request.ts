import { shownRows } from 'edittabular';
import { idOfChange } from '../../row';
import type { SheetContext } from '../context';
import type { Outcome, SaveRequest, Saves } from '../state';

/** The oldest pending batch. Its rows hold no later edit, and no refused one. */
function requestOf({ saving, queue, departed }: Saves, idField: string): SaveRequest {
  const batch = saving.pending.find(({ key }) => key === queue[0]!.changes)!;
  const kind = batch.changes[0]!.type;
  const wanted = new Set(batch.changes.map((change) => idOfChange(change, idField)));
  const known = new Map(
    saving.confirmed.filter((row) => wanted.has(row[idField])).map((row) => [row[idField], row]),
  );
  if (kind !== 'insert')
    for (const [id, row] of departed) if (wanted.has(id) && !known.has(id)) known.set(id, row);

  // The insert that this builds on, or the removal that this undoes, may have been refused.
  const changes = batch.changes.filter(
    (change) => known.has(idOfChange(change, idField)) !== (kind === 'insert'),
  );
  const confirmed = kind === 'insert' ? [] : [...known.values()];
  const pending = [{ ...batch, changes }];
  const rows =
    kind === 'remove' ? confirmed : shownRows({ idField })({ ...saving, confirmed, pending });
  return { kind, rows, changes };
}

/** Starts the next save, unless one is under way. */
export function withNextSave(outcome: Outcome, { idField }: SheetContext): Outcome {
  const { saves } = outcome.sheet;
  if (saves.request || saves.queue.length === 0) return outcome;
  const request = requestOf(saves, idField);
  return { ...outcome, sheet: { ...outcome.sheet, saves: { ...saves, request } }, save: request };
}
