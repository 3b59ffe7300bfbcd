import {
  getField,
  isEqual,
  isSameValue,
  splitPath,
  treeFields,
  type Change,
  type Fields,
  type Reader,
} from '@rowpipe/common';
import { valueAt, withValues } from '../changes/paths';
import { writtenCells } from './cells';
import type { Batch } from './state';

export const changesOf = <Row>(batches: readonly Pick<Batch<Row>, 'changes'>[]): Change<Row>[] =>
  batches.flatMap(({ changes }) => changes);

/** The rows of an answer as updates. A cell that an earlier batch wrote keeps its value, unless this one wrote it too. */
export function answerOf<Row>(
  { saved = [], overtaken, changes }: Batch<Row>,
  rows: readonly Row[],
  idOf: Reader,
): Change<Row>[] {
  const earlier = writtenCells(
    changesOf(overtaken).filter(({ type }) => type === 'update'),
    idOf,
  );
  const own = writtenCells(changes, idOf);
  const needed = new Set(saved.map(idOf).filter((id) => earlier.has(id)));
  const known = new Map(
    needed.size > 0
      ? rows.filter((row) => needed.has(idOf(row))).map((row) => [idOf(row), row])
      : [],
  );

  return saved.map((row) => {
    const id = idOf(row);
    const theirs = earlier.get(id);
    const ours = own.get(id);
    const kept =
      theirs instanceof Set && ours instanceof Set && known.has(id)
        ? [...theirs].filter((one) => !ours.has(one))
        : [];
    const values = withValues(
      row,
      Object.fromEntries(kept.map((one) => [one, valueAt(known.get(id), one)])),
    );
    return { type: 'update', id, values: values as Fields };
  });
}

/** The rows of an answer, without the fields that only repeat what was sent. */
export function newsIn<Row>(
  saved: readonly Row[],
  sent: readonly Row[],
  idField: string,
): readonly Row[] {
  const { idOf } = treeFields('savingReducer', { idField });
  const sentById = new Map(sent.map((row) => [idOf(row), row]));
  return saved.map((row) => {
    const original = sentById.get(idOf(row));
    if (original === undefined) return row;
    const news = Object.entries(row as Fields).filter(
      ([field, value]) => field === idField || !isEqual(value, getField(original, field)),
    );
    return Object.fromEntries(news) as Row;
  });
}

const isWithin = (property: string, path: string): boolean =>
  splitPath(path).every((step, depth) => step === splitPath(property)[depth]);

/** The changes that take pending ones out of `rows`. A cell with a value that none of them wrote keeps it. */
export function revertsOf<Row>(
  pending: readonly Change<Row>[],
  inverse: readonly Change<Row>[],
  rows: readonly Row[],
  idOf: Reader,
): Change<Row>[] {
  const writes = new Map<unknown, [property: string, value: unknown][]>();
  for (const change of pending)
    if (change.type === 'update')
      writes.set(change.id, [...(writes.get(change.id) ?? []), ...Object.entries(change.values)]);
  const given = new Map(
    writes.size > 0
      ? rows.filter((row) => writes.has(idOf(row))).map((row) => [idOf(row), row])
      : [],
  );

  return inverse.map((change) => {
    if (change.type !== 'update' || !given.has(change.id)) return change;
    const row = given.get(change.id);
    // The inverse may name an object that a write has made on its path.
    const isPending = (path: string): boolean =>
      writes
        .get(change.id)!
        .some(
          ([property, value]) =>
            isWithin(property, path) && isSameValue(valueAt(row, property), value),
        );
    const values = Object.entries(change.values).filter(([path]) => isPending(path));
    return { ...change, values: Object.fromEntries(values) };
  });
}
