import { assertArray, optionError } from '@rowpipe/common';

/**
 * A copy of the items, with the one at `sourceIndex` moved to `targetIndex`.
 *
 * @example move(['a', 'b', 'c'], 0, 2) // ['b', 'c', 'a']
 */
export function move<Item>(
  items: readonly Item[],
  sourceIndex: number,
  targetIndex: number,
): Item[] {
  assertArray('move', 'items', items);
  if (!Number.isInteger(sourceIndex) || sourceIndex < 0 || sourceIndex >= items.length)
    throw optionError('move', 'sourceIndex', 'the index of an item', sourceIndex);
  if (!Number.isInteger(targetIndex))
    throw optionError('move', 'targetIndex', 'a whole number', targetIndex);

  const moved = items.slice();
  moved.splice(targetIndex, 0, moved.splice(sourceIndex, 1)[0]!);
  return moved;
}
