'use client';

import { assertCount, joinClassNames, withLabels } from '@rowpipe/common';
import { useId, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { pageInfo } from '../page-info';
import { assertPageOptions, type PageOptions } from '../page-options';
import { resizePage } from '../resize-page';
import { ENGLISH, type PaginationLabels } from './labels';
import { pageNumbers } from './page-numbers';

type Step = 'first' | 'previous' | 'next' | 'last';

export interface PaginationProps
  extends PageOptions, Omit<HTMLAttributes<HTMLElement>, 'onChange'> {
  /** The number of rows on all pages. Leave it out if it is not known. */
  total?: number;
  /** With no `total`: whether there is a page after this one. @default true */
  hasNext?: boolean;
  /** Called once for each action, with the page and the size together. */
  onChange(next: PageOptions): void;
  /** The sizes to offer. `0` is All, and `[]` hides the list. @default [10, 25, 50, 100] */
  perPageOptions?: readonly number[];
  /** How many pages to show on each side of the current one. @default 1 */
  siblings?: number;
  /** The language of the numbers. Set it when a server renders too. @default the user's */
  locale?: string;
  i18n?: Partial<PaginationLabels>;
  /** What the four step buttons show. `null` removes a button. */
  icons?: Partial<Record<Step, ReactNode>>;
}

const ICONS = { first: '«', previous: '‹', next: '›', last: '»' };
const SIZES = [10, 25, 50, 100];

/**
 * Numbered pages, steps, the page size, and which rows are shown.
 *
 * @example <Pagination page={page} perPage={perPage} total={rows.length} onChange={setPaging} />
 */
export function Pagination({
  page: wantedPage,
  perPage,
  total,
  hasNext = true,
  onChange,
  perPageOptions = SIZES,
  siblings = 1,
  locale,
  i18n,
  icons,
  className,
  ...props
}: PaginationProps): ReactElement {
  assertPageOptions('Pagination', { page: wantedPage, perPage });
  assertCount('Pagination', 'siblings', siblings);
  const sizeId = useId();
  const labels = withLabels(ENGLISH, i18n);
  const { format } = new Intl.NumberFormat(locale);

  const isOpenEnded = total == null;
  const info = pageInfo({ page: wantedPage, perPage, total: total ?? Number.MAX_SAFE_INTEGER });
  const { page, from, to } = info;
  const lastPage = isOpenEnded ? Math.min(page + Number(hasNext), info.pageCount) : info.pageCount;
  const sizes = perPageOptions.includes(perPage)
    ? perPageOptions
    : [...perPageOptions, perPage].sort((a, b) => (a || Infinity) - (b || Infinity));

  function describeRange(): string {
    if (total === 0) return labels.empty;
    if (!isOpenEnded) return labels.range(format(from), format(to), format(total));
    // Only a page with another after it is known to be full.
    return lastPage > page
      ? labels.range(format(from), format(to), undefined)
      : labels.page(format(page));
  }

  function goTo(target: number): void {
    if (target !== page && target >= 1 && target <= lastPage) onChange({ page: target, perPage });
  }

  function drawStep(step: Step, target: number): ReactNode {
    const icon = icons?.[step] === undefined ? ICONS[step] : icons[step];
    // A `disabled` button would drop the focus on reaching the last page.
    const isDisabled = target === page || target < 1 || target > lastPage;
    return (
      icon !== null && (
        <button
          type="button"
          className={`pagination-${step}`}
          aria-label={labels[step]}
          aria-disabled={isDisabled}
          onClick={() => goTo(target)}
        >
          {icon}
        </button>
      )
    );
  }

  return (
    <nav
      aria-label={labels.pagination}
      className={joinClassNames('rowpipe-pagination', className)}
      {...props}
    >
      {perPageOptions.length > 0 && (
        <span className="pagination-size">
          <label htmlFor={sizeId}>{labels.perPage}</label>
          <select
            id={sizeId}
            value={perPage}
            onChange={({ target }) =>
              onChange(resizePage({ page, perPage, nextPerPage: Number(target.value) }))
            }
          >
            {sizes.map((size) => (
              <option key={size} value={size}>
                {size === 0 ? labels.all : format(size)}
              </option>
            ))}
          </select>
        </span>
      )}
      <span className="pagination-range" aria-live="polite" aria-atomic>
        {describeRange()}
      </span>
      <span className="pagination-pages">
        {drawStep('first', 1)}
        {drawStep('previous', page - 1)}
        {pageNumbers(page, lastPage, siblings).map((slot) =>
          typeof slot === 'number' ? (
            <button
              key={slot}
              type="button"
              className="pagination-page"
              aria-label={labels.page(format(slot))}
              aria-current={slot === page ? 'page' : undefined}
              onClick={() => goTo(slot)}
            >
              {format(slot)}
            </button>
          ) : (
            <span key={slot} className="pagination-gap" aria-hidden>
              …
            </span>
          ),
        )}
        {drawStep('next', page + 1)}
        {!isOpenEnded && drawStep('last', lastPage)}
      </span>
    </nav>
  );
}
