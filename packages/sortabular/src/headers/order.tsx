import { assertFunction, type Props } from '@rowpipe/common';
import type { ReactElement } from 'react';
import {
  assertStrategy,
  currentSort,
  type HeaderExtra,
  type HeaderStateOptions,
} from './header-state';

export interface OrderOptions extends HeaderStateOptions {
  getSortingColumns: NonNullable<HeaderStateOptions['getSortingColumns']>;
  /** Props for the `span`. */
  props?: Props;
  /** Leaves the number out while only one column is sorted. @default false */
  hideSingle?: boolean;
}

/**
 * A header formatter that draws the column's priority in the sort, from 1.
 *
 * @example { header: { formatters: [order({ getSortingColumns })] } }
 */
export function order(
  options: OrderOptions,
): (value: unknown, extra: HeaderExtra) => ReactElement | null {
  assertFunction('order', 'getSortingColumns', options?.getSortingColumns);
  assertStrategy('order', options);

  return (_value, extra) => {
    const position = currentSort(options, extra)?.position;
    const isHidden =
      options.hideSingle && Object.keys(options.getSortingColumns() ?? {}).length < 2;
    return position == null || isHidden ? null : (
      <span className="sort-order" {...options.props}>
        {position + 1}
      </span>
    );
  };
}
