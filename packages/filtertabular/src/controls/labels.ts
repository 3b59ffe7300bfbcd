import type { RuleOperator } from '../text/rules';

/** The texts of the checklist, the range, the conditions and the chips. A `count` comes formatted. */
export interface FilterLabels extends Record<RuleOperator, string> {
  searchValues: string;
  selectAll: string;
  /** Keeps just the values that a search has found. */
  onlyThese: string;
  blanks: string;
  noValues: string;
  /** Under a list that has only some of the values. */
  partialList(count: string): string;
  tooManyValues(count: string): string;
  from: string;
  to: string;
  /** Describes the histogram to screen readers. */
  histogram(min: string, max: string): string;
  and: string;
  or: string;
  /** Names the choice between `and` and `or`. */
  join: string;
  operator(number: string): string;
  value(number: string): string;
  addCondition: string;
  removeCondition(number: string): string;
  /** Names the list of chips. */
  activeFilters: string;
  removeFilter(name: string): string;
  clearAll: string;
  /** In a chip, for the values that are not ticked. */
  except(values: string): string;
  /** In a chip, when no value is ticked. */
  nothing: string;
  /** In a chip, for a condition that none of the controls writes. */
  custom: string;
}

export const ENGLISH: FilterLabels = {
  searchValues: 'Search values',
  selectAll: 'Select all',
  onlyThese: 'Only these',
  blanks: '(Blank)',
  noValues: 'No values',
  partialList: (count) => `These are the ${count} most common values. Search for the others.`,
  tooManyValues: (count) => `A filter can list at most ${count} values. Use a condition instead.`,
  from: 'From',
  to: 'To',
  histogram: (min, max) => `Histogram of the values from ${min} to ${max}`,
  and: 'and',
  or: 'or',
  join: 'Join the conditions with',
  operator: (number) => `Condition ${number}`,
  value: (number) => `Value ${number}`,
  addCondition: 'Add a condition',
  removeCondition: (number) => `Remove condition ${number}`,
  activeFilters: 'Active filters',
  removeFilter: (name) => `Remove ${name}`,
  clearAll: 'Clear all',
  except: (values) => `not ${values}`,
  nothing: 'nothing',
  custom: 'custom filter',
  contains: 'contains',
  notContains: 'does not contain',
  startsWith: 'starts with',
  endsWith: 'ends with',
  equals: 'is',
  notEquals: 'is not',
  above: '>',
  atLeast: '≥',
  below: '<',
  atMost: '≤',
  blank: 'is blank',
  notBlank: 'is not blank',
};
