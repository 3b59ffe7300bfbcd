import {
  assertArray,
  assertCount,
  assertFunction,
  asStored,
  checkQuery,
  checkSummaryQuery,
  columnLookup,
  cursorAt,
  isRecord,
  offsetOf,
  optionError,
  queryError,
  refuseColumnFunctions,
  type Column,
  type Condition,
  type Fields,
  type RowQuery,
  type RowSource,
  type SortKey,
  type Summarize,
} from '@rowpipe/common';
import { columnChildren } from 'table-resolver';
import type { Manifest } from '../format/files';
import { chunkStore, fetchManifest, type StoreOptions } from './chunk-store';
import { cursorOver, type Cursor } from './cursor';
import { allOf, type Matches } from './matches';
import { planSearch } from './plan-search';
import { planWhere, withoutDates } from './plan-where';
import { createReader, type Reader } from './reader';
import { readResults, type Results, type Window } from './results';
import { summarize } from './summarize';

export interface OpenIndexOptions<Row> extends StoreOptions {
  /** What `source` may be asked. @default every field, and a search of those in n-gram indexes */
  columns?: readonly Column<Row>[];
  /** Answers a query that no index serves, by reading as many rows as that takes. @default false */
  scan?: boolean;
}

/** A condition, in which `$` and an index's id is an operator too. */
export interface IndexQuery {
  readonly [field: string]: Condition | readonly IndexQuery[] | undefined;
}

/** `{ year: -1, make: 1 }` is by falling year, and then by make. */
export type IndexSort = Readonly<Record<string, 1 | -1>>;

type Find<Result> = (query?: IndexQuery, sort?: IndexSort, skip?: number, limit?: number) => Result;

export interface StaticIndex<Row> {
  /** With no `limit`, all the rows that match. */
  find: Find<Promise<Row[]>>;
  /** With no `limit`, 30 rows at a time. */
  cursor: Find<Cursor<Row>>;
  source: RowSource<Row>;
}

function defaultColumns({ fields, indices }: Manifest): Column<Fields>[] {
  const searched = indices.flatMap((index) => (index.type === 'n-gram' ? index.columns : []));
  const indexed = indices.flatMap((index) =>
    index.type === 'simple' ? index.column : index.columns,
  );
  return [...new Set([...fields, ...indexed])].map((property) => ({
    property,
    searchable: searched.length === 0 || searched.includes(property),
  }));
}

function sortKeysOf(sort: unknown): SortKey[] {
  if (!isRecord(sort) || Object.values(sort).some((sign) => sign !== 1 && sign !== -1))
    throw queryError('sort takes an object such as { year: -1, make: 1 }.');
  return Object.entries(sort).map(([property, sign]) => ({
    property,
    direction: sign === 1 ? 'asc' : 'desc',
  }));
}

/**
 * Opens an index that `buildIndex` wrote. This fetches only its manifest.
 *
 * @example await (await openIndex({ baseUrl: '/cars' })).find({ $ngram: 'volvo' }, { year: -1 }, 0, 30)
 */
export async function openIndex<Row = Fields>(
  options: OpenIndexOptions<Row>,
): Promise<StaticIndex<Row>> {
  if (!options?.baseUrl)
    throw optionError('openIndex', 'baseUrl', "the address of the index's folder", undefined);
  if (options.columns !== undefined) assertArray('openIndex', 'columns', options.columns);
  const { maxCacheBytes, onFetch } = options;
  if (maxCacheBytes !== undefined && maxCacheBytes !== Infinity)
    assertCount('openIndex', 'maxCacheBytes', maxCacheBytes);
  if (onFetch !== undefined) assertFunction('openIndex', 'onFetch', onFetch);
  const manifest = await fetchManifest(options);
  const load = chunkStore(options);
  const declared = options.columns as readonly Column<Fields>[] | undefined;
  const typedColumns = declared ? columnChildren({ columns: declared }) : defaultColumns(manifest);
  const columns = typedColumns.map(asStored);
  const declaredColumn = columnLookup(columns);

  /** `find` may name any stored field, and a path into one. No field is unknown to an index of no rows. */
  const anyColumn = (property: string): Column<Fields> | undefined =>
    manifest.rowCount === 0 ||
    manifest.fields.some((field) => `${property}.`.startsWith(`${field}.`))
      ? { property }
      : declaredColumn(property);

  /** Finds the matches of a query, and returns what `answer` makes of them. */
  async function withMatches<Answer>(
    { search, where = {} }: RowQuery,
    lookup: typeof anyColumn,
    signal: AbortSignal | undefined,
    answer: (reader: Reader, matches: Matches) => Promise<Answer>,
  ): Promise<Answer> {
    signal?.throwIfAborted();
    refuseColumnFunctions({ search, where }, columns);
    const reader = createReader(manifest, load, options.scan ?? false, signal);
    const parts = await Promise.all([
      planWhere(reader, where, (field) => lookup(field) !== undefined),
      planSearch(reader, columns, search),
    ]);
    const result = await answer(reader, allOf(parts, manifest.rowCount));
    signal?.throwIfAborted();
    return result;
  }

  const read = (
    query: RowQuery,
    window: Window,
    lookup: typeof anyColumn,
    signal?: AbortSignal,
  ): Promise<Results> =>
    withMatches(query, lookup, signal, (reader, matches) =>
      readResults(reader, matches, query.sort ?? [], columns, window),
    );

  function finder(...[where, sort, skip = 0, limit]: Parameters<Find<unknown>>) {
    return async (from?: number, signal?: AbortSignal): Promise<Results> => {
      const query = {
        sort: sortKeysOf(sort ?? {}),
        offset: skip,
        limit: limit === Infinity ? undefined : limit,
      };
      checkQuery(query, anyColumn);
      const window = {
        from: from ?? 0,
        skip: from === undefined ? skip : 0,
        limit: limit ?? Infinity,
      };
      return read(
        { ...query, where: (where ?? {}) as RowQuery['where'] },
        window,
        anyColumn,
        signal,
      );
    };
  }

  const lookup = declared ? declaredColumn : anyColumn;

  const summarizeSource: Summarize = async (query, { signal } = {}) => {
    checkSummaryQuery(query, lookup);
    return withMatches(query, lookup, signal, (reader, matches) =>
      summarize(reader, matches, query, typedColumns),
    );
  };

  const source: RowSource<Row> = async (query, { signal } = {}) => {
    checkQuery(query, lookup);
    const start = offsetOf(query, manifest.hash);
    const [from, skip] = query.cursor === undefined ? [0, start] : [start, 0];
    const { rows, total, next } = await read(
      query,
      { from, skip, limit: query.limit ?? Infinity },
      lookup,
      signal,
    );
    return {
      rows: rows as Row[],
      ...(total !== undefined && { total }),
      ...(next !== undefined && { cursor: cursorAt(next, query, manifest.hash) }),
    };
  };

  return {
    find: async (...args) => (await finder(...args)()).rows as Row[],
    cursor(query, sort, skip, limit = 30) {
      if (limit === 0) throw queryError("A cursor's limit takes a whole number from 1.");
      // A cursor keeps to the query as it was, whatever the caller does with it next.
      const [where, order] = withoutDates([query, sort]) as [IndexQuery?, IndexSort?];
      return cursorOver(finder(where, order, skip, limit));
    },
    source: Object.assign(source, {
      key: `${options.baseUrl} ${manifest.hash}`,
      summarize: summarizeSource,
    }),
  };
}
