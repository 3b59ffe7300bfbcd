'use client';

import { FilterChips } from 'filtertabular';
import type { ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import type { Row } from '../row';
import { isFiltered } from '../sheet/query';
import { controlColumn } from './filter-state';

export function ActiveFilters({ view }: { view: View }): ReactElement | null {
  const grid = useController();
  const { table, labels, locale, timeZone } = view;
  if (!isFiltered(table.state)) return null;

  return (
    <FilterChips<Row>
      columns={view.allColumns.map(controlColumn)}
      where={table.state.where}
      search={table.state.search}
      locale={locale}
      timeZone={timeZone}
      i18n={labels.filters}
      onChange={(where, search) => {
        table.update({ where, search });
        const { all, ...byColumn } = search;
        // The last chip has no neighbor to take the focus.
        if (!isFiltered({ where, search: byColumn })) grid.focus.request();
      }}
    />
  );
}
