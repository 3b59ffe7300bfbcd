// Conditions as a form shows them: an operator, and the text that was typed beside it.
import { escapeRegExp, getField, isRecord, literalOf, type Fields } from '@rowpipe/common';
import { formatFilter, UNWRITABLE } from './format-filter';
import { BLANK, NOT_BLANK, parseFilter, type ColumnFilter, type Options } from './parse-filter';

const SYMBOLS = {
  atLeast: '>=',
  atMost: '<=',
  notEquals: '<>',
  above: '>',
  below: '<',
  equals: '=',
} as const;

/** What stands before and after the text in a pattern. */
const ANCHORS = {
  startsWith: ['^', ''],
  endsWith: ['', '$'],
  contains: ['', ''],
} as const;

export type RuleOperator =
  keyof typeof SYMBOLS | keyof typeof ANCHORS | 'notContains' | 'blank' | 'notBlank';

export interface Rule {
  operator: RuleOperator;
  text: string;
}

export interface Rules {
  join: 'and' | 'or';
  rules: readonly Rule[];
}

export const takesText = (operator: RuleOperator): boolean =>
  operator !== 'blank' && operator !== 'notBlank';

const patternOf = (text: string, [start, end]: readonly [string, string]): Fields => ({
  $regex: `${start}${escapeRegExp(text)}${end}`,
  $options: 'i',
});

/** A rule with no text yet has no condition. */
export function parseRule({ operator, text }: Rule, options: Options): ColumnFilter {
  if (operator === 'blank') return { condition: BLANK };
  if (operator === 'notBlank') return { condition: NOT_BLANK };
  if (text.trim() === '') return {};
  if (operator === 'notContains') return { condition: { $not: patternOf(text, ANCHORS.contains) } };
  if (operator === 'contains' || operator === 'startsWith' || operator === 'endsWith')
    return { condition: patternOf(text, ANCHORS[operator]) };
  // The space keeps a text such as `=5` from joining the symbol.
  return parseFilter(`${SYMBOLS[operator]} ${text}`, options);
}

/** The `where` that rules stand for. Those that are empty or invalid are left out. */
export function whereOfRules({ join, rules }: Rules, property: string, options: Options): Fields {
  const conditions = rules
    .map((rule) => parseRule(rule, options).condition)
    .filter((condition) => condition !== undefined);
  const parts = conditions.map((condition) => ({ [property]: condition }));
  if (parts.length < 2) return parts[0] ?? {};
  if (join === 'or') return { $and: [{ $or: parts }] };
  const operators = conditions.flatMap(Object.keys);
  const canMerge = new Set(operators).size === operators.length;
  return canMerge ? { [property]: Object.assign({}, ...conditions) } : { $and: parts };
}

function ruleOfPattern(condition: unknown): Rule | undefined {
  const pattern = getField(condition, '$regex');
  if (typeof pattern !== 'string' || getField(condition, '$options') !== 'i') return undefined;
  const literal = literalOf(pattern);
  if (!literal || (literal.atStart && literal.atEnd)) return undefined;
  const { text, atStart, atEnd } = literal;
  if (atStart) return { operator: 'startsWith', text };
  return { operator: atEnd ? 'endsWith' : 'contains', text };
}

function rulesOfText(written: string): Rule[] {
  if (written === '=') return [{ operator: 'blank', text: '' }];
  if (written === '<>') return [{ operator: 'notBlank', text: '' }];
  const symbol = Object.entries(SYMBOLS).find(([, start]) => written.startsWith(start));
  if (symbol)
    return [{ operator: symbol[0] as RuleOperator, text: written.slice(symbol[1].length) }];
  const [from, to] = written.split('..') as [string, string?];
  if (to === undefined) return [{ operator: 'equals', text: written }];
  const ends: Rule[] = [
    { operator: 'atLeast', text: from },
    { operator: 'atMost', text: to },
  ];
  return ends.filter(({ text }) => text !== '');
}

/** One condition for each operator. A pattern keeps its options. */
const splitOperators = ({ $options, ...condition }: Fields): Fields[] =>
  Object.entries(condition).map(([name, operand]) => ({
    [name]: operand,
    ...(name === '$regex' && { $options }),
  }));

function allOrNone(lists: (Rule[] | undefined)[]): Rule[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as Rule[][]).flat();
}

function rulesOfCondition(given: unknown, options: Options): Rule[] | undefined {
  const condition = isRecord(given) ? given : { $eq: given };
  const written = formatFilter({ condition }, options);
  if (written !== UNWRITABLE) return rulesOfText(written);

  const parts = splitOperators(condition);
  if (parts.length > 1) return allOrNone(parts.map((part) => rulesOfCondition(part, options)));
  const negated = ruleOfPattern(condition.$not);
  if (negated?.operator === 'contains') return [{ ...negated, operator: 'notContains' }];
  const rule = ruleOfPattern(condition);
  return rule && [rule];
}

/** The rules that a column's own `where` stands for, if rules can say it. */
export function rulesOfWhere(where: Fields, property: string, options: Options): Rules | undefined {
  const { $and = [], ...rest } = where;
  const parts = [rest, ...[$and].flat()].filter((part) => Object.keys(part as Fields).length > 0);
  const rulesOfPart = (part: unknown): Rule[] | undefined =>
    isRecord(part) && Object.keys(part).join() === property
      ? rulesOfCondition(part[property], options)
      : undefined;

  const choices = parts.length === 1 ? getField(parts[0], '$or') : undefined;
  if (!Array.isArray(choices)) {
    const rules = allOrNone(parts.map(rulesOfPart));
    return rules && { join: 'and', rules };
  }
  const rules = allOrNone(choices.map((choice) => singleRule(rulesOfPart(choice))));
  return rules && { join: 'or', rules };
}

/** Rules that all have to hold cannot be one side of an "or". */
function singleRule(rules: Rule[] | undefined): Rule[] | undefined {
  return rules?.length === 1 ? rules : undefined;
}
