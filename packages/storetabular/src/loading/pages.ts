import { isRecord, type Reader, type RowPage, type RowQuery, type Summary } from '@rowpipe/common';

export type Paging = 'offset' | 'cursor' | 'more';

export function assertPage<Row>(caller: string, answer: RowPage<Row>): void {
  if (!isRecord(answer) || !Array.isArray(answer.rows))
    throw new Error(`${caller}: The source has to give { rows }.`);
}

export function assertSummary(caller: string, answer: Summary): void {
  const isGroup = (group: unknown): boolean =>
    isRecord(group) && Array.isArray(group.values) && typeof group.count === 'number';
  if (!isRecord(answer) || !Array.isArray(answer.groups) || !answer.groups.every(isGroup))
    throw new Error(`${caller}: summarize must return { groups }, each with values and a count.`);
}

/** What has come from a source. */
export interface Loaded<Row> extends Omit<RowPage<Row>, 'cursor'> {
  /** Names the source, search, conditions, sort and page size that the rows are of. */
  list: string;
  page: number;
  perPage: number;
  /** How many rows the source has given up to the end of this page. */
  end: number;
  hasNext: boolean;
  /** The cursor of each page from the second on, as far as they are known. */
  cursors: readonly (string | undefined)[];
}

export const NOTHING: Loaded<never> = {
  rows: [],
  list: '',
  page: 0,
  perPage: 0,
  end: 0,
  hasNext: false,
  cursors: [],
};

/** The part of a query that says which page is wanted. `before` is of the same list. */
export function pagePart<Row>(
  paging: Paging,
  page: number,
  perPage: number,
  before: Loaded<Row>,
): RowQuery {
  if (perPage === 0) return {};
  if (page === 1) return { limit: perPage };
  const cursor = paging === 'offset' ? undefined : before.cursors[page - 2];
  if (cursor !== undefined) return { limit: perPage, cursor };
  return { limit: perPage, offset: paging === 'more' ? before.end : (page - 1) * perPage };
}

interface Request {
  caller: string;
  list: string;
  paging: Paging;
  page: number;
  perPage: number;
  idOf: Reader;
}

/** Takes in an answer. `before` is of the same list. */
export function withAnswer<Row>(
  before: Loaded<Row>,
  answer: RowPage<Row>,
  { caller, list, paging, page, perPage, idOf }: Request,
): Loaded<Row> {
  assertPage(caller, answer);
  const isAdded = paging === 'more' && page > 1;
  const cursor = answer.cursor ?? undefined;
  const total = answer.total ?? (page > 1 ? before.total : undefined);
  const end = (isAdded ? before.end : (page - 1) * perPage) + answer.rows.length;

  // With neither a total nor cursors, a full page is the only sign that more may follow.
  const hasCursors = paging === 'cursor' || (paging === 'more' && before.cursors[0] !== undefined);
  const mayHaveMore = total === undefined ? answer.rows.length >= perPage : end < total;
  const hasNext =
    perPage > 0 && (cursor !== undefined || (!hasCursors && mayHaveMore && answer.rows.length > 0));

  // A row that was added above shifts an offset, and the last row comes again.
  const known = new Set(isAdded ? before.rows.map(idOf) : []);
  const fresh = answer.rows.filter((row) => idOf(row) == null || !known.has(idOf(row)));
  return {
    rows: isAdded ? before.rows.concat(fresh) : answer.rows,
    total,
    list,
    page,
    perPage,
    end,
    hasNext,
    cursors:
      cursor === undefined
        ? before.cursors.slice(0, page - 1)
        : [...before.cursors.slice(0, page - 1), cursor],
  };
}
