'use client';

import { useId, useMemo, type CSSProperties, type ReactElement } from 'react';
import { Colgroup } from 'reactabular-columns';
import { Footer, Header, Provider } from 'reactabular-table';
import { Body } from 'reactabular-virtual';
import { RENDERERS } from './cells/renderers';
import { footerColumns } from './columns/footer-columns';
import { useHeaderRows } from './columns/use-header-rows';
import { useController } from './context';
import type { View } from './controller';
import { FilterRow } from './filters/filter-row';
import { onEditorInput } from './input/editor-keys';
import { onKeyDown, onKeyDownCapture } from './input/keyboard';
import {
  onClickCapture,
  onContextMenu,
  onDoubleClick,
  onEmptyClick,
  onFocus,
  onMouseDown,
  onMouseOver,
  onPointerDown,
} from './input/pointer';
import { groupLabelWidth } from './layout/geometry';
import { useDrawnColumns } from './layout/use-drawn-columns';
import { Placeholder } from './panels/notices';
import { useStore } from './use-store';

/** A page of up to this many rows is drawn whole, so that it can be printed and searched. */
const MAX_WHOLE_PAGE = 100;

export function GridTable({ view }: { view: View }): ReactElement {
  const grid = useController();
  const { frame, body } = grid;
  const alias = useStore(grid.sheet, (sheet) => sheet.alias);
  const { table, rows, columns, labels, props, firstColumn, isPaged } = view;
  const { totals } = table;
  const hintId = useId();
  const isWhole = isPaged && rows.length <= MAX_WHOLE_PAGE;
  const isSumming = table.isComplete
    ? view.isWorking
    : !table.isSettled && Boolean(props.source?.summarize);
  const areTotalsPending = !totals && isSumming && columns.some(({ aggregate }) => aggregate);
  const drawn = useDrawnColumns(grid, view);
  const { geometry } = drawn;
  const hasMaxHeight = useStore(grid.frameWatcher, (facts) => facts.hasMaxHeight);
  const isGrouped = table.state.groupBy.length > 0;
  const isScrolled = useStore(grid.frameWatcher, (facts) => isGrouped && facts.isScrolled);
  const footer = useMemo(
    () => [footerColumns(drawn.columns, { columns, firstColumn, labels }, areTotalsPending)],
    [drawn.columns, columns, firstColumn, labels, areTotalsPending],
  );
  const headerRows = useHeaderRows(grid, view, drawn);
  const variables = {
    '--grid-natural-width': `${geometry.naturalWidth}px`,
    '--grid-pinned-width': `${geometry.pinnedStart}px`,
    '--grid-group-width': `${groupLabelWidth(columns, geometry, isScrolled)}px`,
  };
  // With a count, a table in windows lists all its rows.
  const isListed = view.isWindowed && table.pagination.total !== undefined;
  const isOpenEnded = props.source ? table.hasNext && !isListed : table.total === undefined;

  return (
    <div
      className="grid-body"
      style={variables as CSSProperties}
      data-unlimited={hasMaxHeight || undefined}
    >
      <div
        ref={frame}
        className="grid-frame"
        data-unpinned={geometry.isUnpinned || undefined}
        onClick={(event) => onEmptyClick(grid, event)}
        onContextMenu={(event) => onEmptyClick(grid, event)}
      >
        <Provider
          columns={drawn.columns}
          renderers={RENDERERS}
          className="sticky-header"
          role="grid"
          aria-multiselectable
          aria-colcount={columns.length}
          aria-readonly={!view.isEditable || undefined}
          aria-busy={view.isLoading || table.isStale || undefined}
          aria-describedby={view.isEditable ? hintId : undefined}
          onKeyDownCapture={(event) => onKeyDownCapture(grid, event)}
          onKeyDown={(event) => onKeyDown(grid, event)}
          onInput={(event) => onEditorInput(grid, event)}
          onPointerDown={(event) => onPointerDown(grid, event)}
          onMouseDown={(event) => onMouseDown(grid, event)}
          onMouseOver={onMouseOver}
          onClickCapture={(event) => onClickCapture(grid, event)}
          onDoubleClick={(event) => onDoubleClick(grid, event)}
          onContextMenu={(event) => onContextMenu(grid, event)}
          onFocus={(event) => onFocus(grid, event)}
          onBlur={() => grid.focus.note(false)}
        >
          <caption className="grid-hidden">{props.caption ?? labels.grid}</caption>
          <Colgroup columns={drawn.sized} />
          <Header headerRows={headerRows}>{view.hasFilters && <FilterRow table={table} />}</Header>
          <Body
            ref={body}
            rows={rows}
            rowKey={({ rowData: { [view.idField]: id } }) =>
              alias && id === alias.id ? alias.key : id
            }
            onRow={(row) => ({ row, offset: view.rowsBefore })}
            scrollAnchoring
            estimatedRowHeight={34}
            initialRows={isWhole ? MAX_WHOLE_PAGE : 30}
            overscan={isWhole ? MAX_WHOLE_PAGE : undefined}
            total={isOpenEnded && !isPaged ? (table.total ?? -1) : undefined}
            onEndReached={props.source && !isPaged && !isListed ? table.loadMore : undefined}
            onRangeChange={props.source && table.setVisibleRange}
          />
          {(totals || areTotalsPending) && rows.length > 0 && (
            <Footer row={totals} footerRows={footer} />
          )}
        </Provider>
        {rows.length === 0 && <Placeholder view={view} />}
        <span id={hintId} hidden>
          {labels.instructions}
        </span>
      </div>
    </div>
  );
}
