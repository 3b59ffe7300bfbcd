// A table that loads in windows holds only some of its rows, and so does the sheet.
import { byId, type Row } from '../../row';
import type { SheetContext } from '../context';
import type { Outcome, Saves, Sheet } from '../state';
import { receive } from './saves';

/** With more rows than this, the sheet forgets those that the table has dropped. */
const MAX_ROWS = 8000;
/** The newest stay in any case, as the table may still be waiting for another part of their answer. */
const NEWEST_ROWS = 2000;

export interface LoadedWindow {
  list: NonNullable<Saves['list']>;
  rows: readonly Row[];
  /** The confirmed rows when the request left. What has been saved since outlasts its answer. */
  before: readonly Row[];
}

const isSameList = (a: Saves['list'], b: LoadedWindow['list']): boolean =>
  a !== undefined && a.query === b.query && a.source === b.source;

/** Another query's rows come with the saved edits in them. Undo needs its rows, so the history ends. */
function startList(sheet: Sheet, { idField }: SheetContext, { list, before }: LoadedWindow): Sheet {
  const { confirmed } = sheet.saves.saving;
  const now = byId(confirmed, idField);
  const then = byId(before, idField);
  const justRemoved = sheet.saves.loaded.filter(
    (row) => then.has(row[idField]) && !now.has(row[idField]),
  );
  return {
    ...sheet,
    saves: { ...sheet.saves, list, loaded: confirmed.concat(justRemoved) },
    history: { ...sheet.history, past: [], future: [] },
  };
}

function forgettableIds(
  { saves, selection }: Sheet,
  { table, idField }: SheetContext,
): Set<unknown> {
  if (saves.loaded.length <= MAX_ROWS) return new Set();
  const shown = new Set(saves.shown);
  const ids = saves.loaded
    .slice(0, -NEWEST_ROWS)
    .filter((row) => shown.has(row))
    .map((row) => row[idField]);
  const held = byId(table.foundRows, idField);
  return new Set(ids.filter((id) => !held.has(id) && id !== selection.cursor.rowId));
}

/** Takes in the rows of one window, beside those of the others. */
export function windowLoaded(given: Sheet, context: SheetContext, window: LoadedWindow): Outcome {
  const { idField } = context;
  const sheet = isSameList(given.saves.list, window.list)
    ? given
    : startList(given, context, window);
  const { loaded, shown, saving } = sheet.saves;
  const then = byId(window.before, idField);
  const now = byId(saving.confirmed, idField);
  const wasLoaded = byId(loaded, idField);
  const fetched = byId(window.rows, idField);
  const forgotten = forgettableIds(sheet, context);
  const isKept = (row: Row): boolean => fetched.has(row[idField]) || !forgotten.has(row[idField]);
  const newest = (row: Row): Row => {
    const id = row[idField];
    return (then.get(id) === now.get(id) && fetched.get(id)) || row;
  };

  const added = window.rows.filter((row) => !now.has(row[idField]));
  const isJustRemoved = (row: Row): boolean =>
    then.has(row[idField]) && wasLoaded.has(row[idField]);
  const confirmed = saving.confirmed
    .filter(isKept)
    .map(newest)
    .concat(added.filter((row) => !isJustRemoved(row)));
  // An edited row keeps the version that it was first loaded in, by which it is known to be edited.
  const unedited = new Set(shown);
  const bases = loaded
    .filter(isKept)
    .map((row) => (unedited.has(row) ? newest(row) : row))
    .concat(added.filter((row) => !wasLoaded.has(row[idField])));

  const saves = receive({ ...sheet.saves, loaded: bases }, context, { rows: confirmed });
  return { sheet: { ...sheet, saves } };
}
