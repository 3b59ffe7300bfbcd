import {
  cellModels,
  MATCHING,
  narrows,
  type Column,
  type DisplayOptions,
  type Probe,
  type Strategy,
  type Where,
} from '@rowpipe/common';
import { splitWhere } from 'filtertabular/internal';
import {
  askedTerms,
  assertMatchingOptions,
  compileSteps,
  queryPairs,
} from 'searchtabular/internal';
import type { TableState } from '../state/table-state';

export type RowTest = (row: unknown) => boolean;

/** For each word of a search, a probe for each text that it is sought in. */
export type Words = readonly (readonly Probe[])[];

/** A search and conditions, compiled. */
export interface Filter {
  where: RowTest | undefined;
  words: Words;
  /** Both together, for one row. */
  test: RowTest;
}

/** A column with more different values than this gains little from remembering answers. */
const MAX_REMEMBERED = 4096;

/** Tests each different text once, as dates and fuzzy words are slow to test, and often repeated. */
function remembering(probe: Probe): Probe {
  const answers = new Map<string, boolean>();
  let hits = 0;
  return {
    ...probe,
    test(value) {
      const isFull = answers.size === MAX_REMEMBERED;
      if (typeof value !== 'string' || (isFull && hits < MAX_REMEMBERED)) return probe.test(value);
      const known = answers.get(value);
      if (known !== undefined) {
        hits++;
        return known;
      }
      const answer = Boolean(probe.test(value));
      if (!isFull) answers.set(value, answer);
      return answer;
    },
  };
}

export const passes = ({ field, test }: Probe, row: unknown): boolean => test(field.read(row));

export function compileConditions(
  where: Where | null,
  columns: readonly Column[],
  display: DisplayOptions,
): RowTest | undefined {
  const split = splitWhere(where ?? {}, cellModels('filter', { ...display, columns }));
  const { testLogic } = split;
  const probes = split.probes.map(remembering);
  if (probes.length === 0) return testLogic;
  return (row) => probes.every((probe) => passes(probe, row)) && (!testLogic || testLogic(row));
}

export function compileSearch(
  search: TableState['search'],
  columns: readonly Column[],
  display: DisplayOptions,
  strategy: Strategy | undefined,
): Words {
  assertMatchingOptions('search', { strategy });
  const terms = askedTerms(queryPairs('search', search), MATCHING.words);
  return compileSteps(terms, { ...display, ...MATCHING, columns, strategy }).map((probes) =>
    probes.map((probe) => (probe.text ? probe : remembering(probe))),
  );
}

/** Returns nothing if every row passes. */
export function joinFilter(where: RowTest | undefined, words: Words): Filter | undefined {
  if (!where && words.length === 0) return undefined;
  const test: RowTest = (row) =>
    (!where || where(row)) && words.every((probes) => probes.some((probe) => passes(probe, row)));
  return { where, words, test };
}

/** How many cells of a row a filter may have to read for one word. */
export const widthOf = ({ words }: Filter): number => Math.max(1, words[0]?.length ?? 0);

/** Whether all the rows that pass a filter have passed an earlier one, as after one more letter. */
export const isNarrower = (filter: Filter, earlier: Filter): boolean =>
  (!earlier.where || earlier.where === filter.where) &&
  earlier.words.every((old) => filter.words.some((probes) => narrows(probes, old)));
