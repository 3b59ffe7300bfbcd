import {
  assertArray,
  assertIds,
  assertObject,
  engineOf,
  sequence,
  treeFields,
  withField,
  type CacheOptions,
  type ColumnOptions,
  type GroupRow,
  type TreeOptions,
} from '@rowpipe/common';
import { compileAggregates, type Aggregates } from './aggregates';
import { groupIdOf, toGroupRow } from './group-row';
import { compileLevel, partition, type GroupBy } from './levels';
import { toTable, valuesByProperty, type Table } from './table';

export interface GroupOptions<Row> extends TreeOptions, CacheOptions, ColumnOptions<Row> {
  /** One entry for each level, the outermost first. */
  by: readonly NoInfer<GroupBy<Row>>[];
  aggregates?: NoInfer<Aggregates<Row>>;
  /** The ids of the open groups, a test of an id, or `true` for all. @default none */
  expanded?: boolean | Iterable<unknown> | ((id: string) => boolean);
}

/** A group row, or a data row with its group's id as `parent`. */
export type Grouped<Row> = (Row & { parent?: string }) | (GroupRow & Record<string, unknown>);

export interface GroupTransform<Row> {
  <Input extends Row>(rows: readonly Input[]): Grouped<Input>[];
  (rows: readonly Row[]): Grouped<Row>[];
}

function compileExpanded(
  expanded: NonNullable<GroupOptions<unknown>['expanded']>,
): (id: string) => boolean {
  if (typeof expanded === 'boolean') return () => expanded;
  if (typeof expanded === 'function') return (id) => Boolean(expanded(id));
  assertIds('group', 'expanded', expanded);
  const ids = new Set(expanded);
  return (id) => ids.has(id);
}

/**
 * Gathers rows under group rows, as a flat tree. What is inside a closed group is left out.
 *
 * @example group({ by: ['country'], aggregates: { population: 'sum' }, expanded: true })(cities)
 */
export function group<Row>(options: GroupOptions<Row>): GroupTransform<Row>;
export function group(options: GroupOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertObject('group', 'options', options);
  const { by, aggregates = {}, expanded = false } = options;
  assertArray('group', 'by', by);
  const isOpen = compileExpanded(expanded);

  const fields = treeFields('group', options);
  const { idField, parentField } = fields;
  const cache = engineOf('group', options);
  const valuesOf = valuesByProperty('group', options);
  const levels = by.map((level, depth) => compileLevel(level, depth, valuesOf));
  const aggregate = compileAggregates('group', aggregates, valuesOf);

  for (const field of [idField, parentField, 'showingChildren', '_group']) {
    if (!Object.hasOwn(aggregates, field)) continue;
    throw new Error(
      `group: Invalid aggregates.${field}. A group row needs that field for itself; its size is in _group.count.`,
    );
  }

  // This recurses over the levels of `by`, never over the data.
  function addGroups(
    result: unknown[],
    table: Table,
    places: Uint32Array,
    depth: number,
    parentId?: string,
  ): void {
    const level = levels[depth];
    if (!level) {
      for (const place of places) result.push(withField(table.rows[place], parentField, parentId));
      return;
    }

    for (const [value, members] of partition(places, table.cells(level.field), level)) {
      const id = groupIdOf(level, value, depth, parentId);
      const showingChildren = isOpen(id);
      const info = { property: level.property, value, count: members.length, depth };
      const aggregates = aggregate(table, members);
      const row = toGroupRow({ id, parentId, showingChildren, info, aggregates }, fields);

      result.push(row);
      if (showingChildren) addGroups(result, table, members, depth + 1, id);
    }
  }

  return (rows) => {
    if (levels.length === 0) return rows as unknown[];
    assertArray('group', 'rows', rows);
    const result: unknown[] = [];
    addGroups(result, toTable(rows, cache), sequence(rows.length), 0);
    return result;
  };
}
