import type { Frame } from './frames';
import { streamRows, type RowBatch } from './loading/stream-rows';
import type { TableSnapshot } from './snapshot/types';

/** Enough rows in memory to keep the overhead low, and few enough to handle in a short task. */
const MEMORY_BATCH_SIZE = 2000;

type Batches = AsyncGenerator<RowBatch<unknown>>;

/** New rows that the source does not return, as they are not saved yet, come last. */
async function* streamFromSource({ options, state, source }: Frame, signal?: AbortSignal): Batches {
  const { search, where, sort } = state;
  const { inserted, idOf, show } = source.edits;
  const unseen = new Map(inserted.map(({ row }) => [idOf(row), row]));
  let total: number | undefined;
  for await (const batch of streamRows(options.source!, { search, where, sort }, signal)) {
    const rows = batch.rows
      .map((row) => unseen.get(idOf(row)) ?? show(row))
      .filter((row) => row !== undefined);
    for (const row of rows) unseen.delete(idOf(row));
    total = batch.total;
    yield { rows, total };
  }
  if (unseen.size > 0) yield { rows: [...unseen.values()], total };
}

/** All the rows that match a frame's query, a batch at a time. */
export async function* streamMatches(
  frame: Frame,
  settled: () => Promise<TableSnapshot<unknown>>,
  signal: AbortSignal | undefined,
): Batches {
  const { options, snapshot } = frame;
  const isHere = snapshot.isComplete && !snapshot.isLoading && !snapshot.error;
  if (options.source && !isHere) return yield* streamFromSource(frame, signal);

  const rows = (snapshot.isSettled ? snapshot : await settled()).foundRows;
  for (let start = 0; start < rows.length; start += MEMORY_BATCH_SIZE) {
    // The page gets a turn between the batches.
    if (start > 0) await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    yield { rows: rows.slice(start, start + MEMORY_BATCH_SIZE), total: rows.length };
  }
}
