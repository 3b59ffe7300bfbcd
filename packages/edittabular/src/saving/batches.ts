import type { Change, Fields, Reader } from '@rowpipe/common';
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
