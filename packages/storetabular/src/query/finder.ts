import { STEP_SIZE, type Work } from '@rowpipe/common';
import { isNarrower, widthOf, type Filter } from '../plan/filter';
import type { Order } from '../plan/order';
import { blockOf } from '../rows/blocks';
import type { ChunkedList } from '../rows/chunked-list';
import { fewChanges, patchLimit, type RowSet } from '../rows/row-set';
import type { Progress } from '../running/progress';
import { compareFirstRows, firstRowsOf, rankFirstRows, testFirstRows } from './first-rows';
import { everyRow, isComparable, type FirstRows, type Found, type Query } from './found';
import { isMarked, keepMarked, type Mask } from './mask';
import { Matcher } from './matcher';
import { patchFound } from './patch';
import { Ranker } from './ranker';

/** Who waits for a result. */
export interface Watcher {
  /** How many rows are wanted ahead of the rest. With 0, none are. */
  windowSize: number;
  onFirstRows(first: FirstRows): void;
  progress: Progress;
}

/** Fewer matches than this share of the rows are sorted alone, and the order of all rows is not worked out. */
const MIN_SORTED_SHARE = 1 / 16;

/** A kept order that is further behind than this is brought up to date after the window is found. */
const MAX_QUICK_CHANGES = 1000;

/** A search of more columns than this is a wide one. */
const MAX_NARROW_WIDTH = 32;

/** Roughly how many steps a sort takes for each `STEP_SIZE` rows. It only paces the progress. */
const SORT_PASSES = 8;

/** Finds a query's rows, and keeps what makes the next query or version quick: texts, ranks and an order. */
export class Finder {
  #matcher = new Matcher();
  /** The rows and columns that the matcher started with. */
  #matched: { rows: RowSet; columns: unknown } | undefined;
  #ranker: Ranker | undefined;
  /** All the rows, in the order of the last sort. */
  #sorted: Found | undefined;
  #last: Found | undefined;

  /** Drops what describes other rows or texts, since it keeps those rows in memory. */
  forgetOutdated(rows: RowSet, columns: unknown): void {
    const isOutdated = (old: RowSet | undefined): boolean =>
      !old?.isRelatedTo(rows) ||
      rows.data.changeCount - old.data.changeCount > 2 * patchLimit(rows);

    if (isOutdated(this.#matched?.rows) || this.#matched?.columns !== columns) {
      this.#matcher = new Matcher();
      this.#matched = { rows, columns };
    }
    if (isOutdated(this.#ranker?.rows)) this.#ranker = undefined;
    if (isOutdated(this.#sorted?.rows)) this.#sorted = undefined;
  }

  *find(query: Query, watcher: Watcher): Work<Found> {
    const found = (yield* patchTo(this.#last, query)) ?? (yield* this.#findAnew(query, watcher));
    this.#last = found;
    if (found.order && !found.filter) this.#sorted = found;
    return found;
  }

  /** Marks the rows that match. */
  *match(rows: RowSet, filter: Filter, progress: Progress, mask: Uint8Array[] = []): Work<Mask> {
    progress.begin(0.5, rows.blockCount);
    for (let index = 0; index < rows.blockCount; index++) {
      if (mask[index]) continue;
      mask[index] = yield* this.#matcher.matchBlock(rows, index, filter);
      yield;
    }
    return mask;
  }

  /** The marked rows, or else all, in an order. */
  *sort(query: Query, mask: Mask | undefined, watcher: Watcher): Work<ChunkedList> {
    const { rows, order } = query;
    const matches = mask ? yield* keepMarked(rows.order, mask) : rows.order;
    if (!order) return matches;

    const { windowSize, progress } = watcher;
    if (windowSize > 0 && matches.length > STEP_SIZE && isComparable(query, matches)) {
      progress.begin(0.1, matches.length / STEP_SIZE);
      watcher.onFirstRows(
        (yield* rankFirstRows(query, mask, this.#ranker, windowSize)) ??
          (yield* compareFirstRows(query, matches, windowSize)),
      );
    }

    // A user's comparator sees only the rows that match, as it does in a pipeline.
    const isSortedAlone =
      order.some((column) => column.hasComparator) ||
      (matches.length < rows.length * MIN_SORTED_SHARE && this.#sorted?.order !== order);
    progress.begin(0.9, (SORT_PASSES * (isSortedAlone ? matches : rows).length) / STEP_SIZE);
    if (isSortedAlone) return yield* new Ranker(rows, matches).sort(order);
    const all = yield* this.#sortAll(rows, order);
    return mask ? yield* keepMarked(all, mask) : all;
  }

  *#findAnew(query: Query, watcher: Watcher): Work<Found> {
    const { rows, filter, order } = query;
    const sorted =
      this.#widerMatches(query) ?? (order ? yield* this.#quickOrder(rows, order) : rows.order);
    if (!filter) {
      const list = sorted ?? (yield* this.sort(query, undefined, watcher));
      return { ...query, list, mask: undefined };
    }

    const last = this.#last;
    const isMatched = last?.filter === filter && last.rows === rows;
    const started =
      sorted && !isMatched ? yield* this.#matchWindow({ ...query, filter }, sorted, watcher) : [];
    const mask = isMatched
      ? last.mask!
      : yield* this.match(rows, filter, watcher.progress, started);
    const list = sorted ? yield* keepMarked(sorted, mask) : yield* this.sort(query, mask, watcher);
    return { ...query, list, mask };
  }

  /** Reports the first matches among sorted rows, and returns the part of the mask that this took. */
  *#matchWindow(
    query: Query & { filter: Filter },
    sorted: ChunkedList,
    watcher: Watcher,
  ): Work<Uint8Array[]> {
    const { rows, filter } = query;
    const { windowSize } = watcher;
    const mask: Uint8Array[] = [];
    if (windowSize === 0) return mask;
    // Rows from all over the table would need all the blocks, and a block of a wide table takes long.
    const isInBlocks = sorted === rows.order;
    if (!isInBlocks || widthOf(filter) > MAX_NARROW_WIDTH) {
      const first = yield* testFirstRows(query, sorted, windowSize);
      watcher.onFirstRows(first);
      if (!isInBlocks || first.list.length >= windowSize) return mask;
    }

    watcher.progress.begin(0.9, rows.blockCount);
    const matches: number[] = [];
    for (const chunk of sorted.chunks) {
      const before = matches.length;
      for (let index = 0; index < chunk.length; index++) {
        const slot = chunk[index]!;
        mask[blockOf(slot)] ??= yield* this.#matcher.matchBlock(rows, blockOf(slot), filter);
        if (isMarked(mask, slot)) matches.push(slot);
      }
      if (matches.length > before) watcher.onFirstRows(firstRowsOf(query, matches));
      if (matches.length >= windowSize) break;
      yield;
    }
    return mask;
  }

  /** The last matches, if they hold all those of this query, in its order. */
  #widerMatches({ rows, filter, order }: Query): ChunkedList | undefined {
    const last = this.#last;
    const isSameList = last?.rows === rows && last.order === order;
    return isSameList && filter && last.filter && isNarrower(filter, last.filter)
      ? last.list
      : undefined;
  }

  /** All the rows in an order, if that takes little work. */
  *#quickOrder(rows: RowSet, order: Order): Work<ChunkedList | undefined> {
    const query = { rows, filter: undefined, order };
    const sorted = yield* patchTo(this.#sorted, query, MAX_QUICK_CHANGES);
    this.#sorted = sorted ?? this.#sorted;
    return sorted?.list;
  }

  *#sortAll(rows: RowSet, order: Order): Work<ChunkedList> {
    const query = { rows, filter: undefined, order };
    let sorted = yield* patchTo(this.#sorted, query);
    if (!sorted) {
      const kept = this.#ranker;
      const ranker = kept && fewChanges(rows, kept.rows) ? kept : new Ranker(rows, rows.order);
      this.#ranker = ranker;
      const ranked = { ...everyRow(ranker.rows), order, list: yield* ranker.sort(order) };
      sorted = (yield* patchTo(ranked, query))!;
    }
    this.#sorted = sorted;
    return sorted.list;
  }
}

/** An earlier result brought up to date, if it is of the same query and few rows have changed. */
function* patchTo(
  found: Found | undefined,
  { rows, filter, order }: Query,
  mostChanges = Infinity,
): Work<Found | undefined> {
  if (!found || found.filter !== filter || found.order !== order) return undefined;
  const changed = fewChanges(rows, found.rows);
  if (!changed || changed.length > mostChanges) return undefined;
  return yield* patchFound(found, rows, changed);
}
