import {
  assertFunction,
  foldAccents,
  foldForSearch,
  foldVariants,
  type Column,
} from '@rowpipe/common';
import { infix } from '../strategies/infix';
import type { MatchingOptions, Strategy, TextTransform } from '../types';

export const lowerCase: TextTransform = (text) =>
  typeof text === 'string' ? foldVariants(text).toLowerCase() : text;

/** The options with a column's own strategy, if it has one. */
export function forColumn<Row, Options extends MatchingOptions>(
  options: Options,
  { searchStrategy }: Column<Row>,
): Options {
  if (searchStrategy === undefined) return options;
  assertFunction('search', 'column.searchStrategy', searchStrategy);
  return { ...options, strategy: searchStrategy };
}

export function withDefaults(options: MatchingOptions): {
  strategy: Strategy;
  transform: TextTransform;
} {
  const transform = options.transform === foldAccents ? foldForSearch : options.transform;
  return { strategy: options.strategy ?? infix, transform: transform ?? lowerCase };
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
export function prepareTerm(term: unknown, options: MatchingOptions): string {
  const isKept = typeof term === 'object' || (options.strategy && options.transform);
  return mapItems(isKept ? term : String(term), withDefaults(options).transform) as string;
}

export function assertMatchingOptions(caller: string, options: MatchingOptions): void {
  for (const option of ['strategy', 'transform'] as const) {
    if (options[option] != null) assertFunction(caller, option, options[option]);
  }
}
