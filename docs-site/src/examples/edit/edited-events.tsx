import { useMemo, useState, type ReactElement } from 'react';
import { edit } from 'react-edit';
import { Colgroup, layoutColumns } from 'reactabular-columns';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';
import type { City } from '../../data/cities';
import { eventColumns, makeEvents, townsOf, type Event } from '../../data/events';
import { Choice } from '../../parts/options';
import { useEdits, wire } from './pipeline';

const LOCALES = {
  'en-US': 'English (US)',
  'de-DE': 'Deutsch',
  'fr-FR': 'Français',
  'ja-JP': '日本語',
};

export function EditedEvents({ cities }: { cities: City[] }): ReactElement {
  const towns = useMemo(() => townsOf(cities), [cities]);
  const edits = useEdits(useMemo(() => makeEvents(towns, 200), [towns]));
  const [locale, setLocale] = useState('en-US');
  const [open, setOpen] = useState<{ id: number; property: string | number }>();
  const { past, future } = edits.history;

  const editable = edit<Event>({
    isEditing: ({ rowData, property }) => open?.id === rowData.id && open.property === property,
    onActivate: ({ rowData, property }) => setOpen({ id: rowData.id, property }),
    onCancel: () => setOpen(undefined),
    onValue({ rowData, property, value }) {
      setOpen(undefined);
      if (value !== rowData[property as keyof Event])
        edits.edit([{ type: 'update', id: rowData.id, values: { [property]: value } }]);
    },
  });
  const columns = layoutColumns()(
    eventColumns(towns).map((column) => wire(column, editable, locale)),
  );

  return (
    <>
      <div className="toolbar">
        <Choice label="Locale" value={locale} names={LOCALES} onChange={setLocale} />
        <button aria-disabled={past.length === 0} onClick={edits.undo}>
          Undo
        </button>
        <button aria-disabled={future.length === 0} onClick={edits.redo}>
          Redo
        </button>
      </div>
      <div className="table-frame scrolling">
        <Table.Provider columns={columns} className="sticky-header" aria-label="Events">
          <Colgroup columns={columns} />
          <Table.Header />
          <Virtual.Body rows={edits.rows} rowKey="id" rowHeight={38} />
        </Table.Provider>
      </div>
      <p className="toolbar">
        <code className="condition">
          {past.length > 0
            ? `Undo would apply ${JSON.stringify(past.at(-1)!.changes)}`
            : 'No edits yet.'}
        </code>
      </p>
    </>
  );
}
