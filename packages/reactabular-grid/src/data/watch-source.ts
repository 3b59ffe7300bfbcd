import type { RowSource } from 'reactabular-hooks';
import type { Controller } from '../controller';
import type { Row } from '../row';
import type { SheetRunner } from '../sheet-runner';
import { countRemoved } from './loaded-rows';

const unwatchedSignals = /* @__PURE__ */ new WeakSet<AbortSignal>();

/** Marks the signal of requests whose rows are not for the screen, such as an export's. */
export function unwatched(signal: AbortSignal): AbortSignal {
  unwatchedSignals.add(signal);
  return signal;
}

const toText = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    typeof part === 'bigint' || part instanceof RegExp ? `${part}` : part,
  );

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
  grid: Controller,
  isAdding: boolean,
  idField: string,
): RowSource<Row> {
  const { sheet } = grid;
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

  const loadPage: RowSource<Row> = async (query, context) => {
    const key = {};
    const isMore = isAdding && (query.cursor !== undefined || Boolean(query.offset));
    sheet.run({ type: 'loadStarted', key });
    try {
      const page = await (isMore ? askForMore : source)(query, context);
      if (!Array.isArray(page?.rows) || context?.signal?.aborted) return page;
      const text = toText(query);
      const kind = isMore ? 'more' : text === lastQuery ? 'same' : 'other';
      lastQuery = text;
      sheet.run({ type: 'pageLoaded', key, rows: page.rows, kind });
      return page;
    } finally {
      sheet.run({ type: 'loadEnded', key });
    }
  };

  const loadWindow: RowSource<Row> = async (query, context) => {
    // A removal that is being saved would change which rows are at the offset.
    if (query.offset) await removalsSaved(sheet);
    const { search, where, sort, groupBy } = grid.view.table.state;
    const list = { source: source.key, query: toText([search, where, sort, groupBy]) };
    const before = sheet.state.saves.saving.confirmed;
    const page = await source(query, context);
    if (Array.isArray(page?.rows) && !context?.signal?.aborted)
      sheet.run({ type: 'windowLoaded', list, rows: page.rows, before });
    return page;
  };

  const watched: RowSource<Row> = (query, context) => {
    if (context?.signal && unwatchedSignals.has(context.signal)) return source(query, context);
    return (grid.view.isWindowed ? loadWindow : loadPage)(query, context);
  };
  return Object.assign(watched, {
    key: source.key ?? source,
    summarize: source.summarize?.bind(source),
  });
}
