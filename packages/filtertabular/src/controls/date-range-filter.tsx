'use client';

import type { ReactElement } from 'react';
import { classNameOf, emit, operandOf, type FilterControlProps } from './control-props';
import { RangeFields, type RangeLabels } from './range-fields';

export interface DateRangeFilterProps<Row> extends FilterControlProps<Row> {
  i18n?: RangeLabels;
}

const DAY = /^\d{4}-\d\d-\d\d$/;
/** The day after it still has a year of four digits, so days keep comparing as text. */
const LAST_DAY = '9999-12-30';

const asDay = (value: unknown): string | undefined =>
  typeof value === 'string' && DAY.test(value) && !Number.isNaN(Date.parse(value))
    ? value
    : undefined;

/** Counted in UTC, where every day has the same length. */
function addDays(day: string | undefined, days: number): string | undefined {
  return day && asDay(new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10));
}

/**
 * Keeps the rows between two days, both included to their end.
 *
 * @example <DateRangeFilter property="due" label="Due" where={where} onChange={setWhere} />
 */
export function DateRangeFilter<Row>(props: DateRangeFilterProps<Row>): ReactElement {
  const $gte = asDay(operandOf(props, '$gte'));
  const $lt = asDay(operandOf(props, '$lt'));

  return (
    <RangeFields
      label={props.label}
      className={classNameOf('range', props.className)}
      i18n={props.i18n}
      from={{
        type: 'date',
        max: LAST_DAY,
        value: $gte ?? '',
        onChange: ({ target }) => emit(props, { $gte: asDay(target.value), $lt }),
      }}
      to={{
        type: 'date',
        max: LAST_DAY,
        value: addDays($lt, -1) ?? '',
        onChange: ({ target }) => emit(props, { $gte, $lt: addDays(asDay(target.value), 1) }),
      }}
      isReversed={$gte !== undefined && $lt !== undefined && $gte >= $lt}
    />
  );
}
