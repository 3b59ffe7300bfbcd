// What a table that loads its rows in windows asks its source about.
import {
  cellModels,
  columnKey,
  hasKey,
  isBlankCell,
  isComputed,
  isDate,
  periodOf,
  periodUnitOf,
  queryError,
  quote,
  treeFields,
  valueKey,
  type AggregateName,
  type Column,
  type RowQuery,
  type TreeFields,
} from '@rowpipe/common';
import { compileLevel, valuesByProperty, type Level } from 'grouptabular/internal';
import { keysOfQuery } from '../loading/load-state';
import type { TableOptions } from '../options';
import { compileOrder, type Order } from '../plan/order';
import { isTreeSearched } from '../state/expansion';
import type { TableState } from '../state/table-state';

export type ShapeKind = 'flat' | 'groups' | 'tree' | 'searched tree';

export interface GroupLevel {
  property: string;
  column: Column | undefined;
  /** Names the groups as they are named in memory. */
  level: Level;
  /** A row's value as a summary has it. */
  valueOf(row: unknown): unknown;
}

export interface Shape {
  kind: ShapeKind;
  /** Equal for shapes that have the same rows. */
  key: string;
  /** The same without the search, the conditions and the sort. */
  family: string;
  query: Required<Pick<RowQuery, 'search' | 'where' | 'sort'>>;
  levels: readonly GroupLevel[];
  aggregates: Readonly<Record<string, AggregateName>>;
  columnOf(property: string): Column | undefined;
  fields: TreeFields;
  /** For the rows of a searched tree, which several queries have found. */
  order: Order | undefined;
  /** Why no source can answer for this shape, if none can. */
  obstacle: Error | undefined;
}

/** What a source cannot know of a column, if there is something. */
function functionOf(column: Column | undefined): string | undefined {
  if (column && isComputed(column)) return 'is computed by a function';
  return typeof column?.options === 'function' ? 'has options that depend on the row' : undefined;
}

const aggregateObstacle = (column: Column): string | undefined =>
  typeof column.aggregate === 'function' ? 'has a function as its aggregate' : functionOf(column);

export const groupObstacle = (column: Column | undefined): string | undefined =>
  column?.filterFn ? 'has a filterFn' : functionOf(column);

/** The aggregates that a source can compute. */
export function sourceAggregates(leaves: readonly Column[]): Record<string, AggregateName> {
  const columns = leaves.filter(
    (column) => column.aggregate && columnKey(column) !== undefined && !aggregateObstacle(column),
  );
  return Object.fromEntries(columns.map((column) => [columnKey(column), column.aggregate]));
}

function obstacleOf(leaves: readonly Column[], groupBy: readonly string[]): Error | undefined {
  for (const column of groupBy.length > 0 ? leaves : []) {
    const isGrouped = groupBy.some((property) => hasKey(column, property));
    const reason =
      (isGrouped && groupObstacle(column)) || (column.aggregate && aggregateObstacle(column));
    if (reason)
      return queryError(
        `The source cannot group these rows, as ${quote(column.id ?? column.property)} ${reason}.`,
      );
  }
  return undefined;
}

/** How a table's rows could be loaded in windows, if they could. */
export function kindOf(options: TableOptions<unknown>, state: TableState): ShapeKind | undefined {
  const { source, tree, paging, transforms } = options;
  // The user's transforms need an array.
  if (!source || transforms?.length) return undefined;
  if (!tree && state.groupBy.length === 0) return paging === 'scroll' ? 'flat' : undefined;
  if (!source.summarize) return undefined;
  if (state.groupBy.length > 0) return 'groups';
  return isTreeSearched(state, tree) ? 'searched tree' : 'tree';
}

export interface ShapeInputs {
  kind: ShapeKind;
  sourceVersion: number;
  leaves: readonly Column[];
  state: Pick<TableState, 'search' | 'where' | 'sort' | 'groupBy'>;
  options: Pick<TableOptions<unknown>, 'idField' | 'parentField' | 'locale' | 'timeZone'>;
}

function levelsOf({ leaves: columns, state, options }: ShapeInputs): GroupLevel[] {
  const reading = { ...options, columns };
  const valuesOf = valuesByProperty('group', reading);
  return state.groupBy.map((property, depth) => {
    const model = cellModels('group', reading)(property);
    const unit = model && periodUnitOf(model.column);
    const level = compileLevel(property, depth, valuesOf);
    function valueOf(row: unknown): unknown {
      const cell = level.field.read(row);
      if (isBlankCell(cell)) return null;
      return (unit && periodOf(model, unit, cell)) ?? cell;
    }
    return { property, column: model?.column, level, valueOf };
  });
}

export function compileShape(caller: string, inputs: ShapeInputs): Shape {
  const { kind, sourceVersion, leaves, state, options } = inputs;
  const { search, where, sort, groupBy } = state;
  const fields = treeFields(caller, options);
  const aggregates = kind === 'groups' ? sourceAggregates(leaves) : {};
  const isTree = kind === 'tree' || kind === 'searched tree';
  const links = [fields.idField, isTree && fields.parentField];
  const family = JSON.stringify([sourceVersion, groupBy, aggregates, links]);
  return {
    kind,
    key: JSON.stringify([family, keysOfQuery(state), sort]),
    family,
    query: { search, where, sort },
    levels: levelsOf(inputs),
    aggregates,
    columnOf: (property) => leaves.find((column) => hasKey(column, property)),
    fields,
    order: kind === 'searched tree' ? compileOrder(sort, leaves, options) : undefined,
    obstacle: obstacleOf(leaves, groupBy),
  };
}

/** JSON turns a date into text, and a driver may do so with an id. */
const looseText = (value: unknown): unknown =>
  value === null ? null : isDate(value) ? value.toJSON() : String(value);

/** Names the list of what is inside the groups with these values, or under the row with this id. */
export const listKeyOf = (path: readonly unknown[]): string => valueKey(path.map(looseText));

export const ROOT_KEY = '[]';

/** The key of the list that a row belongs in. */
export function homeOf(row: unknown, { kind, levels, fields }: Shape): string {
  if (kind === 'flat' || kind === 'groups')
    return listKeyOf(levels.map(({ valueOf }) => valueOf(row)));
  const parent = fields.parentOf(row);
  return isBlankCell(parent) ? ROOT_KEY : listKeyOf([parent]);
}
