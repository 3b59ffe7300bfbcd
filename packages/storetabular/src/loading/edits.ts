import { assertChanges, fieldReader, type Change, type Reader } from '@rowpipe/common';
import { apply } from 'edittabular';

export interface Insertion {
  row: unknown;
  /** The id of the row that it goes before. */
  before?: unknown;
}

/** Changes that are shown over a source's rows, arranged by id. */
export interface Edits {
  idOf: Reader;
  inserted: readonly Insertion[];
  insertedIds: ReadonlySet<unknown>;
  removedIds: ReadonlySet<unknown>;
  /** The number of changes. */
  count: number;
  /** Whether a change names the row, or puts another before it. */
  touches(id: unknown): boolean;
  /** A loaded row as it is shown. One that is removed, or is shown where it was inserted, returns nothing. */
  show(row: unknown): unknown;
}

export function compileEdits(
  caller: string,
  changes: readonly Change[] = [],
  idField = 'id',
): Edits {
  const idOf = fieldReader(idField);
  assertChanges(caller, changes, idOf);
  const updates = new Map<unknown, Change[]>();
  const insertions = new Map<unknown, Insertion>();
  const removed = new Set<unknown>();
  for (const change of changes) {
    if (change.type === 'insert') insertions.set(idOf(change.row), change);
    else if (change.type === 'update')
      updates.set(change.id, [...(updates.get(change.id) ?? []), change]);
    else if (!insertions.delete(change.id)) removed.add(change.id);
  }

  // A row stays the same object from one load to the next, and so is not drawn again.
  const updatedRows = new WeakMap<object, unknown>();
  function update(row: unknown): unknown {
    const own = updates.get(idOf(row));
    if (!own) return row;
    if (!updatedRows.has(row as object))
      updatedRows.set(row as object, apply({ changes: own, idField })([row])[0]);
    return updatedRows.get(row as object);
  }

  const inserted = [...insertions.values()].map(({ row, before }) => ({
    row: update(row),
    before,
  }));
  const anchors = new Set(inserted.map(({ before }) => before));
  const isHidden = (id: unknown): boolean => removed.has(id) || insertions.has(id);
  return {
    idOf,
    inserted,
    insertedIds: new Set(insertions.keys()),
    removedIds: removed,
    count: changes.length,
    touches: (id) => isHidden(id) || updates.has(id) || (id !== undefined && anchors.has(id)),
    show: (row) => (isHidden(idOf(row)) ? undefined : update(row)),
  };
}

/** A source's number of rows, and the edits that there were when it was asked. */
export interface Count {
  count: number;
  edits: Edits;
}

/** The number of rows, with those that have been inserted and removed since. */
export function countWith({ count, edits: then }: Count, now: Edits): number {
  const countNew = (name: 'insertedIds' | 'removedIds'): number =>
    [...now[name]].filter((id) => !then[name].has(id)).length;
  return count + countNew('insertedIds') - countNew('removedIds');
}

/** Takes the new rows that go before each id. Those that nobody takes are the `rest`. */
export function insertionQueue(
  insertions: readonly Insertion[],
  idOf: Reader,
): { takeBefore(id: unknown): unknown[]; rest(): unknown[] } {
  const byAnchor = new Map<unknown, unknown[]>();
  for (const { row, before } of insertions) {
    if (!byAnchor.has(before)) byAnchor.set(before, []);
    byAnchor.get(before)!.push(row);
  }

  function take(id: unknown): unknown[] {
    // A new row may have others before it in turn, so they are gathered from the last to the first.
    const reversed: unknown[] = [];
    const pending = byAnchor.get(id) ?? [];
    byAnchor.delete(id);
    while (pending.length > 0) {
      const row = pending.pop();
      reversed.push(row);
      for (const earlier of byAnchor.get(idOf(row)) ?? []) pending.push(earlier);
      byAnchor.delete(idOf(row));
    }
    return reversed.reverse();
  }
  function rest(): unknown[] {
    const ids = new Set(insertions.map(({ row }) => idOf(row)));
    return [...byAnchor.keys()].filter((id) => !ids.has(id)).flatMap(take);
  }
  return { takeBefore: (id) => (id === undefined ? [] : take(id)), rest };
}

export function withEdits(rows: readonly unknown[], edits: Edits): readonly unknown[] {
  if (edits.count === 0) return rows;
  const { takeBefore, rest } = insertionQueue(edits.inserted, edits.idOf);
  const kept = rows.flatMap((row) => {
    const shown = edits.show(row);
    return takeBefore(edits.idOf(row)).concat(shown === undefined ? [] : [shown]);
  });
  return kept.concat(rest());
}
