import { cellStatus, savingReducer, shownRows, type SavingEvent } from 'edittabular';
import { idOfChange, type Row } from '../../row';
import type { SheetContext } from '../context';
import type { Saves } from '../state';

/** Derives the rows to show. `rows` are the confirmed and pending ones, if they are known already. */
export function withRows(
  saves: Saves,
  idField: string,
  rows: readonly Row[] = shownRows({ idField })(saves.saving),
): Saves {
  const { saving, drafts } = saves;
  const pending = [{ key: drafts, changes: drafts, overtaken: [] }];
  const shown =
    drafts.length > 0 ? shownRows({ idField })({ ...saving, confirmed: rows, pending }) : rows;
  return { ...saves, rows, shown, statusOf: cellStatus({ idField })(saving) };
}

/** Passes an event to edittabular's state machine. `withRows` has to follow. */
export function reduce(
  saves: Saves,
  { allColumns, idField }: SheetContext,
  event: SavingEvent<Row>,
): Saves {
  const saving = savingReducer({ columns: allColumns, idField })(saves.saving, event);
  return { ...saves, saving };
}

/** Replaces the confirmed rows. Those that pending edits need are kept, as a source may have turned the page. */
export function receive(
  saves: Saves,
  context: SheetContext,
  event: Omit<Extract<SavingEvent<Row>, { type: 'receive' }>, 'type'>,
): Saves {
  const { idField } = context;
  const { pending, confirmed } = saves.saving;
  const ids = new Set(
    pending.flatMap(({ changes }) => changes.map((one) => idOfChange(one, idField))),
  );
  const departed = new Map(pending.length > 0 ? saves.departed : []);
  if (ids.size > 0)
    for (const row of confirmed) if (ids.has(row[idField])) departed.set(row[idField], row);
  return withRows(reduce({ ...saves, departed }, context, { ...event, type: 'receive' }), idField);
}
