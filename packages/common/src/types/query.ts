import type { AggregateName } from './aggregates';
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

/** A question about groups of rows. It is plain JSON. */
export interface SummaryQuery extends Pick<RowQuery, 'search' | 'where'> {
  /** The properties to group by. With none, there is one group: the totals. */
  by: readonly string[];
  aggregates?: Readonly<Record<string, AggregateName>>;
  /** By a property of `by`, an aggregated one, or `'$count'`. Ties are in the order of their values, and blanks go last. */
  sort?: readonly SortKey[];
  offset?: number;
  /** @default all the groups */
  limit?: number;
}

export interface SummaryGroup {
  /** One for each property of `by`. Blanks are `null`, and a date is its day, as in `'2025-03-31'`. */
  values: unknown[];
  /** The number of rows. */
  count: number;
  aggregates: Record<string, unknown>;
}

export interface Summary {
  groups: SummaryGroup[];
  /** The number of groups on all pages, if the source counts them. */
  total?: number;
}

export interface SourceContext {
  signal?: AbortSignal;
  /** In how many milliseconds the signal will abort, for a source that can tell its server. */
  timeout?: number;
}

export type Summarize = (query: SummaryQuery, context?: SourceContext) => Promise<Summary>;

export type RowSource<Row> = ((
  query: RowQuery,
  context?: SourceContext,
) => Promise<RowPage<Row>>) & {
  /** What the source reads from, such as a URL. Two sources with one key give the same rows. */
  key?: unknown;
  /** Answers for groups, totals and filter choices. Without it, a table loads the rows for those. */
  summarize?: Summarize;
};

/** The most that a query may ask. */
export interface QueryLimits {
  /** Rows or groups in a page. @default 1000 */
  perPage?: number;
  /** Properties in the `by` of a summary. @default 8 */
  levels?: number;
  /** Characters in a search or a text to compare with. @default 500 */
  textLength?: number;
  /** Words in all of a search. @default 16 */
  words?: number;
  /** Fields, operators and list items in all of `where`. @default 200 */
  conditionSize?: number;
  /** How deep the objects of `where` nest. @default 8 */
  conditionDepth?: number;
}
