import { useMemo, useState, type ReactElement } from 'react';
import { edit, input } from 'react-edit';
import { sort } from 'sortabular';
import type { City } from '../../data/cities';
import { CityCount } from '../../parts/city-count';
import { withHeaders } from '../../parts/columns';
import { RowTable } from '../../parts/row-table';
import { SearchBox } from '../../parts/search-box';
import { useView } from '../../parts/use-view';
import { columns, find, show, type View } from './pipeline';

export function CityTable({ cities }: { cities: City[] }): ReactElement {
  const state = useView<View>({ text: '', sortingColumns: {}, cities });
  const { wanted, view, paging } = state;
  const [open, setOpen] = useState<{ id: number; property: string | number }>();
  const [edits, setEdits] = useState<ReadonlyMap<number, City>>(new Map());

  // An edit shows at once, but joins the searched rows only with the next search or sort, so that
  // its row does not jump away under the user's hands.
  const withEdits = (rows: City[]): City[] =>
    edits.size === 0 ? rows : rows.map((city) => edits.get(city.id) ?? city);
  const change = (part: Partial<View>): void =>
    state.change({ ...part, cities: withEdits(cities) });

  const found = useMemo(() => find(view), [view]);

  const editable = edit<City>({
    isEditing: ({ rowData, property }) => open?.id === rowData.id && open.property === property,
    onActivate: ({ rowData, property }) => setOpen({ id: rowData.id, property }),
    onCancel: () => setOpen(undefined),
    onValue({ rowData, property, value }) {
      setOpen(undefined);
      setEdits(new Map(edits).set(rowData.id, { ...rowData, [property]: value }));
    },
  });
  const sortable = sort({
    getSortingColumns: () => wanted.sortingColumns,
    onChange: (sortingColumns) => change({ sortingColumns }),
  });
  const wired = withHeaders(columns, { transforms: [sortable] }).map((column) => ({
    ...column,
    cell: { ...column.cell, transforms: [editable(input())] },
  }));

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Search cities, regions and countries"
          value={wanted.text}
          onChange={(text) => change({ text })}
        />
        <CityCount count={found.length} />
      </div>
      <RowTable
        label="Cities"
        columns={wired}
        rows={show(view.text, paging)(withEdits(found))}
        total={found.length}
        state={state}
      />
    </>
  );
}
