import type { Grouped } from 'grouptabular';
import { useMemo, useState, type ReactElement } from 'react';
import { ADT } from 'reactabular-adt';
import type { Column } from 'rowpipe';
import { toggleChildren } from 'treetabular';
import type { City } from '../../data/cities';
import { population } from '../../parts/columns';
import { formatCount } from '../../parts/format-count';
import { Choice } from '../../parts/options';
import { RowTable } from '../../parts/row-table';
import { treePage } from '../../parts/tree-page';
import { useView } from '../../parts/use-view';
import { summarise, toLine, type View } from './pipeline';

const LEVELS = {
  'country region': 'Country, then region',
  'country kind': 'Country, then kind',
  kind: 'Kind',
};
const AGGREGATES = { sum: 'Sum', mean: 'Mean', median: 'Median', max: 'Largest' };

interface Choices {
  levels: keyof typeof LEVELS;
  aggregate: keyof typeof AGGREGATES;
}

const drawName = (_value: unknown, { rowData }: { rowData: Grouped<City> }) =>
  ADT.switch(toLine(rowData), {
    Group: ({ value, count }) => (
      <span className="group-name">
        {String(value ?? 'Unknown')} <span className="group-count">{formatCount(count)}</span>
      </span>
    ),
    City: ({ name }) => name,
  });

const rounded = { formatters: [Math.round, formatCount] };

export function GroupedCities({ cities }: { cities: City[] }): ReactElement {
  const state = useView<Choices>({ levels: 'country region', aggregate: 'sum' });
  const { wanted, view, change, paging } = state;
  const [expanded, setExpanded] = useState(new Set<unknown>());

  const { rows, footer } = useMemo(() => {
    const by = view.levels.split(' ') as View['by'];
    return summarise({ by, aggregate: view.aggregate }, expanded, cities);
  }, [view, expanded, cities]);

  const toggle = toggleChildren({
    getRows: () => rows,
    getShowingChildren: ({ rowData }) => expanded.has(rowData.id),
    toggleShowingChildren(index) {
      const next = new Set(expanded);
      if (!next.delete(rows[index]!.id)) next.add(rows[index]!.id);
      setExpanded(next);
    },
  });

  const columns: Column<Grouped<City>>[] = [
    {
      header: { label: 'Group' },
      cell: { formatters: [drawName, toggle] },
      footer: { label: 'All cities' },
    },
    { ...population, cell: rounded, footer: rounded },
  ];

  return (
    <>
      <div className="toolbar">
        <Choice
          label="Group by"
          names={LEVELS}
          value={wanted.levels}
          onChange={(levels) => change({ levels })}
        />
        <Choice
          label="Aggregate"
          names={AGGREGATES}
          value={wanted.aggregate}
          onChange={(aggregate) => change({ aggregate })}
        />
      </div>
      <RowTable
        label="Groups"
        columns={columns}
        rows={treePage(paging, rows)}
        total={rows.length}
        state={state}
        totals={footer}
      />
    </>
  );
}
