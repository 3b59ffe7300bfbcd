import {
  assertTimeout,
  blameQuery,
  checkQuery,
  checkSearchLength,
  columnLookup,
  foreignCursor,
  getField,
  refuseColumnFunctions,
  withTimeLimit,
  type Fields,
  type RowPage,
  type RowQuery,
  type RowSource,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { forgetCatalogs } from './catalogs';
import type { Limits } from './engines/engine';
import { compileScope, compileWhere, type Operand } from './query/conditions';
import { readCursor } from './query/cursor';
import { allOf, TRUE } from './query/logic';
import { blameOperand } from './query/operand-errors';
import { orderKeys, type TextOrder } from './query/order';
import { readPage } from './query/read-page';
import { compileSearch } from './query/search';
import { openTable, type OpenOptions, type ReadTable } from './table';
import { checkTableOptions, type SqlTableOptions } from './table-options';

export interface SqlSourceOptions<Row> extends SqlTableOptions<Row>, TextOrder {
  /** Whether a page has a `total`, which takes a second statement. @default true */
  count?: boolean;
  /** The name of an SQL function that folds text as `foldAccents` does, for an index to serve. */
  foldFunction?: string;
  /** Ends a query after this many milliseconds. @default the limit of `httpHandler`, or else none */
  timeout?: number;
}

/** Whether a query's rows depend on what a migration may have changed: a `not null`, or an enum's labels. */
function dependsOnSchema(
  { sort = [], search = {}, where = {} }: RowQuery,
  table: ReadTable,
): boolean {
  const isSorted = (name: string): boolean => sort.some(({ property }) => property === name);
  const isFiltered = Object.keys(search).length + Object.keys(where).length > 0;
  return table.fields.some(
    ({ name, column }) =>
      (column.isRequired && name !== table.id.name && isSorted(name)) ||
      (isFiltered && (column.item ?? column).labels),
  );
}

async function openTableFor<Row>(query: RowQuery, options: OpenOptions<Row>): Promise<ReadTable> {
  const table = await openTable(options);
  const isDoubtful = table.isCached && dependsOnSchema(query, table);
  return isDoubtful ? openTable({ ...options, isFresh: true }) : table;
}

/**
 * A source over a table in SQLite or PostgreSQL.
 *
 * @example await sqlSource({ db, table: 'cities', columns })({ search: { all: 'oslo' }, limit: 20 })
 */
export function sqlSource<Row = Fields>(options: SqlSourceOptions<Row>): RowSource<Row> {
  const columns = checkTableOptions('sqlSource', options);
  assertTimeout('sqlSource', options.timeout);
  const lookup = columnLookup(columns);
  const { db, count = true, foldFunction: fold } = options;

  async function answer(query: RowQuery, limits: Limits): Promise<RowPage<Fields>> {
    const table = await openTableFor(query, { ...options, caller: 'sqlSource', columns });
    const { engine } = table;
    const operands: Operand[] = [];
    const context = { table, fold, onOperand: (operand: Operand) => void operands.push(operand) };

    const keys = orderKeys(table, query.sort, lookup, options);
    const conditions = allOf([
      compileScope('sqlSource', options.where, context),
      compileWhere(query.where, context),
      compileSearch(table, columns, query.search, fold),
    ]);
    const checkpoint = (limits.signal && engine.checkpoint?.(table.catalog, table.fields)) ?? TRUE;
    const start = readCursor(query, keys.length);
    start.after?.forEach((value, at) => {
      if (value !== null)
        operands.push({ parameter: keys[at]!.fromCursor(value), refusal: foreignCursor });
    });

    const request = { query, keys, conditions, checkpoint, start, count };
    try {
      return await engine.read(db, limits, (execute) => readPage(execute, table, request));
    } catch (error) {
      // PostgreSQL's class of errors for a column or an operator that is no longer there.
      if (String(getField(error, 'code')).startsWith('42')) forgetCatalogs(db);
      throw await blameOperand(error, db, operands);
    }
  }

  return async (query, { signal, timeout = Infinity } = {}) => {
    signal?.throwIfAborted();
    checkQuery(query, lookup);
    refuseColumnFunctions(query, columns);
    blameQuery(() => filter({ where: query.where }));
    checkSearchLength(query.search);
    const limits = { signal, timeout: Math.min(timeout, options.timeout ?? Infinity) };
    return (await withTimeLimit(limits, (own) => answer(query, own))) as RowPage<Row>;
  };
}
