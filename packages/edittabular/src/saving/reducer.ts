import {
  assertArray,
  assertChanges,
  optionError,
  treeFields,
  valueText,
  type Change,
  type Fields,
} from '@rowpipe/common';
import { renameIds } from '../changes/rename-ids';
import { runChanges, runWithInverse } from '../changes/run-changes';
import { answerOf, changesOf, newsIn, revertsOf } from './batches';
import { propertiesOf, writtenCells } from './cells';
import { mark, unmark } from './marks';
import type { Batch, Saving, SavingEvent, SavingOptions } from './state';

/**
 * Makes the reducer of optimistic saving. Edits take effect in the order in which they were
 * submitted, whatever the order of the answers.
 *
 * @example savingReducer({ columns })(saving, { type: 'submit', key: 1, changes })
 */
export function savingReducer<Row>(
  options: SavingOptions<Row> = {},
): (saving: Saving<Row>, event: SavingEvent<Row>) => Saving<Row> {
  const { idOf, idField } = treeFields('savingReducer', options);
  const properties = propertiesOf(options.columns, false);
  const owned = propertiesOf(options.columns, true);
  const replay = (changes: readonly Change<Row>[], rows: readonly Row[]): Row[] =>
    runChanges('savingReducer', { changes, idField, isLenient: true }, rows);

  function withoutOwned(change: Change<Row>): Change<Row> {
    if (change.type !== 'update' || owned.length === 0) return change;
    return {
      ...change,
      values: Object.fromEntries(
        Object.entries(change.values).filter(([key]) => !owned.includes(key)),
      ),
    };
  }

  /** Moves the accepted batches at the front into the confirmed rows. */
  function settle(given: Saving<Row>): Saving<Row> {
    let saving = given;
    while (saving.pending[0]?.saved) {
      const [batch, ...pending] = saving.pending as [Batch<Row>, ...Batch<Row>[]];
      const before = replay(batch.changes, saving.confirmed);
      const answer = answerOf(batch, before, idOf);
      const after = replay(answer, before);
      saving = {
        confirmed: after,
        pending,
        loads: saving.loads.map(({ key, missed }) => ({
          key,
          missed: missed.concat(batch.changes, answer),
        })),
        changed:
          answer.length === 0
            ? saving.changed
            : mark(saving.changed, {
                before,
                after,
                properties,
                idOf,
                pending: writtenCells(changesOf(pending), idOf),
              }),
      };
    }
    return saving;
  }

  function withoutPending({ pending, confirmed }: Saving<Row>, rows: readonly Row[]): Row[] {
    const made = { changes: changesOf(pending), idField, isLenient: true };
    const { inverse } = runWithInverse('savingReducer', made, confirmed);
    return replay(revertsOf(made.changes, inverse, rows, idOf), rows);
  }

  function receive(saving: Saving<Row>, key: unknown, rows: readonly Row[]): Saving<Row> {
    assertArray('savingReducer', 'rows', rows);
    const place =
      key === undefined ? saving.loads.length : saving.loads.findIndex((load) => load.key === key);
    // A later load has been answered already.
    if (place < 0) return saving;
    const after = replay(saving.loads[place]?.missed ?? [], rows);
    const pending = writtenCells(changesOf(saving.pending), idOf);
    const changed = mark(saving.changed, {
      before: saving.confirmed,
      after,
      properties,
      idOf,
      pending,
    });
    return { ...saving, confirmed: after, loads: saving.loads.slice(place + 1), changed };
  }

  return (saving, event) => {
    const { pending, loads } = saving;
    switch (event?.type) {
      case 'submit': {
        assertChanges('savingReducer', event.changes, idOf);
        if (pending.some(({ key }) => key === event.key))
          throw new Error(
            `savingReducer: A save with the key ${valueText(event.key)} is in flight already.`,
          );
        const changes = event.changes.map(withoutOwned);
        return {
          ...saving,
          pending: [
            ...pending,
            {
              key: event.key,
              changes,
              overtaken: pending.flatMap(({ key, changes: sent, saved }) =>
                saved ? [] : { key, changes: sent },
              ),
            },
          ],
          changed: unmark(saving.changed, writtenCells(changes, idOf)),
        };
      }
      case 'accept': {
        if (!pending.some(({ key, saved }) => key === event.key && !saved)) return saving;
        const rename = renameIds({ ids: event.ids ?? [], idField });
        const renamed = pending.map((batch) => ({
          ...batch,
          changes: rename(batch.changes),
          overtaken: batch.overtaken.map(({ key, changes }) => ({ key, changes: rename(changes) })),
          saved:
            batch.key === event.key
              ? newsIn(event.rows ?? [], event.sent ?? [], idField)
              : batch.saved,
        }));
        return settle({ ...saving, pending: renamed });
      }
      case 'reject':
        return settle({
          ...saving,
          pending: pending
            .filter(({ key, saved }) => key !== event.key || saved)
            .map((batch) => ({
              ...batch,
              overtaken: batch.overtaken.filter(({ key }) => key !== event.key),
            })),
          loads: loads.filter(({ key }) => key !== event.key),
        });
      case 'load':
        return { ...saving, loads: [...loads, { key: event.key, missed: [] }] };
      case 'receive':
        return receive(
          saving,
          event.key,
          event.hasPending ? withoutPending(saving, event.rows) : event.rows,
        );
      case 'dismiss':
        return { ...saving, changed: new Map() };
      default:
        throw optionError(
          'savingReducer',
          'event.type',
          'submit, accept, reject, load, receive or dismiss',
          (event as Fields)?.type,
        );
    }
  };
}
