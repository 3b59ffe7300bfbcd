import { toText, type Column, type Probe } from '@rowpipe/common';
import { infix } from '../strategies/infix';
import type { CellMatchingOptions, CellText } from '../types';
import { containsIgnoringCase } from './contains-ignoring-case';
import { lowerCase, mapItems, prepareTerm, withDefaults } from './prepare-text';

const castToText = (value: unknown): unknown => mapItems(value, toText);

/** Does all the work that depends on the term and the options, once, and gives each column's test. */
export function compileCellTest<Row>(
  term: unknown,
  options: CellMatchingOptions<Row>,
): (column: Column<Row>) => Omit<Probe, 'field'> {
  const castingStrategy = options.castingStrategy ?? castToText;
  const { strategy, transform } = withDefaults(options);
  const prepared = prepareTerm(term, options);

  const needle = castingStrategy === castToText && strategy === infix ? toText(prepared) : '';
  const text = needle ? { needle, transform } : undefined;
  if (text && transform === lowerCase) {
    const test = containsIgnoringCase(needle);
    return () => ({ test, text });
  }

  const matcher = strategy(prepared);
  return (column) => ({
    test: (value) =>
      value != null &&
      matcher.evaluate(mapItems(castingStrategy(value, column), transform) as CellText),
    text,
  });
}
