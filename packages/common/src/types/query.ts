import type { Where } from './where';

export interface SortKey {
  property: string;
  direction: 'asc' | 'desc';
}

/** A question to a row source. It is plain JSON. */
export interface RowQuery {
  /** Text by property, or by `all`. Each word has to be found, whatever its case and accents. */
  search?: Readonly<Record<string, string>>;
  where?: Where;
  /** The first is compared first. Blanks go last. */
  sort?: readonly SortKey[];
  offset?: number;
  /** @default all the rows */
  limit?: number;
  /** From the page before, of the same search, conditions and sort. It takes the place of `offset`. */
  cursor?: string;
}

export interface RowPage<Row> {
  rows: Row[];
  /** The number of matching rows on all pages, if the source counts them. */
  total?: number;
  /** Asks for the rows after these. The last page has none. */
  cursor?: string;
}

export type RowSource<Row> = ((
  query: RowQuery,
  context?: {
    signal?: AbortSignal;
    /** In how many milliseconds the signal will abort, for a source that can tell its server. */
    timeout?: number;
  },
) => Promise<RowPage<Row>>) & {
  /** What the source reads from, such as a URL. Two sources with one key give the same rows. */
  key?: unknown;
};

/** The most that a query may ask. */
export interface QueryLimits {
  /** Rows in a page. @default 1000 */
  perPage?: number;
  /** Characters in a search or a text to compare with. @default 500 */
  textLength?: number;
  /** Words in all of a search. @default 16 */
  words?: number;
  /** Fields, operators and list items in all of `where`. @default 200 */
  conditionSize?: number;
  /** How deep the objects of `where` nest. @default 8 */
  conditionDepth?: number;
}
