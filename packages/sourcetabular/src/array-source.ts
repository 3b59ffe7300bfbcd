import {
  assertArray,
  blameQuery,
  checkQuery,
  checkSummaryQuery,
  columnLookup,
  cursorAt,
  ignoringStrayFields,
  MATCHING,
  offsetOf,
  toSortingColumns,
  type Column,
  type RowQuery,
  type RowSource,
  type Summarize,
  type TreeOptions,
  type Where,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { summarizeRows } from 'grouptabular/internal';
import { createCache, multipleColumns } from 'searchtabular/rows';
import { sorter, strategies } from 'sortabular/rows';
import { columnChildren, resolveCells } from 'table-resolver';

export interface ArraySourceOptions<Row> extends TreeOptions {
  /** Neither the array nor its rows may change. Make a new source for new rows. */
  rows: readonly Row[];
  /** What a query may name. */
  columns: readonly Column<Row>[];
  /** The language that orders text, and in which typed cells are searched. @default the runtime's */
  locale?: string;
  /** The zone in which moments are searched and filtered. @default the runtime's */
  timeZone?: string;
}

/**
 * A source over rows in memory, and the reference for every other source.
 *
 * @example await arraySource({ rows, columns })({ search: { all: 'oslo' }, limit: 20 })
 */
export function arraySource<Row>(options: ArraySourceOptions<Row>): RowSource<Row> {
  assertArray('arraySource', 'rows', options?.rows);
  assertArray('arraySource', 'columns', options.columns);
  const { rows, locale, timeZone, idField = 'id', parentField = 'parent' } = options;
  const linkFields = [idField, parentField];
  const columns = columnChildren({ columns: options.columns }).map(ignoringStrayFields);
  const lookup = columnLookup(columns);
  const cache = createCache();

  let resolved: readonly Row[] | undefined;
  let originals: Map<Row, Row> | undefined;

  function find({ search, where, sort }: RowQuery): Row[] {
    if (!resolved) {
      resolved = resolveCells({ columns })(rows);
      if (resolved !== rows) originals = new Map(resolved.map((row, at) => [row, rows[at]!]));
    }
    const reading = { columns, locale, timeZone, cache };
    const kept = blameQuery(() => filter<Row>({ ...reading, where: where as Where<Row> }))(
      resolved,
    );
    const searching = { ...reading, ...MATCHING, query: search };
    return sorter({
      ...reading,
      sortingColumns: toSortingColumns(sort),
      strategy: strategies.byProperty,
    })(multipleColumns(searching)(kept));
  }

  const source: RowSource<Row> = async (query, { signal } = {}) => {
    signal?.throwIfAborted();
    checkQuery(query, lookup, linkFields);
    const start = offsetOf(query);
    const end = start + (query.limit ?? Infinity);
    const found = find(query);
    return {
      rows: found.slice(start, end).map((row) => originals?.get(row) ?? row),
      total: found.length,
      ...(end < found.length && { cursor: cursorAt(end, query) }),
    };
  };

  const summarize: Summarize = async (query, { signal } = {}) => {
    signal?.throwIfAborted();
    checkSummaryQuery(query, lookup, linkFields);
    const found = find({ search: query.search, where: query.where });
    const reading = { columns: columns as Column[], locale, timeZone };
    return blameQuery(() => summarizeRows(found, query, reading));
  };
  return Object.assign(source, { key: rows, summarize });
}
