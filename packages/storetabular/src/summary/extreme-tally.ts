import { inSteps, type ColumnValues, type Work } from '@rowpipe/common';
import { valuesAt, type Members, type Tally } from './tally';

/**
 * The lowest (`end` 0) or the highest value. Of values that tie, such as one day in two forms, it is
 * the first in the rows' order. The rows are read again only when that value goes, or gets a rival.
 */
export function extremeTally({ extent }: ColumnValues, end: 0 | 1): Tally {
  const bestOf = (values: readonly unknown[]): unknown => extent(values)?.[end];
  const isAsGood = (value: unknown, other: unknown): boolean =>
    Object.is(bestOf([value, other]), value);

  let isKnown = false;
  let best: unknown;
  let isBestGone = false;
  let added: unknown[] = [];

  /** No value is better than `bound`, so the scan ends at the first that is as good. */
  function* scan({ list, values }: Members, bound: unknown): Work<unknown> {
    let found: unknown;
    for (const chunk of list.chunks) {
      const own = valuesAt(chunk, values);
      found = bestOf(found === undefined ? own : [found, ...own]);
      if (found !== undefined && bound !== undefined && isAsGood(found, bound)) break;
      yield;
    }
    return found;
  }

  function* follow(members: Members): Work<unknown> {
    let next = best;
    yield* inSteps(added.length, (from, to) => {
      next = bestOf([...(next === undefined ? [] : [next]), ...added.slice(from, to)]);
    });
    let isInDoubt = isBestGone && Object.is(next, best);
    yield* inSteps(added.length, (from, to) => {
      isInDoubt ||= added
        .slice(from, to)
        .some((value) => !Object.is(value, next) && isAsGood(value, next));
    });
    return isInDoubt ? yield* scan(members, next) : next;
  }

  return {
    add(value) {
      if (isKnown) added.push(value);
    },
    remove(value) {
      isBestGone ||= Object.is(value, best);
      // A value that came and went since the last outcome must not count.
      if (added.includes(value)) isKnown = false;
    },
    *outcome(members) {
      best = yield* isKnown ? follow(members) : scan(members, undefined);
      isKnown = true;
      isBestGone = false;
      added = [];
      return { result: best ?? null };
    },
  };
}
