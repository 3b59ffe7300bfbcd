import { lowerBound } from '@rowpipe/common';
import { pageInfo, type PageOptions } from 'pagetabular/rows';
import type { Outline } from './outline/outline';

/** Who cuts a table's pages, and what is known of their number. */
export type PagingMode =
  /** The rows of all pages are here. `isFinal` is false while they are being loaded or worked out. */
  | { type: 'local'; isCounted: boolean; isFinal: boolean; byRoots: boolean }
  /** The rows here are one page, which a server or the owner has cut by its number. */
  | { type: 'numbered'; total: number | undefined; isFinal: boolean; hasNext: boolean }
  /** The source steps from page to page, and says which one it has reached. */
  | { type: 'stepped'; page: number; hasNext: boolean };

export interface Page extends PageOptions {
  /** The number of rows or roots on all pages, if that is known. */
  total: number | undefined;
  hasNext: boolean;
  /** The part of the outline that is shown. */
  start: number;
  end: number;
}

/** The count of the rows before says nothing of those that are on their way, so only a final one moves the page. */
function pageInRange(wanted: PageOptions, total: number | undefined, isFinal: boolean): number {
  if (!isFinal || total === undefined) return Math.max(1, wanted.page);
  return pageInfo({ ...wanted, total }).page;
}

function localPage(
  { isCounted, isFinal, byRoots }: Extract<PagingMode, { type: 'local' }>,
  wanted: PageOptions,
  outline: Pick<Outline, 'length' | 'roots'>,
): Page {
  const { perPage } = wanted;
  const roots = byRoots ? outline.roots : undefined;
  const known = roots?.length ?? outline.length;
  const total = isCounted ? known : undefined;
  const page = pageInRange(wanted, total, isFinal);
  const { offset, to } = pageInfo({ page, perPage, total: total ?? Number.MAX_SAFE_INTEGER });
  const indexOf = (unit: number): number =>
    unit === 0 ? 0 : unit >= known ? outline.length : (roots?.at(unit) ?? unit);
  const hasNext = perPage > 0 && page * perPage < known;
  return { page, perPage, total, hasNext, start: indexOf(offset), end: indexOf(to) };
}

/** The page to show when `wanted` is asked for. */
export function pageOf(
  mode: PagingMode,
  wanted: PageOptions,
  outline: Pick<Outline, 'length' | 'roots'>,
): Page {
  if (mode.type === 'local') return localPage(mode, wanted, outline);
  const whole = { perPage: wanted.perPage, hasNext: mode.hasNext, start: 0, end: outline.length };
  if (mode.type === 'stepped') return { ...whole, page: mode.page, total: undefined };
  return { ...whole, page: pageInRange(wanted, mode.total, mode.isFinal), total: mode.total };
}

/** The page that shows the row at an index of the outline. */
export function pageAt(
  mode: PagingMode,
  shown: PageOptions,
  outline: Outline,
  index: number,
): number {
  if (mode.type !== 'local' || shown.perPage === 0) return shown.page;
  const roots = mode.byRoots ? outline.roots : undefined;
  const unit = roots ? lowerBound(1, roots.length, (root) => roots.at(root)! <= index) - 1 : index;
  return Math.floor(unit / shown.perPage) + 1;
}
