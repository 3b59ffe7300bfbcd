import { treeFields } from '@rowpipe/common';
import { runChanges } from '../changes/run-changes';
import { isWritten, writtenCells } from './cells';
import type { Saving } from './state';

/**
 * The rows to show: the confirmed ones, with the pending changes over them.
 *
 * @example const rows = useMemo(() => shownRows()(saving), [saving]);
 */
export function shownRows(options: { idField?: string } = {}): <Row>(saving: Saving<Row>) => Row[] {
  return ({ confirmed, pending }) =>
    runChanges(
      'shownRows',
      { ...options, changes: pending.flatMap(({ changes }) => changes), isLenient: true },
      confirmed,
    );
}

/**
 * Makes a function that says whether a cell waits for the server, or was changed by it.
 *
 * @example cellStatus()(saving)(7, 'price') // 'pending', 'changed' or undefined
 */
export function cellStatus(
  options: { idField?: string } = {},
): <Row>(
  saving: Saving<Row>,
) => (id: unknown, property: string) => 'pending' | 'changed' | undefined {
  const { idOf } = treeFields('cellStatus', options);
  return ({ pending, changed }) => {
    const waiting = writtenCells(
      pending.flatMap(({ changes, saved }) => (saved ? [] : changes)),
      idOf,
    );
    return (id, property) =>
      isWritten(waiting, id, property)
        ? 'pending'
        : changed.get(id)?.has(property)
          ? 'changed'
          : undefined;
  };
}
