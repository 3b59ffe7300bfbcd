'use client';

import { formatValue, getField, withLabels, type Column, type Where } from '@rowpipe/common';
import type { InputHTMLAttributes, ReactElement } from 'react';
import { filter } from '../filter';
import type { Bin } from '../histogram/histogram';
import { spellOperand } from '../text/format-filter';
import { isCalendar, type Options } from '../text/parse-filter';
import { parseRule, type Rule } from '../text/rules';
import { classNameOf, valueOptionsOf, type ColumnControlProps } from './control-props';
import { HistogramBars } from './histogram-bars';
import { ENGLISH } from './labels';
import { RangeFields } from './range-fields';
import { useRules } from './use-rules';

export interface RangeFilterProps<Row> extends ColumnControlProps<Row> {
  /** From `histogram`, or a table's `getHistogram`. */
  bins?: readonly Bin[];
}

/** Makes a test of whether any part of a bin lies between the bounds of a condition. */
function overlapTest(condition: unknown, options: Options): (bin: Bin) => boolean {
  const boundsOf = (operators: string[]): object =>
    Object.fromEntries(
      operators.flatMap((name) => {
        const bound = getField(condition, name);
        return bound === undefined ? [] : [[name, bound]];
      }),
    );
  const ends = Object.entries({ max: boundsOf(['$gt', '$gte']), min: boundsOf(['$lt', '$lte']) });
  const where: Where = Object.fromEntries(ends.filter(([, bounds]) => Object.keys(bounds).length));
  const columns: Column[] = ends.map(([property]) => ({ property, type: options.column.type }));
  const keep = filter<unknown>({ ...options, columns, where });
  return (bin) => keep([bin]).length > 0;
}

/** Days compare as text, just as numbers do as numbers. */
function isReversed(condition: unknown): boolean {
  const { $gte, $gt, $lte, $lt } = (condition ?? {}) as Record<string, number>;
  const from = $gte ?? $gt;
  return from !== undefined && (from > ($lte ?? from) || ($lt !== undefined && from >= $lt));
}

/**
 * Keeps the rows between two numbers or dates, typed as the column shows them or chosen in a histogram.
 *
 * @example <RangeFilter property="age" label="Age" bins={histogram({ property: 'age' })(rows)} where={where} onChange={setWhere} />
 */
export function RangeFilter<Row>(given: RangeFilterProps<Row>): ReactElement {
  const props = { ...given, column: { ...given.column, type: given.column?.type ?? 'number' } };
  const { bins = [], locale } = props;
  const labels = withLabels(ENGLISH, props.i18n);
  const options = valueOptionsOf<Row>(props);
  const [{ join, rules }, change] = useRules<Row>(props);

  const textOf = (operator: Rule['operator']): string =>
    (join === 'and' && rules.find((rule) => [operator, 'equals'].includes(rule.operator))?.text) ||
    '';
  const texts = { atLeast: textOf('atLeast'), atMost: textOf('atMost') };
  const setTexts = ({ atLeast, atMost }: typeof texts): void =>
    change({
      join: 'and',
      rules: [
        { operator: 'atLeast', text: atLeast },
        { operator: 'atMost', text: atMost },
      ],
    });

  const condition = getField(props.where, props.property);
  const show = formatValue(isCalendar(options) ? { locale, column: { type: 'date' } } : options);
  const lowest = show(bins[0]?.min);
  const highest = show(bins.at(-1)?.max);
  const field = (
    operator: keyof typeof texts,
    placeholder: string,
  ): InputHTMLAttributes<HTMLInputElement> => ({
    placeholder,
    autoComplete: 'off',
    'aria-invalid': parseRule({ operator, text: texts[operator] }, options).isInvalid,
    value: texts[operator],
    onChange: ({ target }) => setTexts({ ...texts, [operator]: target.value }),
  });

  function describe({ min, max, count }: Bin): string {
    const range = min === max ? show(min) : `${show(min)} – ${show(max)}`;
    return `${range}: ${count.toLocaleString(locale)}`;
  }

  return (
    <RangeFields
      label={props.label}
      className={classNameOf('range', props.className)}
      i18n={labels}
      from={field('atLeast', lowest)}
      to={field('atMost', highest)}
      isReversed={isReversed(condition)}
    >
      {bins.length > 0 && (
        <HistogramBars
          bins={bins}
          label={labels.histogram(lowest, highest)}
          isKept={overlapTest(condition, options)}
          describe={describe}
          onSelect={(chosen) =>
            setTexts({
              atLeast: spellOperand(chosen[0]!.min, options),
              atMost: spellOperand(chosen.at(-1)!.max, options),
            })
          }
        />
      )}
    </RangeFields>
  );
}
