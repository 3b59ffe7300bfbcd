import {
  BooleanFilter,
  ChoiceFilter,
  NumberRangeFilter,
  TextFilter,
  type Where,
} from 'filtertabular';
import { paginate } from 'pagetabular';
import { useMemo, type ReactElement } from 'react';
import type { Column } from 'rowpipe';
import type { City } from '../../data/cities';
import { CityCount } from '../../parts/city-count';
import { country, kind, name, population } from '../../parts/columns';
import { RowTable } from '../../parts/row-table';
import { useView } from '../../parts/use-view';
import { find } from './pipeline';

const columns: Column<City>[] = [name, country, kind, population];

export function FilteredCities({ cities }: { cities: City[] }): ReactElement {
  const state = useView<{ where: Where<City> }>({ where: { population: { $gte: 500_000 } } });
  const { wanted, view, change, paging } = state;
  const { rows, countries, kinds, range } = useMemo(() => find(view.where, cities), [view, cities]);
  const shared = { where: wanted.where, onChange: (where: Where<City>) => change({ where }) };

  return (
    <>
      <div className="filters">
        <div>
          <TextFilter {...shared} property="name" label="Name contains" />
          <NumberRangeFilter {...shared} property="population" label="Population" range={range} />
          <BooleanFilter {...shared} property="isCapital" label="Is a capital" />
        </div>
        <ChoiceFilter {...shared} property="country" label="Country" options={countries} />
        <ChoiceFilter {...shared} property="kind" label="Kind" options={kinds} />
      </div>
      <div className="toolbar">
        <CityCount count={rows.length} suffix=" where" />
        <code className="condition">{JSON.stringify(wanted.where)}</code>
      </div>
      <RowTable
        label="Cities"
        columns={columns}
        rows={paginate(paging)(rows)}
        total={rows.length}
        state={state}
      />
    </>
  );
}
