import { secondsOf } from '@rowpipe/common';

/**
 * The order of durations, for the `sort` of a column with no `type`. As text, `PT2H` would come before `PT45M`.
 *
 * @example { property: 'took', sort: compareDurations }
 */
export const compareDurations = (a: unknown, b: unknown): number =>
  (secondsOf(a) || 0) - (secondsOf(b) || 0);
