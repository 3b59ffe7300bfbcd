import {
  assertTimeout,
  blameQuery,
  checkQuery,
  checkSearchLength,
  checkSummaryQuery,
  columnLookup,
  foreignCursor,
  getField,
  refuseColumnFunctions,
  withTimeLimit,
  type Fields,
  type RowPage,
  type RowQuery,
  type RowSource,
  type SourceContext,
  type Summarize,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { forgetCatalogs } from './catalogs';
import type { Limits } from './engines/engine';
import { isSentToShards } from './engines/postgres/shards';
import { compileScope, compileWhere, type Operand } from './query/conditions';
import { readCursor } from './query/cursor';
import { allOf, TRUE } from './query/logic';
import { blameOperand } from './query/operand-errors';
import { orderKeys, type TextOrder } from './query/order';
import { readPage } from './query/read-page';
import type { MatchingRows } from './query/rows';
import { compileSearch } from './query/search';
import { readSummary, type SummaryOptions } from './summary/read-summary';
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

/** Compiles what a query asks of the matching rows, and returns the function that reads it. */
type Plan<Answer> = (
  table: ReadTable,
  onOperand: (operand: Operand) => void,
) => (rows: MatchingRows) => Promise<Answer>;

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
  const { db, count = true, idField = 'id' } = options;

  /** Without it, a search folds with a pattern, which a shard can always run. */
  async function foldFunctionFor(table: ReadTable): Promise<string | undefined> {
    const name = options.foldFunction;
    if (name === undefined || !table.catalog.isSharded) return name;
    return (await isSentToShards(db, table, name)) ? name : undefined;
  }

  async function answer<Answer>(
    query: RowQuery,
    limits: Limits,
    plan: Plan<Answer>,
  ): Promise<Answer> {
    const table = await openTableFor(query, { ...options, caller: 'sqlSource', columns });
    const { engine } = table;
    const fold = await foldFunctionFor(table);
    const operands: Operand[] = [];
    const context = { table, fold, onOperand: (operand: Operand) => void operands.push(operand) };

    const read = plan(table, context.onOperand);
    const conditions = allOf([
      compileScope('sqlSource', options.where, context),
      compileWhere(query.where, context),
      compileSearch(table, columns, query.search, fold),
    ]);
    const checkpoint = (limits.signal && engine.checkpoint?.(table.catalog, table.fields)) ?? TRUE;

    try {
      return await engine.read(db, limits, async (execute) => {
        const shards = (await engine.readShards?.(execute, table.name)) ?? [];
        const parts = shards.length > 0 ? shards : [table.from];
        return read({ table, parts, conditions, checkpoint, execute });
      });
    } catch (error) {
      // PostgreSQL's class of errors for a column or an operator that is no longer there.
      if (String(getField(error, 'code')).startsWith('42')) forgetCatalogs(db);
      throw await blameOperand(error, db, operands);
    }
  }

  /** Runs a query whose shape has been checked. */
  function run<Answer>(
    query: RowQuery,
    context: SourceContext,
    plan: Plan<Answer>,
  ): Promise<Answer> {
    refuseColumnFunctions(query, columns);
    blameQuery(() => filter({ where: query.where }));
    checkSearchLength(query.search);
    const timeout = Math.min(context.timeout ?? Infinity, options.timeout ?? Infinity);
    return withTimeLimit({ signal: context.signal, timeout }, (limits) =>
      answer(query, limits, plan),
    );
  }

  const source: RowSource<Row> = async (query, context = {}) => {
    context.signal?.throwIfAborted();
    checkQuery(query, lookup, [idField]);
    const page = await run(query, context, (table, onOperand) => {
      const keys = orderKeys(table, query.sort, lookup, options);
      const start = readCursor(query, keys.length);
      start.after?.forEach((value, at) => {
        if (value !== null)
          onOperand({ parameter: keys[at]!.fromCursor(value), refusal: foreignCursor });
      });
      return (rows) => readPage(rows, { query, keys, start, count });
    });
    return page as RowPage<Row>;
  };

  const summarize: Summarize = async (query, context = {}) => {
    context.signal?.throwIfAborted();
    checkSummaryQuery(query, lookup, [idField]);
    const summing = { columnOf: lookup as SummaryOptions['columnOf'], textOrder: options };
    const { search, where } = query;
    return run({ search, where }, context, () => (rows) => readSummary(rows, query, summing));
  };
  return Object.assign(source, { summarize });
}
