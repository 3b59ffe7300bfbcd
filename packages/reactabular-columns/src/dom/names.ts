/** On each cell: the place of its column among those drawn. */
export const LEAF_ATTRIBUTE = 'data-column-index';

/** On the table: how far from its edge a pinned column stands. */
export const offsetVariable = (leaf: number): string => `--pinned-offset-${leaf}`;

/** A column with no width is never squeezed below this, unless it has a `minWidth`. */
export const FLEXIBLE_MIN_WIDTH = 100;
