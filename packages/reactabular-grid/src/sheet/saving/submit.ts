import type { Change, Step } from 'edittabular';
import { idOfChange, type Row } from '../../row';
import type { SheetContext } from '../context';
import type { Saves, Sheet } from '../state';
import { reduce, withRows } from './saves';

/** A row that gets another key is created before the old one is removed, so that a refusal loses nothing. */
const KINDS = ['insert', 'remove', 'update'] as const;

/** Sets apart the changes to rows whose keys are awaited. A server hears of those only once they have one. */
function splitDrafts({ saves, added }: Sheet, changes: readonly Change<Row>[], idField: string) {
  const isDraft = (change: Change<Row>): boolean =>
    added.get(idOfChange(change, idField)) === 'awaited';
  const all = saves.drafts.concat(changes.filter(isDraft));
  const removed = new Set(all.flatMap((change) => (change.type === 'remove' ? [change.id] : [])));
  const isRemoved = (change: Change<Row>): boolean => removed.has(idOfChange(change, idField));

  const successors = new Map(
    all.flatMap((one) => ('row' in one ? [[one.row[idField], one.before]] : [])),
  );
  function beforeSavedRow(change: Change<Row>): Change<Row> {
    if (change.type !== 'insert' || !successors.has(change.before)) return change;
    let { before } = change;
    // The limit ends a circle of drafts that name each other.
    for (let steps = successors.size; steps > 0 && successors.has(before); steps--)
      before = successors.get(before);
    return { ...change, before };
  }
  return {
    outgoing: changes.filter((change) => !isDraft(change)).map(beforeSavedRow),
    drafts: all.filter((change) => !isRemoved(change)),
    replaced: saves.drafts.filter(isRemoved),
  };
}

/** Shows a step's changes as pending, and puts them in the queue. */
export function submit(sheet: Sheet, context: SheetContext, step: Step<Row>): Saves {
  const { idField } = context;
  const { outgoing, drafts, replaced } = splitDrafts(sheet, step.changes, idField);
  let saves = { ...sheet.saves, drafts };
  for (const kind of KINDS) {
    const changes = outgoing.filter(({ type }) => type === kind);
    if (changes.length === 0) continue;
    const job = { changes, step, drafts: kind === 'insert' ? replaced : [] };
    const submitted = reduce(saves, context, { type: 'submit', key: changes, changes });
    saves = { ...submitted, drafts, queue: [...saves.queue, job] };
  }
  const hasDrafts = drafts.length + sheet.saves.drafts.length > 0;
  return withRows(saves, idField, hasDrafts ? undefined : step.rows);
}
