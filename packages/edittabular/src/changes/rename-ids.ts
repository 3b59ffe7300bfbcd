import { treeFields, withField } from '@rowpipe/common';
import type { Change } from './change';

/**
 * Changes with some ids replaced, as when a server has given new rows their real ones.
 *
 * @example renameIds({ ids: [['new-1', 52]] })([{ type: 'remove', id: 'new-1' }]) // [{ type: 'remove', id: 52 }]
 */
export function renameIds(options: {
  ids: Iterable<readonly [from: unknown, to: unknown]>;
  idField?: string;
}): <Row>(changes: readonly Change<Row>[]) => readonly Change<Row>[] {
  const { idOf, idField } = treeFields('renameIds', options);
  const ids = new Map(options.ids);

  function rename<Row>(change: Change<Row>): Change<Row> {
    if (change.type !== 'insert')
      return ids.has(change.id) ? { ...change, id: ids.get(change.id) } : change;
    const { row, before } = change;
    const moved = ids.has(before) ? { ...change, before: ids.get(before) } : change;
    return ids.has(idOf(row))
      ? { ...moved, row: withField(row, idField, ids.get(idOf(row))) }
      : moved;
  }

  return (changes) => {
    const renamed = changes.map(rename);
    return renamed.every((change, index) => change === changes[index]) ? changes : renamed;
  };
}
