import { assertFunction, type Props } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { currentSort, type HeaderExtra, type HeaderStateOptions } from './header-state';

export interface OrderOptions extends HeaderStateOptions {
  getSortingColumns: NonNullable<HeaderStateOptions['getSortingColumns']>;
  /** Props for the `span`. */
  props?: Props;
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

  return (_value, extra) => {
    const position = currentSort(options, extra)?.position;
    return position == null ? null : (
      <span className="sort-order" {...options.props}>
        {position + 1}
      </span>
    );
  };
}
