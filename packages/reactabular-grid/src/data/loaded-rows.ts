import type { RowSource } from 'reactabular-hooks';
import type { Row } from '../row';
import type { Edits } from './edits';

/** A source that tells the edits what it loads, so that an answer that was under way does not undo one. */
export function watchSource(
  source: RowSource<Row>,
  edits: Edits,
  isAdding: boolean,
): RowSource<Row> {
  const watched: RowSource<Row> = async (query, context) => {
    const key = {};
    edits.dispatch({ type: 'load', key });
    try {
      const page = await source(query, context);
      if (!Array.isArray(page?.rows) || context?.signal?.aborted) return page;
      edits.takePage(
        key,
        page.rows,
        isAdding && (query.cursor !== undefined || Boolean(query.offset)),
      );
      return page;
    } finally {
      edits.dispatch({ type: 'reject', key });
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
