'use client';

import type { InputHTMLAttributes, ReactElement } from 'react';
import { classNameOf, emit, operandOf, type FilterControlProps } from './control-props';
import { RangeFields, type RangeLabels } from './range-fields';

export interface NumberRangeFilterProps<Row> extends FilterControlProps<Row> {
  /** The data's own range, from `facetRange`, shown in the empty inputs. */
  range?: { min: unknown; max: unknown };
  i18n?: RangeLabels;
}

/**
 * Keeps the rows between two numbers, both included.
 *
 * @example <NumberRangeFilter property="age" label="Age" where={where} onChange={setWhere} />
 */
export function NumberRangeFilter<Row>(props: NumberRangeFilterProps<Row>): ReactElement {
  const [$gte, $lte] = ['$gte', '$lte'].map((operator) => {
    const operand = operandOf(props, operator);
    return typeof operand === 'number' ? operand : undefined;
  });

  const field = (
    operator: string,
    value: number | undefined,
    hint: unknown,
  ): InputHTMLAttributes<HTMLInputElement> => ({
    type: 'number',
    step: 'any',
    placeholder: hint?.toString(),
    // Given a number, React leaves `1.0` or `-0` alone while it is being typed.
    value: value ?? '',
    onChange: ({ target }) =>
      emit(props, {
        $gte,
        $lte,
        [operator]: target.value === '' ? undefined : Number(target.value),
      }),
  });

  return (
    <RangeFields
      label={props.label}
      className={classNameOf('range', props.className)}
      i18n={props.i18n}
      from={field('$gte', $gte, props.range?.min)}
      to={field('$lte', $lte, props.range?.max)}
      isReversed={$gte !== undefined && $lte !== undefined && $gte > $lte}
    />
  );
}
