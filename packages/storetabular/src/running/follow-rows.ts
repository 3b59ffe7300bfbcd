import { finish } from '@rowpipe/common';
import { flatOutline } from '../outline/flat-outline';
import { isComparable } from '../query/found';
import { patchFirstRows, patchFound } from '../query/patch';
import { ChunkedList, EMPTY_LIST } from '../rows/chunked-list';
import { firstRowsResult, isPlain, type Input, type Result } from './pipeline';

/** The most changes that are patched into all the rows, and into the first rows, without a pause. */
const MAX_FOR_ALL_ROWS = 1000;
const MAX_FOR_FIRST_ROWS = 20_000;

export const nothingKnown = (input: Input): Result =>
  firstRowsResult(input, {
    rows: input.placed,
    filter: undefined,
    order: undefined,
    list: EMPTY_LIST,
  });

/** Whether two inputs differ only in some of their rows. */
export const isSameQuery = (a: Input, b: Input): boolean =>
  a.plan === b.plan && a.isExpanded === b.isExpanded && a.placed.isRelatedTo(b.placed);

/** As much of a result as can be carried over at once to a later version of its rows. */
export function followRows(result: Result, input: Input, windowSize: number): Result {
  if (result.input === input) return result;
  if (!isPlain(input.plan) || !isSameQuery(result.input, input)) return nothingKnown(input);
  const { rows, placed, plan } = input;
  const changed = placed.changedSince(result.input.placed);

  if (result.stage !== 'first rows' && changed.length <= MAX_FOR_ALL_ROWS) {
    const found = finish(patchFound(result.listing.found, placed, changed));
    if (!found) return nothingKnown(input);
    const outline = flatOutline(found, rows, plan.fields.parentField);
    return { input, outline, stage: 'all rows', listing: { found, rows, isFlat: true } };
  }

  const known = result.stage === 'first rows' ? result.first : result.listing.found;
  if (changed.length > MAX_FOR_FIRST_ROWS || !isComparable(known, known.list))
    return nothingKnown(input);
  // Twice the window, as some of these rows will leave it.
  const list = ChunkedList.from(known.list.slice(0, Math.min(known.list.length, 2 * windowSize)));
  return firstRowsResult(input, patchFirstRows({ ...known, list }, placed, changed));
}
