'use client';

import { escapeRegExp } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { classNameOf, emit, operandOf, type FilterControlProps } from './control-props';

export interface TextFilterProps<Row> extends FilterControlProps<Row> {
  placeholder?: string;
}

/**
 * Keeps the rows that contain some text, in any case. What is typed is never a pattern.
 *
 * @example <TextFilter property="name" label="Name" where={where} onChange={setWhere} />
 */
export function TextFilter<Row>(props: TextFilterProps<Row>): ReactElement {
  const pattern = operandOf(props, '$regex');
  return (
    <label className={classNameOf('text', props.className)}>
      <span className="filter-label">{props.label}</span>
      <input
        type="text"
        placeholder={props.placeholder}
        value={typeof pattern === 'string' ? pattern.replace(/\\(.)/gs, '$1') : ''}
        onChange={({ target: { value } }) =>
          emit(props, value === '' ? {} : { $regex: escapeRegExp(value), $options: 'i' })
        }
      />
    </label>
  );
}
