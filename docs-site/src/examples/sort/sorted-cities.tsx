import { paginate } from 'pagetabular';
import { useMemo, type ReactElement } from 'react';
import type { Column } from 'rowpipe';
import { header, sort, strategies } from 'sortabular';
import type { City } from '../../data/cities';
import { withHeaders } from '../../parts/columns';
import { Choice } from '../../parts/options';
import { RowTable } from '../../parts/row-table';
import { useView } from '../../parts/use-view';
import { arrange, columns, type View } from './pipeline';

const LOCALES = { en: 'English', sv: 'Swedish', cs: 'Czech' };
const ARROWS: Record<string, string> = { asc: '↑', desc: '↓' };

export function SortedCities({ cities }: { cities: City[] }): ReactElement {
  const state = useView<View>({
    sortingColumns: {
      kind: { direction: 'asc', position: 0 },
      population: { direction: 'desc', position: 1 },
    },
    locale: 'en',
    starred: [],
  });
  const { wanted, view, change, paging } = state;
  const sorted = useMemo(() => arrange(view)(cities), [view, cities]);
  const isStarred = ({ id }: City): boolean => wanted.starred.includes(id);

  function drawStar(_value: unknown, { rowData: city }: { rowData: City }): ReactElement {
    const others = wanted.starred.filter((id) => id !== city.id);
    return (
      <button
        aria-label={`Pin ${city.name}`}
        aria-pressed={isStarred(city)}
        onClick={() => change({ starred: isStarred(city) ? others : [...others, city.id] })}
      >
        {isStarred(city) ? '★' : '☆'}
      </button>
    );
  }

  const star: Column<City> = {
    header: { label: 'Pin' },
    cell: { formatters: [drawStar] },
    props: { className: 'pin-column' },
    sortable: false,
  };
  const shared = {
    getSortingColumns: () => wanted.sortingColumns,
    strategy: strategies.byProperty,
  };
  const wired = withHeaders([star, ...columns], {
    transforms: [
      sort({ ...shared, maxColumns: 3, onChange: (sortingColumns) => change({ sortingColumns }) }),
    ],
    formatters: [
      header({ ...shared, hideSingle: true, icon: (direction = '') => ARROWS[direction] }),
    ],
  });

  return (
    <>
      <div className="toolbar">
        <Choice
          label="Alphabet"
          names={LOCALES}
          value={wanted.locale}
          onChange={(locale) => change({ locale })}
        />
      </div>
      <RowTable
        label="Cities"
        columns={wired}
        rows={paginate(paging)(sorted)}
        total={sorted.length}
        state={state}
        isMarked={isStarred}
      />
    </>
  );
}
