// Asks the source for one window of a list.
import {
  boundsOfPeriod,
  groupCondition,
  isDate,
  isListAggregate,
  isObject,
  periodUnitOf,
  queryError,
  quote,
  type RowQuery,
  type RowSource,
  type SortKey,
  type Where,
} from '@rowpipe/common';
import { groupIdOf } from 'grouptabular/internal';
import { assertPage, assertSummary } from '../loading/pages';
import type { Branch } from './layout';
import type { Answer, Item, List, RowItem } from './list';
import type { Need } from './needs';
import type { GroupLevel, Shape } from './shape';
import { findAncestors, withChildCounts } from './tree-queries';

export interface Asker {
  caller: string;
  source: RowSource<unknown>;
  shape: Shape;
  signal: AbortSignal;
}

/** Both conditions. They are nested only where they name the same field. */
function bothOf(where: Where, more: Where): Where {
  const hasClash = Object.keys(more).some((key) => Object.hasOwn(where, key));
  return hasClash ? { $and: [where, more] } : { ...where, ...more };
}

/** The query for the rows of a list, or for those of the groups in it. */
export function queryOf(shape: Shape, path: Branch['path']): Shape['query'] {
  const { kind, query, levels, fields } = shape;
  if (kind === 'flat' || (kind === 'searched tree' && path.length === 0)) return query;
  if (kind === 'groups') {
    const conditions = path.map((value, depth) => {
      const { property, column } = levels[depth]!;
      return [property, groupCondition(value, column)];
    });
    return { ...query, where: bothOf(query.where, Object.fromEntries(conditions)) };
  }
  // A match brings all its children, so the search does not apply to them.
  const where = { [fields.parentField]: groupCondition(path[0] ?? null, undefined) };
  return { search: {}, where, sort: query.sort };
}

/** A group's value as its row shows it. A month or a year is its first day. */
export const shownValueOf = (value: unknown, { column }: GroupLevel): unknown =>
  (column && periodUnitOf(column) && boundsOfPeriod(value)?.start) || value;

/** Groups follow the sort where it is by their value or by an aggregate. */
function groupSort({ query, aggregates, columnOf }: Shape, property: string): SortKey[] {
  const isAggregated = (key: string): boolean =>
    Object.hasOwn(aggregates, key) && !isListAggregate(aggregates[key]);
  return query.sort.filter(
    (key) =>
      (key.property === property || isAggregated(key.property)) &&
      columnOf(key.property)?.sortable !== false,
  );
}

/** Throws unless a condition on each group's value finds just that group's rows. */
function assertFindable(items: readonly (Item | null)[], property: string): void {
  const refusal = (reason: string): Error =>
    queryError(`The source cannot group by ${quote(property)}, as ${reason}.`);
  const valueById = new Map<string, string>();
  for (const item of items) {
    if (!item || !('group' in item)) continue;
    const [value] = item.group.values;
    if (isObject(value) && !isDate(value)) throw refusal('it holds lists or objects');
    // The text of a date has no milliseconds, and its number does.
    const exact = `${String(value)} ${Number(value)}`;
    if ((valueById.get(item.id) ?? exact) !== exact)
      throw refusal('its format shows different values alike');
    valueById.set(item.id, exact);
  }
}

async function fetchGroups(
  asker: Asker,
  { branch, offset, limit }: Need,
  list: List,
): Promise<Answer> {
  const { caller, source, shape, signal } = asker;
  const level = shape.levels[branch.level]!;
  const { property } = level;
  const { search, where } = queryOf(shape, branch.path);
  const sort = groupSort(shape, property);
  const query = {
    search,
    where,
    by: [property],
    aggregates: shape.aggregates,
    sort,
    offset,
    limit,
  };
  const summary = await source.summarize!(query, { signal });
  assertSummary(caller, summary);

  const parentId = branch.parent?.item.id as string | undefined;
  const items = summary.groups.map((group) => ({
    id: groupIdOf(level.level, shownValueOf(group.values[0], level), branch.level, parentId),
    group,
  }));
  const known = list.windows.flatMap((window) => window.items);
  assertFindable([...known, ...items], property);
  return { items, total: summary.total };
}

async function fetchRows(
  { caller, source, shape, signal }: Asker,
  query: RowQuery,
): Promise<Answer & { items: RowItem[] }> {
  const page = await source(query, { signal });
  assertPage(caller, page);
  const items = page.rows.map((row) => ({ id: shape.fields.idOf(row), row }));
  return { items, total: page.total ?? undefined, cursor: page.cursor ?? undefined };
}

/** A tree whose roots have a parent such as 0 can only be put together from all its rows. */
async function assertHasNoRows(asker: Asker): Promise<void> {
  const { items } = await fetchRows(asker, { limit: 1 });
  if (items.length > 0)
    throw queryError(
      `The tree has no roots. Their ${quote(asker.shape.fields.parentField)} must be null.`,
    );
}

export async function fetchWindow(asker: Asker, need: Need, list: List): Promise<Answer> {
  const { kind, levels } = asker.shape;
  const { branch, limit, cursor, offset } = need;
  if (branch.level < levels.length) return fetchGroups(asker, need, list);

  const start = cursor === undefined ? offset > 0 && { offset } : { cursor };
  const answer = await fetchRows(asker, { ...queryOf(asker.shape, branch.path), limit, ...start });
  if (kind === 'flat' || kind === 'groups') return answer;

  const isTop = branch.level === 0;
  if (isTop && kind === 'tree' && offset === 0 && answer.items.length === 0)
    await assertHasNoRows(asker);
  const [items, ancestors] = await Promise.all([
    withChildCounts(asker, answer.items),
    isTop && kind === 'searched tree' ? findAncestors(asker, answer.items) : undefined,
  ]);
  return { ...answer, items, ancestors };
}
