import {
  emptyHistory,
  formatValue,
  record,
  redo,
  undo,
  type Change,
  type Column,
  type EditHistory,
} from 'edittabular';
import { useState } from 'react';
import { typed, type edit } from 'react-edit';
import type { Event } from '../../data/events';

type Editable = ReturnType<typeof edit<Event>>;

// #region
// A column's type picks its text and editor.
export const wire = (
  column: Column<Event>,
  editable: Editable,
  locale: string,
): Column<Event> => ({
  ...column,
  cell: {
    formatters: [formatValue({ column, locale })],
    transforms: [editable(typed({ locale }))],
  },
});

// An edit is data, so undo is too.
export function useEdits(first: Event[]) {
  const [{ rows, history }, set] = useState({
    rows: first,
    history: emptyHistory as EditHistory<Event>,
  });
  return {
    rows,
    history,
    edit: (changes: Change<Event>[]) =>
      set(record({ history, changes })(rows)),
    undo: () => set(undo({ history })(rows)),
    redo: () => set(redo({ history })(rows)),
  };
}
// #endregion
