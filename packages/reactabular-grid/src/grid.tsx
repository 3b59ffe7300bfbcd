'use client';

import { clsx } from 'clsx';
import { useState, type ReactElement } from 'react';
import { ControllerContext, IconsContext, SettingsContext } from './context';
import { Controller } from './controller';
import { useClipboard } from './input/use-clipboard';
import { GridTable } from './grid-table';
import { ExportProgress } from './panels/export-progress';
import { Notices } from './panels/notices';
import { Panels } from './panels/panels';
import { StatusBar } from './panels/status-bar';
import { Toolbar } from './panels/toolbar';
import type { GridOptions } from './props';
import type { Row } from './row';
import { useView } from './use-view';

/** A grid that offers page sizes starts with the first of them, unless it has one. */
function withPageSize(props: GridOptions<Row>): GridOptions<Row> {
  const { perPage, perPageOptions, defaultState } = props;
  return perPageOptions?.length && perPage === undefined
    ? { ...props, perPage: defaultState?.perPage ?? perPageOptions[0] }
    : props;
}

/**
 * A table that searches, filters, sorts and scrolls. With `onChanges` or `onRowsChange`, it edits as a spreadsheet does.
 *
 * @example <Grid columns={columns} rows={rows} onRowsChange={setRows} />
 */
export function Grid<Item>(props: GridOptions<Item>): ReactElement;
// Inside, rows are read by the names in the columns, which the props' type has checked.
export function Grid(given: GridOptions<Row>): ReactElement {
  const props = withPageSize(given);
  const [grid] = useState(() => new Controller(props.rows ?? []));
  const { view, settings } = useView(grid, props);
  useClipboard(grid);

  return (
    <ControllerContext.Provider value={grid}>
      <SettingsContext.Provider value={settings}>
        <IconsContext.Provider value={props.icons}>
          <div
            className={clsx('rowpipe-grid', props.className)}
            style={props.style}
            dir={props.dir}
            data-theme={props.theme}
            data-loading={view.isLoading || undefined}
            data-stale={view.table.isStale || undefined}
          >
            {props.toolbar !== false && <Toolbar view={view} />}
            <Panels view={view} />
            <GridTable view={view} />
            <Notices view={view} />
            <ExportProgress view={view} />
            <StatusBar view={view} />
          </div>
        </IconsContext.Provider>
      </SettingsContext.Provider>
    </ControllerContext.Provider>
  );
}
