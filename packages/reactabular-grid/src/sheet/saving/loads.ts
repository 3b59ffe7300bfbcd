// The commands that take in the server's rows. Pending edits stay on top of them.
import { apply, type Change } from 'edittabular';
import type { Row } from '../../row';
import type { SheetContext } from '../context';
import type { Outcome, Sheet } from '../state';
import { receive, reduce } from './saves';

/** The owner's rows. They may be a copy of the grid's own, with its pending edits. */
export function rowsReceived(
  sheet: Sheet,
  context: SheetContext,
  { rows }: { rows: readonly Row[] },
): Outcome {
  const hasPending = Boolean(context.props.onRowsChange);
  return { sheet: { ...sheet, saves: receive(sheet.saves, context, { rows, hasPending }) } };
}

/** Changes that the server has already. */
export function changesReceived(
  sheet: Sheet,
  context: SheetContext,
  { changes }: { changes: readonly Change<Row>[] },
): Outcome {
  const rows = apply({ changes, idField: context.idField })(sheet.saves.saving.confirmed);
  return { sheet: { ...sheet, saves: receive(sheet.saves, context, { rows }) } };
}

/** A request to the source has left. Edits that are saved from now on outlast its answer. */
export const loadStarted = (
  sheet: Sheet,
  context: SheetContext,
  { key }: { key: unknown },
): Outcome => ({
  sheet: { ...sheet, saves: reduce(sheet.saves, context, { type: 'load', key }) },
});

export const loadEnded = (
  sheet: Sheet,
  context: SheetContext,
  { key }: { key: unknown },
): Outcome => ({
  sheet: { ...sheet, saves: reduce(sheet.saves, context, { type: 'reject', key }) },
});

/** A source's answer. Undo needs its rows, so the history ends when another page replaces them. */
export function pageLoaded(
  sheet: Sheet,
  context: SheetContext,
  { key, rows, kind }: { key: unknown; rows: readonly Row[]; kind: 'other' | 'same' | 'more' },
): Outcome {
  const { idField } = context;
  const { saving, loaded } = sheet.saves;
  if (kind !== 'more') {
    const saves = receive({ ...sheet.saves, loaded: rows, list: undefined }, context, {
      key,
      rows,
    });
    const history = kind === 'same' ? sheet.history : { ...sheet.history, past: [], future: [] };
    return { sheet: { ...sheet, saves, history } };
  }
  const known = new Set([...loaded, ...saving.confirmed].map((row) => row[idField]));
  const fresh = rows.filter((row) => !known.has(row[idField]));
  const event = { key, rows: saving.confirmed.concat(fresh) };
  const saves = receive({ ...sheet.saves, loaded: loaded.concat(fresh) }, context, event);
  return { sheet: { ...sheet, saves } };
}
