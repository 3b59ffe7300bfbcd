import { NONE } from '@rowpipe/common';
import { isFound, locatorOf, type FirstRows, type Found } from '../query/found';
import type { RowSet } from '../rows/row-set';
import { ROOT_LEAF, type Outline } from './outline';

/** `rows` has the same slots as `found.rows`, with the real rows in place of any stand-ins. */
export function flatOutline(found: Found | FirstRows, rows: RowSet, parentField: string): Outline {
  const { list } = found;
  return {
    length: list.length,
    parentField,
    slice: (start, end) => rows.rowsAt(list.slice(start, end)),
    indexOf(id) {
      const slot = rows.slotOf(id);
      const isMissing = slot < 0 || ('mask' in found && !isFound(found, slot));
      return isMissing ? NONE : list.indexOf(slot, locatorOf(found, slot));
    },
    placeOf: () => ROOT_LEAF,
    leavesUnder: () => [],
  };
}
