import { assertArray, joinClassNames, type Column, type Props } from '@rowpipe/common';
import { FLEXIBLE_MIN_WIDTH, LEAF_ATTRIBUTE, offsetVariable } from './dom/names';
import { isGroup, leavesOf } from './leaves';

type Side = 'left' | 'right' | false;

/** The shown columns of one side. A group with leaves on two sides is drawn on both. */
function shownOn<Row>(side: Side, columns: readonly Column<Row>[], inherited: Side): Column<Row>[] {
  return columns.flatMap((column) => {
    const pinned = column.pinned ?? inherited;
    if (column.visible === false) return [];
    if (!isGroup(column)) return pinned === side ? [{ ...column, pinned }] : [];
    const children = shownOn(side, column.children, pinned);
    return children.length > 0 ? [{ ...column, pinned: side, children }] : [];
  });
}

/** The props that pin a cell over the leaves from `first` to `last`. */
function pinProps<Row>(own: Props, leaves: Column<Row>[], first: number, last: number): Props {
  const side = leaves[first]!.pinned;
  if (!side) return own;
  const isLeft = side === 'left';
  // This stands until `Colgroup` has measured, as on a server.
  const offset = (isLeft ? leaves.slice(0, first) : leaves.slice(last + 1)).reduce(
    (sum, { width = FLEXIBLE_MIN_WIDTH }) => sum + width,
    0,
  );
  const isInnermost = leaves[isLeft ? last + 1 : first - 1]?.pinned !== side;
  return {
    ...own,
    className: joinClassNames(own.className, `pinned-${side}`, isInnermost && 'pinned-edge'),
    style: {
      [isLeft ? 'insetInlineStart' : 'insetInlineEnd']:
        `var(${offsetVariable(isLeft ? first : last)}, ${offset}px)`,
      ...(own.style as Props),
    },
  };
}

/**
 * Makes columns, nested or not, ready to draw: it drops the hidden ones, moves the pinned ones to
 * their edges, and adds the props that hold them there.
 *
 * @example layoutColumns()([a, { ...b, pinned: 'left' }, { ...c, visible: false }]) // b, then a
 */
export function layoutColumns(): <Row>(columns: readonly Column<Row>[]) => Column<Row>[] {
  return <Row>(columns: readonly Column<Row>[]) => {
    assertArray('layoutColumns', 'columns', columns);
    const shown = (['left', false, 'right'] as const).flatMap((side) =>
      shownOn(side, columns, false),
    );
    const leaves = leavesOf(shown);
    let next = 0;

    function addProps(column: Column<Row>): Column<Row> {
      const first = next;
      if (!isGroup(column)) {
        const props = { ...column.props, [LEAF_ATTRIBUTE]: next++ };
        return { ...column, props: pinProps(props, leaves, first, first) };
      }
      const children = column.children.map(addProps);
      return { ...column, children, props: pinProps(column.props ?? {}, leaves, first, next - 1) };
    }
    return shown.map(addProps);
  };
}
