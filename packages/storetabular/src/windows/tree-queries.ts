import { isBlankCell, queryError } from '@rowpipe/common';
import { assertSummary } from '../loading/pages';
import { streamRows } from '../loading/stream-rows';
import type { Asker } from './fetch-window';
import type { RowItem } from './list';
import { listKeyOf } from './shape';

/** The ids in one condition. `httpHandler` accepts 200 by default. */
const IDS_PER_QUERY = 100;

/** Each level of ancestors is one more round trip. */
const MAX_DEPTH = 100;

async function inBatches<Result>(
  ids: readonly unknown[],
  ask: (batch: unknown[]) => Promise<Result[]>,
): Promise<Result[]> {
  const batches = Array.from({ length: Math.ceil(ids.length / IDS_PER_QUERY) }, (_, index) =>
    ids.slice(index * IDS_PER_QUERY, (index + 1) * IDS_PER_QUERY),
  );
  return (await Promise.all(batches.map(ask))).flat();
}

export async function withChildCounts(asker: Asker, items: readonly RowItem[]): Promise<RowItem[]> {
  const { caller, source, shape, signal } = asker;
  const { parentField } = shape.fields;
  const groups = await inBatches(
    items.flatMap(({ id }) => id ?? []),
    async ($in) => {
      const summary = await source.summarize!(
        { by: [parentField], where: { [parentField]: { $in } } },
        { signal },
      );
      assertSummary(caller, summary);
      return summary.groups;
    },
  );
  const counts = new Map(groups.map(({ values, count }) => [listKeyOf(values), count]));
  return items.map((item) => ({ ...item, childCount: counts.get(listKeyOf([item.id])) ?? 0 }));
}

/** The rows whose `field` is one of some ids. It stops reading once it has more than `most` for a batch. */
export function findRowsBy(
  { source, signal }: Asker,
  field: string,
  ids: readonly unknown[],
  most = Infinity,
): Promise<unknown[]> {
  return inBatches(ids, async ($in) => {
    const found: unknown[] = [];
    for await (const { rows } of streamRows(source, { where: { [field]: { $in } } }, signal))
      if (found.push(...rows) > most) break;
    return found;
  });
}

/** The rows above some matches, up to their roots. */
export async function findAncestors(asker: Asker, matches: readonly RowItem[]): Promise<RowItem[]> {
  const { idField, idOf, parentOf } = asker.shape.fields;
  const seen = new Set(matches.map(({ id }) => listKeyOf([id])));
  const ancestors: RowItem[] = [];
  let rows = matches.map(({ row }) => row);

  for (let depth = 0; rows.length > 0; depth++) {
    if (depth > MAX_DEPTH)
      throw queryError(`A match is more than ${MAX_DEPTH} levels deep in the tree.`);
    const parents: unknown[] = [];
    for (const id of rows.map(parentOf)) {
      if (isBlankCell(id) || seen.has(listKeyOf([id]))) continue;
      seen.add(listKeyOf([id]));
      parents.push(id);
    }
    rows = await findRowsBy(asker, idField, parents);
    ancestors.push(...rows.map((row) => ({ id: idOf(row), row, childCount: 1 })));
  }
  return ancestors;
}
