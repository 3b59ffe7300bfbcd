import { useMemo, type ReactElement } from 'react';
import type { City } from '../../data/cities';
import { CityCount } from '../../parts/city-count';
import { Choice, Switch } from '../../parts/options';
import { RowTable } from '../../parts/row-table';
import { SearchBox } from '../../parts/search-box';
import { useView } from '../../parts/use-view';
import { columns, find, show, type View } from './pipeline';

const STRATEGIES = {
  infix: 'Anywhere',
  prefix: 'At the start',
  fuzzy: 'With letters skipped',
  ngram: 'With typos',
};

export function RankedCities({ cities }: { cities: City[] }): ReactElement {
  const state = useView<View>({ text: 'reykyavik', strategy: 'ngram', words: true, folds: true });
  const { wanted, view, change, paging } = state;
  const found = useMemo(() => find(view)(cities), [view, cities]);

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Search cities and countries"
          value={wanted.text}
          onChange={(text) => change({ text })}
        />
        <CityCount count={found.length} />
      </div>
      <div className="toolbar">
        <Choice
          label="Match"
          names={STRATEGIES}
          value={wanted.strategy}
          onChange={(strategy) => change({ strategy })}
        />
        <Switch
          label="Ignore accents"
          value={wanted.folds}
          onChange={(folds) => change({ folds })}
        />
        <Switch
          label="Words in any column"
          value={wanted.words}
          onChange={(words) => change({ words })}
        />
      </div>
      <RowTable
        label="Cities"
        columns={columns}
        rows={show(view, paging)(found)}
        total={found.length}
        state={state}
      />
    </>
  );
}
