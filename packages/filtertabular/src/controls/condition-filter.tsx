'use client';

import { withLabels, type ColumnType } from '@rowpipe/common';
import { useId, useRef, type ReactElement } from 'react';
import { parseRule, takesText, type Rule, type RuleOperator } from '../text/rules';
import { classNameOf, valueOptionsOf, type ColumnControlProps } from './control-props';
import { ENGLISH } from './labels';
import { useRules } from './use-rules';

export type ConditionFilterProps<Row> = ColumnControlProps<Row>;

const FOR_WORDS: RuleOperator[] = [
  'contains',
  'notContains',
  'equals',
  'notEquals',
  'startsWith',
  'endsWith',
  'blank',
  'notBlank',
];
const FOR_AMOUNTS: RuleOperator[] = [
  'equals',
  'notEquals',
  'above',
  'atLeast',
  'below',
  'atMost',
  'blank',
  'notBlank',
];
const ORDERED: readonly (ColumnType | undefined)[] = [
  'number',
  'date',
  'datetime',
  'time',
  'duration',
];

/** Well within what a server accepts. */
const MAX_RULES = 10;

/**
 * Keeps the rows that meet all, or any, of a few conditions on one column.
 *
 * @example <ConditionFilter property="age" label="Age" column={{ type: 'number' }} where={where} onChange={setWhere} />
 */
export function ConditionFilter<Row>(props: ConditionFilterProps<Row>): ReactElement {
  const labels = withLabels(ENGLISH, props.i18n);
  const options = valueOptionsOf(props);
  const operators = ORDERED.includes(options.column.type) ? FOR_AMOUNTS : FOR_WORDS;
  const blankRule = { operator: operators[0]!, text: '' };
  const [{ join, rules: saved }, change] = useRules(props);
  const rules = saved.length > 0 ? saved : [blankRule];
  const joinName = useId();
  const element = useRef<HTMLFieldSetElement>(null);

  function remove(index: number): void {
    change({ join, rules: rules.filter((_, other) => other !== index) });
    element.current!.querySelector('select')!.focus();
  }

  function drawRule(rule: Rule, index: number): ReactElement {
    const number = (index + 1).toLocaleString(props.locale);
    const edit = (part: Partial<Rule>): void =>
      change({ join, rules: rules.map((one) => (one === rule ? { ...rule, ...part } : one)) });
    return (
      <div key={index} className="filter-rule">
        <select
          aria-label={labels.operator(number)}
          value={rule.operator}
          onChange={({ target }) => edit({ operator: target.value as RuleOperator })}
        >
          {[...new Set([...operators, rule.operator])].map((operator) => (
            <option key={operator} value={operator}>
              {labels[operator]}
            </option>
          ))}
        </select>
        {takesText(rule.operator) && (
          <input
            aria-label={labels.value(number)}
            aria-invalid={parseRule(rule, options).isInvalid}
            autoComplete="off"
            value={rule.text}
            onChange={({ target }) => edit({ text: target.value })}
          />
        )}
        {rules.length > 1 && (
          <button
            type="button"
            className="filter-remove"
            aria-label={labels.removeCondition(number)}
            onClick={() => remove(index)}
          />
        )}
      </div>
    );
  }

  return (
    <fieldset ref={element} className={classNameOf('conditions', props.className)}>
      <legend className="filter-label">{props.label}</legend>
      {rules.map(drawRule)}
      <div className="filter-join">
        <button
          type="button"
          aria-disabled={rules.length >= MAX_RULES || undefined}
          onClick={() =>
            rules.length < MAX_RULES && change({ join, rules: [...rules, { ...blankRule }] })
          }
        >
          {labels.addCondition}
        </button>
        {rules.length > 1 && (
          <span role="radiogroup" aria-label={labels.join}>
            {(['and', 'or'] as const).map((word) => (
              <label key={word}>
                <input
                  type="radio"
                  name={joinName}
                  checked={join === word}
                  onChange={() => change({ join: word, rules })}
                />
                {labels[word]}
              </label>
            ))}
          </span>
        )}
      </div>
    </fieldset>
  );
}
