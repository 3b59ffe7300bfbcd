import { assertFunction } from '@rowpipe/common';
import { infix } from '../strategies/infix';
import type { MatchingOptions, Strategy, TextTransform } from '../types';

export const lowerCase: TextTransform = (text) =>
  typeof text === 'string' ? text.toLowerCase() : text;

export function withDefaults(options: MatchingOptions): {
  strategy: Strategy;
  transform: TextTransform;
} {
  return { strategy: options.strategy ?? infix, transform: options.transform ?? lowerCase };
}

/** Applies `convert` to a value, or to each item of an array, however nested. */
export function mapItems(value: unknown, convert: (item: never) => unknown): unknown {
  // A custom `castingStrategy` decides the type of the items, and `convert` is written to match.
  return Array.isArray(value)
    ? value.map((item) => mapItems(item, convert))
    : convert(value as never);
}

/**
 * The term as the strategy gets it. Numbers become text, unless the user supplies both a strategy
 * and a transform: such a pair can search with terms of any type, a range for one.
 */
export function prepareTerm(term: unknown, { strategy, transform }: MatchingOptions): string {
  const isKept = typeof term === 'object' || (strategy && transform);
  return mapItems(isKept ? term : String(term), transform ?? lowerCase) as string;
}

export function assertMatchingOptions(caller: string, options: MatchingOptions): void {
  for (const option of ['strategy', 'transform'] as const) {
    if (options[option] != null) assertFunction(caller, option, options[option]);
  }
}
