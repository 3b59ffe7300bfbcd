import { shownRows, type Change, type Saving } from 'edittabular';
import type { View } from '../controller';
import type { SaveResult } from '../props';
import type { Row } from '../row';

const CALLBACKS = {
  remove: 'onDeleteRows',
  insert: 'onCreateRows',
  update: 'onUpdateRows',
} as const;

export const idOfChange = (change: Change<Row>, idField: string): unknown =>
  change.type === 'insert' ? change.row[idField] : change.id;

/** A step's changes by kind. Each kind has its own callback, and so can fail alone. */
export const batchesOf = (changes: readonly Change<Row>[]): Change<Row>[][] =>
  Object.keys(CALLBACKS)
    .map((kind) => changes.filter(({ type }) => type === kind))
    .filter((batch) => batch.length > 0);

function readAnswer(answer: unknown): SaveResult<Row> {
  if (Array.isArray(answer)) return { rows: answer };
  const { ok, status, rows, problems } = Object(answer) as SaveResult<Row> & Partial<Response>;
  // `fetch` resolves for a refusal too.
  if (ok === false) throw new Error(status === undefined ? '' : `HTTP ${status}`);
  return {
    rows: Array.isArray(rows) ? rows : undefined,
    problems: Array.isArray(problems) ? problems : undefined,
  };
}

/**
 * Hands the oldest pending batch to its callback. Its rows hold no later edit, and no refused one.
 * It gives the real ids of new rows too.
 */
export async function save(
  { props, idField }: View,
  saving: Saving<Row>,
  key: unknown,
  left: readonly Row[],
): Promise<SaveResult<Row> & { ids: [unknown, unknown][] }> {
  const batch = saving.pending.find((pending) => pending.key === key)!;
  const kind = batch.changes[0]!.type;
  const callback = props[CALLBACKS[kind]];
  if (!callback) return { ids: [] };

  const wanted = new Set(batch.changes.map((change) => idOfChange(change, idField)));
  const confirmed = saving.confirmed.filter((row) => wanted.has(row[idField]));
  const known = new Set(confirmed.map((row) => row[idField]));
  // A source may have turned the page since the edit.
  const gone =
    kind === 'insert'
      ? []
      : left.filter((row) => wanted.has(row[idField]) && !known.has(row[idField]));
  for (const row of gone) known.add(row[idField]);

  // The insert that this builds on, or the removal that this undoes, may have been refused.
  const changes = batch.changes.filter(
    (change) => known.has(idOfChange(change, idField)) !== (kind === 'insert'),
  );
  const before = kind === 'insert' ? [] : confirmed.concat(gone);
  const sent =
    kind === 'remove'
      ? before
      : shownRows({ idField })({ ...saving, confirmed: before, pending: [{ ...batch, changes }] });
  if (sent.length === 0) return { ids: [] };

  const { rows, problems } = readAnswer(await callback(sent, changes));
  const real = kind === 'insert' && rows?.length === sent.length ? rows : [];
  const ids = real.map((row, place): [unknown, unknown] => [sent[place]![idField], row?.[idField]]);
  return {
    rows: kind === 'remove' ? undefined : rows?.filter((row) => row?.[idField] != null),
    problems,
    ids: ids.filter(([from, to]) => to != null && from !== to),
  };
}
