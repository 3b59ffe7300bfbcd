import { assertArray, columnId, getField, type Column } from '@rowpipe/common';
import { isGroup } from './leaves';

/** What the user has done to the columns, by their ids. It is plain JSON. */
export interface ArrangeColumnsOptions {
  /** Siblings that are listed take this order, and the others stay where they are. */
  order?: readonly string[];
  widths?: Readonly<Record<string, number>>;
  visibility?: Readonly<Record<string, boolean>>;
  /** `false` unpins a column. */
  pinning?: Readonly<Record<string, 'left' | 'right' | false>>;
}

/** A label need not be unique, as with a Q1 under each year, so a nested one gets its parent's id in front. */
function withOwnId<Row>(column: Column<Row>, parentId: string | undefined): Column<Row> {
  const id = (column.id ?? column.property) === undefined ? columnId(column) : undefined;
  return id === undefined ? column : { ...column, id: `${parentId ?? ''}/${id}` };
}

/**
 * Orders columns, nested or not, and sets their `width`, `visible` and `pinned`. Hidden ones stay in the list.
 *
 * @example arrangeColumns({ order: ['b', 'a'], widths: { a: 120 } })([a, b]) // [b, { ...a, width: 120 }]
 */
export function arrangeColumns(
  arrangement: ArrangeColumnsOptions = {},
): <Row>(columns: readonly Column<Row>[]) => Column<Row>[] {
  const { order = [], widths, visibility, pinning } = arrangement;
  assertArray('arrangeColumns', 'order', order);
  const places = new Map<unknown, number>(order.map((id, place) => [id, place]));

  function adjust<Row>(column: Column<Row>): Column<Row> {
    const id = columnId(column);
    const ownOf = (byId: unknown): unknown => (id === undefined ? undefined : getField(byId, id));
    const width = ownOf(widths);
    const visible = ownOf(visibility);
    const pinned = ownOf(pinning);
    const { minWidth = 0, maxWidth = Infinity } = column;
    const changes = {
      ...(isGroup(column) && {
        children: arrange(column.children.map((child) => withOwnId(child, id))),
      }),
      // A stored width can outlive the limits under which it was set.
      ...(typeof width === 'number' && { width: Math.max(minWidth, Math.min(maxWidth, width)) }),
      ...(typeof visible === 'boolean' && { visible }),
      ...(pinned !== undefined && { pinned: pinned as Column['pinned'] }),
    };
    return Object.keys(changes).length > 0 ? { ...column, ...changes } : column;
  }

  function arrange<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
    assertArray('arrangeColumns', 'columns', columns);
    const placeOf = (column: Column<Row>): number => places.get(columnId(column)) ?? -1;
    const listed = columns.filter((column) => placeOf(column) >= 0);
    listed.sort((a, b) => placeOf(a) - placeOf(b));
    return columns.map((column) => adjust(placeOf(column) >= 0 ? listed.shift()! : column));
  }

  return arrange;
}
