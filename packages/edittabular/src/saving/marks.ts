import { isSameValue, type Reader } from '@rowpipe/common';
import { valueAt } from '../changes/paths';
import { isWritten, type WrittenCells } from './cells';
import type { Saving } from './state';

type Marks = Saving<unknown>['changed'];

/** The marks without those of cells that the user has written since. */
export function unmark(marks: Marks, written: WrittenCells): Marks {
  if (marks.size === 0) return marks;
  const kept = [...marks].map(
    ([id, all]) => [id, new Set([...all].filter((one) => !isWritten(written, id, one)))] as const,
  );
  return new Map(kept.filter(([, properties]) => properties.size > 0));
}

interface Comparison {
  before: readonly unknown[];
  after: readonly unknown[];
  properties: string[];
  /** These cells are the user's for now, whatever the server has. */
  pending: WrittenCells;
  idOf: Reader;
}

/** The marks, with those of the cells that differ. */
export function mark(
  marks: Marks,
  { before, after, properties, pending, idOf }: Comparison,
): Marks {
  if (properties.length === 0) return marks;
  const next = new Map(marks);
  let byId: Map<unknown, unknown> | undefined;

  after.forEach((row, place) => {
    if (row === before[place]) return;
    const id = idOf(row);
    const old =
      idOf(before[place]) === id
        ? before[place]
        : (byId ??= new Map(before.map((one) => [idOf(one), one]))).get(id);
    if (old === undefined || old === row) return;
    const differing = properties.filter(
      (one) => !isWritten(pending, id, one) && !isSameValue(valueAt(old, one), valueAt(row, one)),
    );
    if (differing.length > 0) next.set(id, new Set([...(next.get(id) ?? []), ...differing]));
  });
  return next;
}
