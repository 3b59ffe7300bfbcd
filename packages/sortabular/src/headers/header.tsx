import { assertFunction, columnName, type Column, type Props } from '@rowpipe/common';
import type { ReactElement, ReactNode } from 'react';
import { currentSort, type HeaderExtra } from './header-state';
import { order, type OrderOptions } from './order';

export interface HeaderOptions extends Omit<OrderOptions, 'props'> {
  /** The result of `sort()`. Without it, the header only shows the state. */
  sortable?: (value: unknown, extra: HeaderExtra) => object;
  props?: { container?: Props; value?: Props; order?: Props };
  /** Replaces the stylesheet's arrow. A function gets `'asc'`, `'desc'` or `undefined`. */
  icon?: ReactNode | ((direction: string | undefined) => ReactNode);
  i18n?: {
    /** The button's accessible name. @default (name) => `Sort by ${name}` */
    sortBy?: (columnName: string) => string;
  };
}

function drawButton(
  { 'aria-sort': ariaSort, ...props }: Props,
  label: string,
  icon: ReactNode,
): ReactElement {
  // `aria-sort` is valid only on the header cell, whose props a formatter cannot set.
  let cell: Element | null | undefined;
  function markCell(button: HTMLElement | null): void {
    if (!ariaSort) return;
    cell?.removeAttribute('aria-sort');
    cell = button?.closest('th, [role="columnheader"]');
    cell?.setAttribute('aria-sort', `${ariaSort}`);
  }
  return (
    <span ref={markCell} role="button" aria-label={label} {...props}>
      {(props.children as ReactNode) ?? icon}
    </span>
  );
}

/**
 * A header formatter that draws the label, the column's priority and a sort button. The cell
 * itself stays free for `reset`.
 *
 * @example { header: { formatters: [header({ sortable, getSortingColumns })] } }
 */
export function header(
  options: HeaderOptions,
): (value: unknown, extra: HeaderExtra) => ReactElement {
  assertFunction('header', 'getSortingColumns', options?.getSortingColumns);
  const { sortable, props, icon, i18n } = options;
  const { sortBy = (name: string) => `Sort by ${name}` } = i18n ?? {};
  const drawOrder = order({ ...options, props: props?.order });

  return (value, extra) => {
    const name = typeof value === 'string' ? value : (columnName(extra.column) ?? '');
    const canSort = (extra.column as Column | undefined)?.sortable !== false;
    const drawnIcon = canSort && icon !== undefined && (
      <span className="sort-icon" aria-hidden>
        {typeof icon === 'function' ? icon(currentSort(options, extra)?.direction) : icon}
      </span>
    );
    return (
      <div className="sort-container" {...props?.container}>
        <span className="sort-value" {...props?.value}>
          {value as ReactNode}
        </span>
        {drawOrder(value, extra)}
        {sortable && canSort
          ? drawButton(sortable(value, extra) as Props, sortBy(name), drawnIcon)
          : drawnIcon}
      </div>
    );
  };
}
