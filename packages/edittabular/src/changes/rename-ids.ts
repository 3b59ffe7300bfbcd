import { treeFields, withField, type Change } from '@rowpipe/common';
import type { EditHistory } from '../history/history';

/**
 * Changes, or a history, with some ids replaced, as when a server has given new rows their real ones.
 *
 * @example renameIds({ ids: [['new-1', 52]] })([{ type: 'remove', id: 'new-1' }]) // [{ type: 'remove', id: 52 }]
 */
export function renameIds(options: {
  ids: Iterable<readonly [from: unknown, to: unknown]>;
  idField?: string;
}): <Named extends readonly Change[] | EditHistory>(changes: Named) => Named {
  const { idOf, idField } = treeFields('renameIds', options);
  const ids = new Map(options.ids);

  const renameRow = <Row>(row: Row): Row =>
    ids.has(idOf(row)) ? withField(row, idField, ids.get(idOf(row))) : row;

  function rename<Row>(change: Change<Row>): Change<Row> {
    if (change.type !== 'insert')
      return ids.has(change.id) ? { ...change, id: ids.get(change.id) } : change;
    const { row, before } = change;
    const moved = ids.has(before) ? { ...change, before: ids.get(before) } : change;
    return ids.has(idOf(row)) ? { ...moved, row: renameRow(row) } : moved;
  }

  function renameAll(changes: readonly Change[]): readonly Change[] {
    const renamed = changes.map(rename);
    return renamed.every((change, index) => change === changes[index]) ? changes : renamed;
  }

  const renameSteps = (steps: EditHistory['past']): EditHistory['past'] =>
    steps.map((step) => ({
      ...step,
      changes: renameAll(step.changes),
      rows: step.rows?.map(renameRow),
    }));

  // Each kind gives its own kind back.
  return <Named extends readonly Change[] | EditHistory>(named: Named) =>
    ('past' in named
      ? { ...named, past: renameSteps(named.past), future: renameSteps(named.future) }
      : renameAll(named)) as Named;
}
