import {
  activateOnKeys,
  assertFunction,
  BUTTON_KEYS,
  cellValue,
  isGroupRow,
  joinClassNames,
  treeFields,
  type CellExtra,
  type Props,
  type TreeOptions,
} from '@rowpipe/common';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import { hasOutline, indexOfRow, placeInTreeOrder, placeOf } from './outline';

type ToggleExtra<Row> = Pick<CellExtra<Row>, 'rowData'> & Partial<CellExtra<Row>>;

export interface ToggleChildrenOptions<Row> extends TreeOptions {
  /** Gives the whole tree, hidden rows included. Return the same array until it changes. */
  getRows(): readonly Row[];
  getShowingChildren(extra: ToggleExtra<Row>): boolean | null | undefined;
  /** Gets the row's index in `getRows()`. */
  toggleShowingChildren(index: number): void;
  /** Finds a drawn row in `getRows()`. @default by its id */
  getIndex?(rowData: Row): number;
  /** The event on the whole cell that toggles it, without `on`. @default 'DoubleClick' */
  toggleEvent?: string;
  /** Props for the wrapper. `indent: false`, or a `style` of your own, removes the indentation, and `'start'` follows a right-to-left page. */
  props?: Props & { indent?: boolean | 'start' };
  i18n?: {
    /** The button's accessible name. @default (text) => `Children of ${text}` */
    toggle?: (cellText: string) => string;
  };
}

/** The cell's own text: by now `value` may be an element from an earlier formatter. */
function nameOf<Row>(value: unknown, { rowData, property }: ToggleExtra<Row>): string {
  const groupValue = isGroupRow(rowData) ? rowData._group.value : undefined;
  const text = [
    value,
    groupValue,
    property === undefined ? undefined : cellValue(rowData, property),
  ].find((candidate) => typeof candidate === 'string' || typeof candidate === 'number');
  return String(text ?? 'this row');
}

/**
 * A cell formatter that indents a row by its level, and gives a parent a button that opens it.
 *
 * @example { cell: { formatters: [toggleChildren({ getRows, getShowingChildren, toggleShowingChildren })] } }
 */
export function toggleChildren<Row>(
  options: ToggleChildrenOptions<Row>,
): (value: unknown, extra: ToggleExtra<Row>) => ReactElement {
  for (const option of ['getRows', 'getShowingChildren', 'toggleShowingChildren'] as const) {
    assertFunction('tree.toggleChildren', option, options?.[option]);
  }
  const fields = treeFields('tree.toggleChildren', options);
  const { getRows, getShowingChildren, toggleShowingChildren, getIndex } = options;
  const { toggleEvent = 'DoubleClick' } = options;
  const { indent = true, className, ...wrapperProps } = options.props ?? {};
  const { toggle: label = (text: string) => `Children of ${text}` } = options.i18n ?? {};

  let isRebuilt = false;

  const locate = (rows: readonly Row[], row: Row): number =>
    getIndex ? getIndex(row) : indexOfRow(rows, row, fields, !isRebuilt);

  return (value, extra) => {
    const rows = getRows();
    // An outline is wasted on a `getRows` that builds a new array for each call.
    isRebuilt ||= !hasOutline(rows) && getRows() !== rows;
    const index = locate(rows, extra.rowData);
    const { level, hasChildren } = (isRebuilt ? placeInTreeOrder : placeOf)(rows, index, fields);
    const isOpen = Boolean(getShowingChildren(extra));

    function toggle(event?: SyntheticEvent): void {
      event?.stopPropagation();
      event?.preventDefault();
      // Found again: rows can be added above this one without it being redrawn.
      const current = locate(getRows(), extra.rowData);
      if (current >= 0) toggleShowingChildren(current);
    }

    return (
      <div
        style={
          indent
            ? { [indent === 'start' ? 'paddingInlineStart' : 'paddingLeft']: `${level}em` }
            : undefined
        }
        className={joinClassNames(
          hasChildren && 'has-children',
          level > 0 && 'has-parent',
          className,
        )}
        {...{ [`on${toggleEvent}`]: toggle }}
        {...wrapperProps}
      >
        {hasChildren && (
          <span
            className={isOpen ? 'show-less' : 'show-more'}
            role="button"
            aria-expanded={isOpen}
            aria-label={label(nameOf(value, extra))}
            onClick={toggle}
            // Its two clicks have toggled already.
            onDoubleClick={(event) => event.stopPropagation()}
            {...activateOnKeys(BUTTON_KEYS, toggle)}
          />
        )}
        {value as ReactNode}
      </div>
    );
  };
}
