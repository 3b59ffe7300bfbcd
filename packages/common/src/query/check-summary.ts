import { isRecord } from '../cells/values';
import type { AggregateName } from '../types/aggregates';
import type { SummaryQuery } from '../types/query';
import { checkQuery, withLinkFields, type ColumnLookup } from './check-query';
import { queryError, quote, unknownColumn } from './query-error';

/** Sorts groups by their number of rows. */
export const COUNT_KEY = '$count';

/** The most values that the aggregate `unique` of a summary lists for one group. */
export const MAX_UNIQUE_VALUES = 1000;

const KEYS = ['search', 'where', 'by', 'aggregates', 'sort', 'offset', 'limit'];

export const AGGREGATE_NAMES: readonly AggregateName[] = [
  'sum',
  'mean',
  'median',
  'min',
  'max',
  'extent',
  'count',
  'unique',
  'uniqueCount',
  'first',
  'last',
];

/** The message of a source that passes a summary on to one that has no `summarize`. */
export const NO_SUMMARIES = 'The source has no summarize method.';

export const tooManyValues = (property: string): Error =>
  queryError(
    `${quote(property)} has more than ${MAX_UNIQUE_VALUES} different values, which is too many for unique. Use uniqueCount, or group by it.`,
  );

/** The values of an aggregate that is a list have no order. */
export const isListAggregate = (name: unknown): boolean => name === 'unique' || name === 'extent';

function checkBy(by: unknown, find: ColumnLookup): asserts by is string[] {
  if (!Array.isArray(by) || by.some((property) => typeof property !== 'string'))
    throw queryError('by must be a list of properties. For the totals, pass [].');
  for (const [index, property] of by.entries()) {
    if (!find(property)) throw unknownColumn('by', property);
    if (by.indexOf(property) !== index) throw queryError(`by names ${quote(property)} twice.`);
  }
}

function checkAggregates(aggregates: unknown, find: ColumnLookup): void {
  if (!isRecord(aggregates))
    throw queryError('aggregates must be an object such as { "price": "sum" }.');
  for (const [property, name] of Object.entries(aggregates)) {
    if (!find(property)) throw unknownColumn('aggregates', property);
    if (!AGGREGATE_NAMES.includes(name as AggregateName))
      throw queryError(
        `The aggregate of ${quote(property)} must be one of ${AGGREGATE_NAMES.join(', ')}, but is ${typeof name === 'function' ? 'a function' : quote(name)}.`,
      );
  }
}

/** Throws a `QueryError` unless the summary has the right shape, and names only declared columns. */
export function checkSummaryQuery(
  query: unknown,
  findColumn: ColumnLookup,
  linkFields: readonly string[] = [],
): asserts query is SummaryQuery {
  if (!isRecord(query)) throw queryError('A summary must be an object.');
  const stray = Object.keys(query).find((key) => !KEYS.includes(key));
  if (stray !== undefined)
    throw queryError(`A summary has no ${quote(stray)}. It accepts ${KEYS.join(', ')}.`);

  const { by, aggregates = {}, sort, ...rows } = query;
  const find = withLinkFields(findColumn, linkFields);
  checkQuery(rows, findColumn, linkFields);
  checkBy(by, find);
  checkAggregates(aggregates, find);

  const names = new Map(Object.entries(aggregates as object));
  checkQuery({ sort }, (property) => {
    if (property === COUNT_KEY) return {};
    if (!by.includes(property) && !names.has(property))
      throw queryError(
        `sort names ${quote(property)}, which is not in by or aggregates, and is not "${COUNT_KEY}".`,
      );
    if (!by.includes(property) && isListAggregate(names.get(property)))
      throw queryError(`Groups cannot be sorted by the ${names.get(property)} of a column.`);
    return find(property);
  });
}
