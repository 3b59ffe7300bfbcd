import { useMemo, useState, type ReactElement } from 'react';
import { edit, input } from 'react-edit';
import type { City } from '../../data/cities';
import { formatCount } from '../../parts/format-count';
import { Pager } from '../../parts/pages';
import { RowTable } from '../../parts/row-table';
import { SearchBox } from '../../parts/search-box';
import { useView } from '../../parts/use-view';
import { columns } from './columns';
import { find, show } from './pipeline';

export function CityTable(props: { cities: City[] }): ReactElement {
  const [cities, setCities] = useState(props.cities);
  const [edited, setEdited] = useState<{ id: number; property: string | number }>();
  const { view, isBusy, text, setText, sortable, page, setPage } = useView();

  const found = useMemo(() => find(view, cities), [view, cities]);

  const editable = edit<City>({
    isEditing: ({ rowData, property }) => edited?.id === rowData.id && edited.property === property,
    onActivate: ({ rowData, property }) => setEdited({ id: rowData.id, property }),
    onCancel: () => setEdited(undefined),
    onValue({ rowData, property, value }) {
      setEdited(undefined);
      if (value === rowData[property as keyof City]) return;
      setCities(
        cities.map((city) => (city.id === rowData.id ? { ...city, [property]: value } : city)),
      );
    },
  });

  const wired = columns.map((column) => ({
    ...column,
    header: { ...column.header, transforms: [sortable] },
    cell: { ...column.cell, transforms: [editable(input())] },
  }));

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Search cities, regions and countries" value={text} onChange={setText} />
        <span role="status">
          {formatCount(found.length)} {found.length === 1 ? 'city' : 'cities'}
        </span>
      </div>
      <RowTable label="Cities" columns={wired} rows={show(view, page, found)} isBusy={isBusy} />
      <div className="toolbar">
        <span className="wide-only">Click a header to sort, or a cell to edit.</span>
        <Pager page={page} total={found.length} onPage={setPage} />
      </div>
    </>
  );
}
