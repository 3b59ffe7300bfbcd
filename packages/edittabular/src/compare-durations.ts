import { secondsOf } from '@rowpipe/common';

/**
 * The order of durations, for a column's `sort`. As text, `PT2H` would come before `PT45M`.
 *
 * @example { property: 'took', type: 'duration', sort: compareDurations }
 */
export const compareDurations = (a: unknown, b: unknown): number =>
  (secondsOf(a) || 0) - (secondsOf(b) || 0);
