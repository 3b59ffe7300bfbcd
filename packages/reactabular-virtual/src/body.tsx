'use client';

import { joinClassNames, optionError, rowIndexOf, uniqueKeys, type RowView } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type RefAttributes,
} from 'react';
import {
  BodyRow,
  resolveRowKey,
  useTableContext,
  type BodyProps as TableBodyProps,
  type SectionHandle,
} from 'reactabular-table';
import { numberRows } from './dom/number-rows';
import { GAP_ATTRIBUTE, INDEX_ATTRIBUTE } from './dom/rows';
import { Heights } from './geometry/heights';
import { layOut } from './geometry/layout';
import { assertRows, rowAt } from './row-view';
import { ScrollKeeper } from './scroll-keeper';
import { Scroller, type Align } from './scroller';
import { useEndReached } from './use-end-reached';
import { useFocusedRow } from './use-focused-row';
import { useScrollAnchoring } from './use-scroll-anchoring';

export interface BodyProps<Row> extends TableBodyProps<Row> {
  /** Gives every row this height, in pixels. Without it, rows are as tall as their contents. */
  rowHeight?: number;
  /** The height assumed for rows that have not been drawn yet. @default rowHeight, or 36 */
  estimatedRowHeight?: number;
  /** How many rows are drawn beyond each edge of the view. @default 6 */
  overscan?: number;
  /** How many rows are drawn on a server, and until the view is measured. @default 20 */
  initialRows?: number;
  /** Called once when the last row is near, for loading more. */
  onEndReached?(): void;
  /** How many rows before the last that is. @default 10 */
  endThreshold?: number;
  /** Gets the indexes of the rows that are drawn, from `start` to just before `end`. Pass a store's `setVisibleRange`. */
  onRangeChange?(start: number, end: number): void;
  /** For screen readers, the number of rows when not all are loaded, or -1 if it is not known. */
  total?: number;
  /** Keeps the rows in view where they are on the screen, while others come, go and move. @default false */
  scrollAnchoring?: boolean;
}

/** The props of a `Body` whose rows may be a view, such as a store's snapshot. */
export interface BodyViewProps<Row> extends Omit<BodyProps<Row>, 'rows'> {
  rows: readonly Row[] | RowView<Row>;
}

export interface BodyHandle extends SectionHandle {
  /** Brings the row at an index of `rows` into view, clear of a sticky header. */
  scrollToRow(index: number, options?: { align?: Align }): void;
}

function drawGap(name: string, height: number, colSpan: number): ReactElement {
  const style = { height, padding: 0, border: 0, background: 'none' };
  return (
    <tr key={name} aria-hidden style={style} {...{ [GAP_ATTRIBUTE]: '' }}>
      <td colSpan={colSpan} style={style} />
    </tr>
  );
}

/**
 * A `tbody` for `Table.Provider` that draws only the rows in view.
 *
 * @example <Virtual.Body rows={rows} rowKey="id" rowHeight={32} />
 */
export const Body = /* @__PURE__ */ forwardRef<BodyHandle, BodyViewProps<unknown>>(
  function VirtualBody(props, handle) {
    const { rows, rowKey, onRow, rowHeight, estimatedRowHeight = rowHeight ?? 36, ...rest } = props;
    const {
      overscan = 6,
      initialRows = 20,
      onEndReached,
      onRangeChange,
      endThreshold = 10,
      total,
      scrollAnchoring = false,
      ...wrapperProps
    } = rest;
    assertRows(rows);
    if (!(estimatedRowHeight > 0 && Number.isFinite(estimatedRowHeight))) {
      const option = estimatedRowHeight === rowHeight ? 'rowHeight' : 'estimatedRowHeight';
      throw optionError('Virtual.Body', option, 'a number of pixels above 0', estimatedRowHeight);
    }

    const { columns, renderers } = useTableContext('Virtual.Body');
    const body = useRef<HTMLTableSectionElement>(null);
    const heights = useMemo(() => new Heights(estimatedRowHeight), [estimatedRowHeight]);
    const [scroller] = useState(() => new Scroller(initialRows * estimatedRowHeight));
    const view = useSyncExternalStore(
      scroller.subscribe,
      scroller.getSnapshot,
      scroller.getSnapshot,
    );

    const keyOf = (rowData: unknown, place: number): string =>
      resolveRowKey({ rowData, rowIndex: rowIndexOf(rowData, place), rowKey });
    const focus = useFocusedRow(rows, keyOf, scroller, wrapperProps);
    const count = rows.length;
    const layout = layOut({ heights, count, view, overscan, kept: focus.index });

    useScrollAnchoring(scroller, { rows, keyOf, focused: focus.index }, scrollAnchoring);
    useBrowserLayoutEffect(() => {
      if (!body.current)
        throw new Error('Virtual.Body: The wrapper renderer has to pass its ref to its element.');
      scroller.afterRender({ body: body.current, heights, count, layout });
      return numberRows(body.current, total ?? count, count);
    });
    const Wrapper = renderers.body.wrapper;
    useEffect(() => scroller.watch(body.current!), [scroller, Wrapper]);
    useImperativeHandle(
      handle,
      () => ({
        getRef: () => body.current,
        get ref() {
          return body.current;
        },
        scrollToRow: (index, { align = 'nearest' } = {}) => scroller.scrollToRow(index, align),
      }),
      [scroller],
    );

    const { start, end } = layout;
    useEffect(() => void onRangeChange?.(start, end), [onRangeChange, start, end]);

    const isNearEnd = count > 0 && layout.end + endThreshold >= count;
    useEndReached(
      isNearEnd ? `${count} ${keyOf(rowAt(rows, count - 1), count - 1)}` : undefined,
      onEndReached,
    );

    const toReactKey = uniqueKeys();
    const inView = rows.slice(layout.start, layout.end);
    function drawRow(place: number): ReactElement {
      const isInView = place >= layout.start && place < layout.end;
      const rowData = isInView ? inView[place - layout.start] : rowAt(rows, place);
      const key = keyOf(rowData, place);
      return (
        <BodyRow
          key={toReactKey(key, place)}
          columns={columns}
          renderers={renderers.body}
          rowData={rowData}
          rowIndex={rowIndexOf(rowData, place)}
          rowKey={key}
          onRow={(row, extra) => {
            const own: { style?: object } | null | undefined = onRow?.(row, extra);
            return {
              ...own,
              ...(rowHeight && { style: { height: rowHeight, ...own?.style } }),
              'aria-rowindex': view.rowsAbove + place + 1,
              [INDEX_ATTRIBUTE]: place,
            };
          }}
        />
      );
    }

    return (
      <ScrollKeeper body={body} rows={rows}>
        <Wrapper
          {...wrapperProps}
          ref={body}
          className={joinClassNames('virtual-body', wrapperProps.className)}
          // The browser's own anchoring would correct for measured rows a second time.
          style={{ overflowAnchor: 'none', ...wrapperProps.style }}
          {...focus.handlers}
        >
          {layout.slots.map((slot) =>
            'index' in slot ? drawRow(slot.index) : drawGap(slot.gap, slot.height, columns.length),
          )}
        </Wrapper>
      </ScrollKeeper>
    );
  },
  // `forwardRef` drops the type parameter.
) as <Row>(props: BodyViewProps<Row> & RefAttributes<BodyHandle>) => ReactElement;
