import {
  AGGREGATE_NAMES,
  checkWhereFields,
  checkWhereLimits,
  columnLookup,
  isRecord,
  whereToJson,
  type Column,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { columnChildren } from 'table-resolver';
import type { Slice, TableState } from '../state/table-state';

/** Each version has a fixture. Version 2 added `columnPinning` and `aggregates`. */
const VERSIONS: readonly unknown[] = [1, 2];

/** The lowest that holds the slices, so that a link opens in an older release if it can. */
const versionOf = ({ columnPinning, aggregates }: Partial<TableState>): number =>
  columnPinning || aggregates ? 2 : 1;

/** A link can come from anyone, and its conditions run on every row. */
const LIMITS = { textLength: 10_000, conditionSize: 10_000, conditionDepth: 16 };

/**
 * Some slices of a state as text to store, with the format's version.
 *
 * @example serializeState({ page: 2 }) // '{"version":1,"page":2}'
 */
export function serializeState(state: Partial<TableState>): string {
  const where = state.where && JSON.parse(whereToJson(state.where));
  return JSON.stringify({ version: versionOf(state), ...state, where });
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isId: Test = (value) => isText(value) || typeof value === 'number';
const isAggregateName: Test = (value) => AGGREGATE_NAMES.some((name) => name === value);

const countFrom = (least: number) => (value: unknown) =>
  Number.isSafeInteger(value) && (value as number) >= least && (value as number) < 2 ** 26
    ? value
    : undefined;

const listOf = (value: unknown, isGood: Test): unknown[] | undefined =>
  Array.isArray(value) ? [...new Set(value.filter(isGood))] : undefined;

const recordOf = (value: unknown, isGood: (item: unknown, key: string) => boolean): unknown =>
  isRecord(value)
    ? Object.fromEntries(Object.entries(value).filter(([key, item]) => isGood(item, key)))
    : undefined;

function readIds(value: unknown): object | undefined {
  if (!isRecord(value) || !Array.isArray(value.ids) || !value.ids.every(isId)) return undefined;
  const { ids, except, anchor } = value;
  return { ids, ...(except === true && { except }), ...(isId(anchor) && { anchor }) };
}

function isUsableClause(clause: object, isKnown: Test): boolean {
  try {
    checkWhereLimits(clause, LIMITS);
    checkWhereFields(clause, isKnown);
    filter({ where: { ...clause } });
    return true;
  } catch {
    return false;
  }
}

function readSort(value: unknown, isSortable: Test): unknown {
  const seen = new Set<unknown>();
  return listOf(value, isRecord)?.flatMap((item) => {
    const { property, direction } = item as Record<string, unknown>;
    const isGood = isSortable(property) && (direction === 'asc' || direction === 'desc');
    return isGood && !seen.has(property) && seen.add(property) ? [{ property, direction }] : [];
  });
}

/** For each slice, what is usable of a stored value, or `undefined`. */
function readers<Row>(
  columns: readonly Column<Row>[] | undefined,
): Record<Slice, (value: unknown) => unknown> {
  const find = columns ? columnLookup(columnChildren({ columns })) : (): Column => ({});
  const isKnown: Test = (property) => typeof property === 'string' && find(property) !== undefined;
  return {
    search: (value) =>
      recordOf(value, (text, key) => isText(text) && (key === 'all' || isKnown(key))),
    where: (value) =>
      recordOf(value, (condition, key) => isUsableClause({ [key]: condition }, isKnown)),
    sort: (value) =>
      readSort(
        value,
        (property) => isKnown(property) && find(property as string)!.sortable !== false,
      ),
    groupBy: (value) => listOf(value, isKnown),
    expanded: readIds,
    page: countFrom(1),
    perPage: countFrom(0),
    selection: readIds,
    columnOrder: (value) => listOf(value, isText),
    columnWidths: (value) =>
      recordOf(value, (width) => Number.isFinite(width) && (width as number) > 0),
    columnVisibility: (value) => recordOf(value, (isVisible) => typeof isVisible === 'boolean'),
    columnPinning: (value) =>
      recordOf(value, (side) => side === 'left' || side === 'right' || side === false),
    aggregates: (value) =>
      recordOf(value, (name, key) => isKnown(key) && (name === false || isAggregateName(name))),
  };
}

/**
 * The usable slices of stored text. It leaves out whatever is damaged, is of an unknown version, or
 * names none of `columns`, and never throws.
 *
 * @example parseState('{"version":1,"page":2,"sort":7}') // { page: 2 }
 */
export function parseState<Row>(
  text: string | null | undefined,
  { columns }: { columns?: readonly Column<Row>[] } = {},
): Partial<TableState> {
  let stored: unknown;
  try {
    stored = JSON.parse(text ?? '');
  } catch {
    return {};
  }
  if (!isRecord(stored) || !VERSIONS.includes(stored.version)) return {};

  const slices = Object.entries(readers(columns)).map(([slice, read]) => [
    slice,
    read(stored[slice]),
  ]);
  return Object.fromEntries(slices.filter(([, value]) => value !== undefined));
}
