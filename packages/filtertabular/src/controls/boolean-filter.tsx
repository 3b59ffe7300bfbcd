'use client';

import { getField } from '@rowpipe/common';
import { useId, type ReactElement } from 'react';
import { classNameOf, emit, operandOf, type FilterControlProps } from './control-props';

export interface BooleanFilterProps<Row> extends FilterControlProps<Row> {
  /** @default { any: 'Any', yes: 'Yes', no: 'No' } */
  i18n?: { any?: string; yes?: string; no?: string };
}

/**
 * Keeps the rows where a value is `true`, or those where it is `false`.
 *
 * @example <BooleanFilter property="paid" label="Paid" where={where} onChange={setWhere} />
 */
export function BooleanFilter<Row>(props: BooleanFilterProps<Row>): ReactElement {
  const { where, property, i18n } = props;
  const chosen = operandOf(props, '$eq') ?? getField(where, property);
  const id = useId();

  return (
    <div className={classNameOf('boolean', props.className)}>
      <label className="filter-label" htmlFor={id}>
        {props.label}
      </label>
      <select
        id={id}
        value={typeof chosen === 'boolean' ? String(chosen) : ''}
        onChange={({ target: { value } }) =>
          emit(props, value === '' ? {} : { $eq: value === 'true' })
        }
      >
        <option value="">{i18n?.any ?? 'Any'}</option>
        <option value="true">{i18n?.yes ?? 'Yes'}</option>
        <option value="false">{i18n?.no ?? 'No'}</option>
      </select>
    </div>
  );
}
