import type { RowSource } from 'reactabular-hooks';
import type { Row } from '../row';
import type { SheetRunner } from '../sheet-runner';

/** A source that tells the sheet what it loads, so that an answer that was under way does not undo an edit. */
export function watchSource(
  source: RowSource<Row>,
  sheet: SheetRunner,
  isAdding: boolean,
): RowSource<Row> {
  const watched: RowSource<Row> = async (query, context) => {
    const key = {};
    sheet.run({ type: 'loadStarted', key });
    try {
      const page = await source(query, context);
      if (!Array.isArray(page?.rows) || context?.signal?.aborted) return page;
      const isAdded = isAdding && (query.cursor !== undefined || Boolean(query.offset));
      sheet.run({ type: 'pageLoaded', key, rows: page.rows, isAdded });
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
