import { assertFunction, type Formatter } from '@rowpipe/common';

/**
 * Chains formatters, first to last, into one.
 *
 * @example evaluateFormatters([trim, capitalise])(' oak', extra) // 'Oak'
 */
export function evaluateFormatters<Extra>(
  formatters: readonly Formatter<Extra>[] = [],
): (value: unknown, extra?: Extra) => unknown {
  return (value, extra) =>
    formatters.reduce((formatted, formatter) => {
      assertFunction('evaluateFormatters', 'item of formatters', formatter);
      return formatter(formatted, extra as Extra);
    }, value);
}
