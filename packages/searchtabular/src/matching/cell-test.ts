import { toText, type Column } from '@rowpipe/common';
import { infix } from '../strategies/infix';
import type { CellMatchingOptions, CellText } from '../types';
import { containsIgnoringCase } from './contains-ignoring-case';
import { lowerCase, mapItems, prepareTerm, withDefaults } from './prepare-text';

export type CellTest<Row> = (value: unknown, column: Column<Row>) => boolean;

const castToText = (value: unknown): unknown => mapItems(value, toText);

/** Does all the work that depends on the term and the options, once. */
export function compileCellTest<Row>(
  term: unknown,
  options: CellMatchingOptions<Row>,
): CellTest<Row> {
  const castingStrategy = options.castingStrategy ?? castToText;
  const { strategy, transform } = withDefaults(options);
  const prepared = prepareTerm(term, options);

  const isDefault = castingStrategy === castToText && strategy === infix && transform === lowerCase;
  if (isDefault && prepared !== '') return containsIgnoringCase(toText(prepared));

  const matcher = strategy(prepared);
  return (value, column) =>
    value != null &&
    matcher.evaluate(mapItems(castingStrategy(value, column), transform) as CellText);
}
