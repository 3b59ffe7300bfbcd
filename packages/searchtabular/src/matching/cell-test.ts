import { toText, type Column, type DisplayOptions, type Probe } from '@rowpipe/common';
import { infix } from '../strategies/infix';
import type { CellMatchingOptions, CellText } from '../types';
import { containsIgnoringCase } from './contains-ignoring-case';
import { forColumn, lowerCase, mapItems, prepareTerm, withDefaults } from './prepare-text';
import { searchedTexts } from './searched-texts';

const castToText = (value: unknown): unknown => mapItems(value, toText);

/** Does all the work that depends on the term and the options, once. */
function compileTest<Row>(
  term: unknown,
  column: Column<Row>,
  options: CellMatchingOptions<Row>,
): Omit<Probe, 'field'> {
  const castingStrategy = options.castingStrategy ?? castToText;
  const { strategy, transform } = withDefaults(options);
  const prepared = prepareTerm(term, options);

  const needle = castingStrategy === castToText && strategy === infix ? toText(prepared) : '';
  const text = needle ? { needle, transform } : undefined;
  if (text && transform === lowerCase) return { test: containsIgnoringCase(needle), text };

  const matcher = strategy(prepared);
  return {
    test: (value) =>
      value != null &&
      matcher.evaluate(mapItems(castingStrategy(value, column), transform) as CellText),
    text,
  };
}

/** Formatting a column is slow, and of no use if the term has letters that none of its words has. */
function canHold(vocabulary: string | undefined, text: Probe['text']): boolean {
  if (vocabulary === undefined || !text) return true;
  const known = text.transform(vocabulary);
  return (text.needle.match(/\p{L}+/gu) ?? []).every((letters) => known.includes(letters));
}

/** The tests of one column for one term. A row matches if it passes any. */
export function compileProbes<Row>(
  term: unknown,
  column: Column<Row>,
  options: CellMatchingOptions<Row> & DisplayOptions,
): Probe[] {
  const test = compileTest(term, column, forColumn(options, column));
  const isOneWord = test.text !== undefined && !/\s/.test(test.text.needle);
  return searchedTexts(column, options, isOneWord)
    .filter(({ vocabulary }) => canHold(vocabulary, test.text))
    .map(({ field }) => ({ field, ...test }));
}
