// `summarize` for rows in memory, which is the reference for every other source.
import {
  collatorOf,
  compareValues,
  COUNT_KEY,
  getField,
  isBlankCell,
  MAX_UNIQUE_VALUES,
  orderReader,
  periodOf,
  periodUnitOf,
  sequence,
  tooManyValues,
  valueInterner,
  type ColumnOptions,
  type ColumnValues,
  type Summary,
  type SummaryGroup,
  type SummaryQuery,
} from '@rowpipe/common';
import { compileAggregates } from './aggregates';
import { partition, type Level } from './levels';
import { toTable, valuesByProperty, type Table } from './table';

type ValuesOf = (property: string) => ColumnValues;

interface Group extends SummaryGroup {
  places: Uint32Array;
}

/** A group is an exact value or a period, so that one condition finds its rows. */
function levelOf(property: string, values: ColumnValues): Level {
  const level = { ...values, property, nameOf: (value: unknown) => value };
  const { model } = values;
  const unit = model && periodUnitOf(model.column);
  if (!unit) return level;
  function read(row: unknown): unknown {
    const cell = values.field.read(row);
    return periodOf(model!, unit!, cell) ?? cell;
  }
  return { ...level, field: { read }, createKeys: valueInterner };
}

function split(table: Table, levels: readonly Level[]): Group[] {
  const places = sequence(table.rows.length);
  let groups: Group[] = [{ values: [], count: places.length, aggregates: {}, places }];
  for (const level of levels) {
    groups = groups.flatMap((group) =>
      partition(group.places, table.cells(level.field), level).map(([value, members]) => ({
        values: [...group.values, value],
        count: members.length,
        aggregates: {},
        places: members,
      })),
    );
  }
  return groups;
}

/** Turns a column's value into what it is sorted by, such as an option's label. */
function sortableOf({ model }: ColumnValues): (value: unknown) => unknown {
  return model ? orderReader({ ...model, resolved: (cell) => cell }) : (value) => value;
}

function sortKeyReader(
  property: string,
  { by, aggregates = {} }: SummaryQuery,
  valuesOf: ValuesOf,
): (group: Group) => unknown {
  if (property === COUNT_KEY) return (group) => group.count;
  const toSortable = sortableOf(valuesOf(property));
  const depth = by.indexOf(property);
  if (depth >= 0) return (group) => toSortable(group.values[depth]);
  const isCount = aggregates[property] === 'count' || aggregates[property] === 'uniqueCount';
  return (group) => {
    const result = getField(group.aggregates, property);
    return isCount || typeof result === 'number' ? result : toSortable(result);
  };
}

/** Blanks go last in both directions, and ties are in the order of their values. */
function sortGroups(
  groups: readonly Group[],
  query: SummaryQuery,
  valuesOf: ValuesOf,
  locale: string | undefined,
): Group[] {
  const { compare } = collatorOf(locale);
  const ties = query.by.map((property) => ({ property, direction: 'asc' }));
  const columns = [...(query.sort ?? []), ...ties].map(({ property, direction }) => ({
    keys: groups.map(sortKeyReader(property, query, valuesOf)),
    sign: direction === 'desc' ? -1 : 1,
  }));

  function compareGroups(a: number, b: number): number {
    for (const { keys, sign } of columns) {
      const blanks = Number(isBlankCell(keys[a])) - Number(isBlankCell(keys[b]));
      const result = blanks || sign * compareValues(keys[a], keys[b], compare);
      if (result) return result;
    }
    return a - b;
  }
  return Array.from(sequence(groups.length).sort(compareGroups), (index) => groups[index]!);
}

/** Answers a checked summary, given the rows that match its search and conditions. */
export function summarizeRows(
  rows: readonly unknown[],
  query: SummaryQuery,
  options: ColumnOptions<unknown>,
): Summary {
  const { by, aggregates = {}, sort = [], offset = 0, limit = Infinity } = query;
  const valuesOf = valuesByProperty('summarize', options);
  const table = toTable(rows, undefined);
  const aggregate = compileAggregates('summarize', aggregates, valuesOf);
  const levels = by.map((property) => levelOf(property, valuesOf(property)));
  const groups = split(table, levels);

  // Unless they decide the order, only the groups of the page need their aggregates.
  const isSortedBySum = sort.some(({ property }) => Object.hasOwn(aggregates, property));
  if (isSortedBySum) for (const group of groups) group.aggregates = aggregate(table, group.places);

  function finish({ places, ...group }: Group): SummaryGroup {
    const results = isSortedBySum ? group.aggregates : aggregate(table, places);
    for (const [property, name] of Object.entries(aggregates)) {
      if (name === 'unique' && (results[property] as unknown[]).length > MAX_UNIQUE_VALUES)
        throw tooManyValues(property);
    }
    return { ...group, aggregates: results };
  }
  const page = sortGroups(groups, query, valuesOf, options.locale).slice(offset, offset + limit);
  return { groups: page.map(finish), total: groups.length };
}
