import {
  blameQuery,
  checkQuery,
  checkSearchLength,
  columnLookup,
  queryError,
  refuseColumnFunctions,
  type Fields,
  type RowSource,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { sql } from 'kysely';
import type { Database, Sql } from './engines/engine';
import { compileWhere } from './query/conditions';
import { readCursor, writeCursor } from './query/cursor';
import { allOf } from './query/logic';
import { orderKeys, type TextOrder } from './query/order';
import { selectPage } from './query/page';
import { compileSearch } from './query/search';
import { openTable } from './table';
import { checkTableOptions, type SqlTableOptions } from './table-options';

export interface SqlSourceOptions<Row> extends SqlTableOptions<Row>, TextOrder {
  /** Whether a page has a `total`, which takes a second statement. @default true */
  count?: boolean;
  /** The name of an SQL function that folds text as `foldAccents` does, for an index to serve. */
  foldFunction?: string;
}

/** SQLite's limit. PostgreSQL's is higher. */
const MAX_PARAMETERS = 32_766;

async function run(db: Database, statement: Sql): Promise<Fields[]> {
  const compiled = statement.compile(db);
  if (compiled.parameters.length > MAX_PARAMETERS)
    throw queryError(`The query needs more than ${MAX_PARAMETERS} parameters. Shorten its lists.`);
  if (compiled.parameters.some((value) => typeof value === 'string' && value.includes('\0')))
    throw queryError('The query holds a NUL character, which SQL text cannot.');
  return (await db.executeQuery<Fields>(compiled)).rows;
}

/**
 * A source over a table in SQLite or PostgreSQL.
 *
 * @example await sqlSource({ db, table: 'cities', columns })({ search: { all: 'oslo' }, limit: 20 })
 */
export function sqlSource<Row = Fields>(options: SqlSourceOptions<Row>): RowSource<Row> {
  const columns = checkTableOptions('sqlSource', options);
  const lookup = columnLookup(columns);
  const { db, count = true } = options;

  return async (query, { signal } = {}) => {
    signal?.throwIfAborted();
    checkQuery(query, lookup);
    refuseColumnFunctions(query, columns);
    blameQuery(() => filter({ where: query.where }));
    // SQLite limits the length of a pattern.
    checkSearchLength(query.search);

    const table = await openTable('sqlSource', options, columns);
    const keys = orderKeys(table, query.sort, lookup, options);
    const where = allOf([
      compileWhere(table, options.where),
      compileWhere(table, query.where),
      compileSearch(table, columns, query.search, options.foldFunction),
    ]);
    const start = readCursor(query, keys.length);
    const limit = Math.min(query.limit ?? Infinity, Number.MAX_SAFE_INTEGER - 1);
    const offset = start.after ? 0 : start.count;

    // One row too many shows that there is a next page.
    const request = { keys, where, after: start.after, offset, limit: limit + 1 };
    const records = await run(db, selectPage(table, request));
    signal?.throwIfAborted();
    const page = records.slice(0, limit);
    const last = page.at(-1);
    const hasMore = records.length > limit;
    const end = {
      count: start.count + page.length,
      after: last ? keys.map((_, at) => last[`last${at}`]) : start.after,
    };

    async function countRows(): Promise<number> {
      if (!hasMore && !start.after && (last || offset === 0)) return end.count;
      const [row] = await run(db, sql`select count(*) as total from ${table.from} where ${where}`);
      return Number(row!.total);
    }

    return {
      rows: page.map(table.toRow) as Row[],
      ...(count && { total: await countRows() }),
      ...(hasMore && { cursor: writeCursor(end, query) }),
    };
  };
}
