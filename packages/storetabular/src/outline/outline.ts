/** Where a row is in a tree or among groups. */
export interface RowPlace {
  /** 0 for a root. */
  level: number;
  hasChildren: boolean;
}

export const ROOT_LEAF: RowPlace = { level: 0, hasChildren: false };

/** The index of each root of a tree. */
export interface Roots {
  readonly length: number;
  at(root: number): number | undefined;
}

/** The rows of all pages that are not inside something closed. It never changes. */
export interface Outline {
  readonly length: number;
  /** The field that holds the id of a row's parent or group. */
  readonly parentField: string;
  /** `start` and `end` are within the outline. */
  slice(start: number, end: number): unknown[];
  /** The index of the row with an id, or `NONE`. */
  indexOf(id: unknown): number;
  placeOf(row: unknown): RowPlace;
  /** The data rows with no children at or below a row that has children, hidden ones too. */
  leavesUnder(row: unknown): Iterable<unknown>;
  readonly roots?: Roots;
  /** For an outline with placeholders: the other rows. */
  loadedRows?(): unknown[];
  /** Whether a row has more rows under it than its checkbox may load. */
  isTooLargeToSelect?(row: unknown): boolean;
}
