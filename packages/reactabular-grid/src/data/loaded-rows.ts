import type { RowSource } from 'reactabular-hooks';
import type { Row } from '../row';
import type { SheetRunner } from '../sheet-runner';

/** How many of the rows that a source has loaded are not among some others. */
export function countRemoved(
  loaded: readonly Row[],
  rows: readonly Row[],
  idField: string,
): number {
  if (loaded === rows) return 0;
  const ids = new Set(rows.map((row) => row[idField]));
  return loaded.filter((row) => !ids.has(row[idField])).length;
}

function removalsSaved(sheet: SheetRunner): Promise<void> {
  const isRemoving = (): boolean =>
    sheet.state.saves.queue.some(({ changes }) => changes[0]!.type === 'remove');
  return new Promise((resolve) => {
    const stop = sheet.subscribe(check);
    function check(): void {
      if (isRemoving()) return;
      stop();
      resolve();
    }
    check();
  });
}

/** A source that tells the sheet what it loads, so that an answer that was under way does not undo an edit. */
export function watchSource(
  source: RowSource<Row>,
  sheet: SheetRunner,
  isAdding: boolean,
  idField: string,
): RowSource<Row> {
  let lastQuery: string | undefined;

  /** Each removed row has moved the rest up by one. The table still counts it, in the offset and in the total. */
  const askForMore: RowSource<Row> = async (query, context) => {
    if (query.offset) await removalsSaved(sheet);
    const { loaded, saving } = sheet.state.saves;
    const removed = countRemoved(loaded, saving.confirmed, idField);
    const shifted = query.offset
      ? { ...query, offset: Math.max(0, query.offset - removed) }
      : query;
    const page = await source(shifted, context);
    return page?.total == null ? page : { ...page, total: page.total + removed };
  };

  const watched: RowSource<Row> = async (query, context) => {
    const key = {};
    const isMore = isAdding && (query.cursor !== undefined || Boolean(query.offset));
    sheet.run({ type: 'loadStarted', key });
    try {
      const page = await (isMore ? askForMore : source)(query, context);
      if (!Array.isArray(page?.rows) || context?.signal?.aborted) return page;
      const text = JSON.stringify(query, (_, value) =>
        typeof value === 'bigint' ? `${value}` : value,
      );
      const kind = isMore ? 'more' : text === lastQuery ? 'same' : 'other';
      lastQuery = text;
      sheet.run({ type: 'pageLoaded', key, rows: page.rows, kind });
      return page;
    } finally {
      sheet.run({ type: 'loadEnded', key });
    }
  };
  return Object.assign(watched, { key: source.key ?? source });
}

/** The rows that a source has found, with the edits made since: `loaded` has become `edited`. */
export function withEdits(
  found: Row[],
  { loaded, edited }: { loaded: readonly Row[]; edited: readonly Row[] },
  idField: string,
  resolve: (row: Row) => Row,
): Row[] {
  if (loaded === edited) return found;
  const byId = (rows: readonly Row[]): Map<unknown, Row> =>
    new Map(rows.map((row) => [row[idField], row]));
  const before = byId(loaded);
  const after = byId(edited);
  const shown = byId(found);

  // Each new row goes before the next one that is shown.
  const added = new Map<unknown, Row[]>();
  let waiting: Row[] = [];
  for (const row of edited) {
    const id = row[idField];
    if (!shown.has(id) && !before.has(id)) waiting.push(resolve(row));
    if (!shown.has(id) || waiting.length === 0) continue;
    added.set(id, waiting);
    waiting = [];
  }

  const kept = found.flatMap((row) => {
    const id = row[idField];
    const now = after.get(id);
    const own = now === before.get(id) ? [row] : now ? [resolve(now)] : [];
    return (added.get(id) ?? []).concat(own);
  });
  return kept.concat(waiting);
}
