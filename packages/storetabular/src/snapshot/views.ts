import { NONE } from '@rowpipe/common';
import { once } from '../memoize';
import type { Outline } from '../outline/outline';
import { isPlain, type ListedResult, type Result } from '../running/pipeline';
import type { Listing } from '../summary/listing';
import type { TableView } from './types';

export interface PageView {
  start: number;
  end: number;
  view: TableView<unknown>;
  toArray(): unknown[];
}

// Arrays are kept beside what they were built from, so that they stay the same through changes of other state.
const foundArrays = /* @__PURE__ */ new WeakMap<Listing, unknown[]>();
const outlineArrays = /* @__PURE__ */ new WeakMap<Outline, unknown[]>();
const pages = /* @__PURE__ */ new WeakMap<Outline, PageView>();

export function foundRowsOf({ listing }: ListedResult): unknown[] {
  if (!foundArrays.has(listing))
    foundArrays.set(listing, listing.rows.toArray(listing.found.list) as unknown[]);
  return foundArrays.get(listing)!;
}

export function allRowsOf(result: ListedResult): unknown[] {
  const { outline, input } = result;
  if (!outline.loadedRows && isPlain({ ...input.plan, transforms: [] })) return foundRowsOf(result);
  if (!outlineArrays.has(outline))
    outlineArrays.set(outline, outline.loadedRows?.() ?? outline.slice(0, outline.length));
  return outlineArrays.get(outline)!;
}

/** An index as an array's `slice` reads it. */
function toIndex(given: number, length: number): number {
  const index = Math.trunc(given) || 0;
  return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
}

function createPage(result: Result, start: number, end: number): PageView {
  const { outline } = result;
  const length = end - start;
  const view: TableView<unknown> = Object.freeze({
    length,
    slice(from = 0, to = length) {
      const first = toIndex(from, length);
      return outline.slice(start + first, start + Math.max(first, toIndex(to, length)));
    },
    indexOf(row: unknown) {
      const index = outline.indexOf(result.input.plan.fields.idOf(row));
      return index >= start && index < end ? index - start : NONE;
    },
  });
  const isAll = result.stage !== 'first rows' && length === outline.length && !outline.loadedRows;
  return { start, end, view, toArray: once(() => (isAll ? allRowsOf(result) : view.slice())) };
}

/** Some consecutive rows of a result. */
export function pageViewOf(result: Result, start: number, end: number): PageView {
  const known = pages.get(result.outline);
  const page = known?.start === start && known.end === end ? known : createPage(result, start, end);
  pages.set(result.outline, page);
  return page;
}
