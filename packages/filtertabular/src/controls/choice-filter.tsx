'use client';

import { assertArray, toText } from '@rowpipe/common';
import { useState, type ReactElement, type ReactNode } from 'react';
import { keyOfChoice } from './choices';
import { classNameOf, emit, operandOf, type FilterControlProps } from './control-props';

export interface Choice {
  value: unknown;
  /** @default the value's text */
  label?: ReactNode;
  count?: number;
}

export interface ChoiceFilterProps<Row> extends FilterControlProps<Row> {
  /** The values to offer. The result of `facets` fits. */
  options: readonly Choice[];
  /** The language of the counts. Set it when a server renders too. @default the user's */
  locale?: string;
}

/**
 * Keeps the rows that have one of the ticked values. With none ticked, it keeps all.
 *
 * @example <ChoiceFilter property="kind" label="Kind" options={facets({ property: 'kind' })(rows)} where={where} onChange={setWhere} />
 */
export function ChoiceFilter<Row>(props: ChoiceFilterProps<Row>): ReactElement {
  const { options, locale } = props;
  assertArray('ChoiceFilter', 'options', options);
  const [lastToggled, setLastToggled] = useState<[key: string, value: unknown][]>([]);
  const operand = operandOf(props, '$in');
  const ticked = new Map(
    (Array.isArray(operand) ? operand : []).map((value) => [keyOfChoice(value), value]),
  );
  const counts = new Intl.NumberFormat(locale);

  const choices = new Map(options.map((choice) => [keyOfChoice(choice.value), choice]));
  // A ticked value that is no longer offered has to stay, or it could not be unticked; and then
  // it has the focus.
  for (const [key, value] of [...ticked, ...lastToggled])
    if (!choices.has(key)) choices.set(key, { value });

  function toggle(key: string, value: unknown): void {
    setLastToggled([[key, value]]);
    const next = new Map(ticked);
    if (!next.delete(key)) next.set(key, value);
    emit(props, next.size === 0 ? {} : { $in: [...next.values()] });
  }

  return (
    <fieldset className={classNameOf('choice', props.className)}>
      <legend className="filter-label">{props.label}</legend>
      <div className="filter-options">
        {Array.from(choices, ([key, { value, label, count }]) => (
          <label key={key}>
            <input type="checkbox" checked={ticked.has(key)} onChange={() => toggle(key, value)} />
            <span>{label ?? toText(value)}</span>{' '}
            {count !== undefined && <span className="filter-count">{counts.format(count)}</span>}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
