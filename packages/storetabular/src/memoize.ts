import { haveSameItems, isEqual } from '@rowpipe/common';

/** Remembers the result for the last arguments. */
export function memoize<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
  areSame: (a: NoInfer<Args>, b: NoInfer<Args>) => boolean = haveSameItems,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    last = { args, result: last && areSame(last.args, args) ? last.result : compute(...args) };
    return last.result;
  };
}

/** As `memoize`, for arguments that may be written inline, and so are compared in depth. */
export const memoizeDeeply = <Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): ((...args: Args) => Result) => memoize(compute, isEqual);

/** Computes a value when it is first asked for. */
export const once = <Result>(compute: () => Result): (() => Result) => memoize(compute);
