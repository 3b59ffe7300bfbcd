import {
  assertArray,
  assertOneOf,
  copyRow,
  linkRows,
  markDescendants,
  NONE,
  treeFields,
  treeOrder,
  withField,
  type TreeOptions,
} from '@rowpipe/common';
import type { RowMove } from './move-rows';

export interface MoveTreeRowsOptions extends RowMove, TreeOptions {}

/** Flags a row and its descendants. */
export function branchOf(top: number, parents: Int32Array): Uint8Array {
  const flags = new Uint8Array(parents.length);
  flags[top] = 1;
  return markDescendants(flags, parents);
}

/**
 * Moves a row of a flat tree, with its descendants, before, after or inside another. The result is
 * in tree order, or `null` if a row is missing or the target is in the branch that moves.
 *
 * @example moveTreeRows({ sourceRowId: 1, targetRowId: 2, place: 'inside' })([{ id: 1 }, { id: 2 }]) // [{ id: 2 }, { id: 1, parent: 2 }]
 */
export function moveTreeRows(
  options: MoveTreeRowsOptions,
): <Row>(rows: readonly Row[]) => Row[] | null {
  const { sourceRowId, targetRowId, place = 'before' } = options ?? {};
  assertOneOf('moveTreeRows', 'place', ['before', 'after', 'inside'], place);
  const fields = treeFields('moveTreeRows', options);
  const { idOf, parentOf, parentField } = fields;

  return <Row>(rows: readonly Row[]) => {
    assertArray('moveTreeRows', 'rows', rows);
    const ids = rows.map(idOf);
    const source = ids.indexOf(sourceRowId);
    const target = ids.indexOf(targetRowId);
    if (source < 0 || target < 0 || sourceRowId === undefined || targetRowId === undefined)
      return null;
    const parents = linkRows(rows, fields);
    const order = treeOrder(parents);
    const isMoved = branchOf(source, parents);
    if (isMoved[target]) return null;

    const parent = place === 'inside' ? target : parents[target]!;
    const parentId = parent === NONE ? undefined : ids[parent];
    const top =
      (parentOf(rows[source]) ?? undefined) === parentId
        ? rows[source]!
        : parentId === undefined
          ? (copyRow(rows[source], parentField) as Row)
          : withField(rows[source]!, parentField, parentId);

    const rest = [...order.filter((row) => !isMoved[row])];
    const isInTarget = branchOf(target, parents);
    const at =
      place === 'before' ? rest.indexOf(target) : rest.findLastIndex((row) => isInTarget[row]) + 1;
    return rest
      .slice(0, at)
      .concat([...order.filter((row) => isMoved[row])], rest.slice(at))
      .map((row) => (row === source ? top : rows[row]!));
  };
}
