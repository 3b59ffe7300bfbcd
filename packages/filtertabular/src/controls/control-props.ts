import {
  getField,
  joinClassNames,
  withField,
  type Column,
  type DisplayOptions,
  type Fields,
  type PropertyOf,
  type Where,
} from '@rowpipe/common';
import type { ReactNode } from 'react';
import { replaceWhere } from '../conditions/column-where';
import type { Options } from '../text/parse-filter';
import type { FilterLabels } from './labels';

/** Each control shows and replaces one key of the same `where`. */
export interface FilterControlProps<Row> {
  property: NoInfer<PropertyOf<Row>>;
  label: ReactNode;
  where: Where<Row>;
  onChange(where: Where<Row>): void;
  className?: string;
}

/** The props of a control that reads and shows values as a column does. */
export interface ColumnControlProps<Row> extends FilterControlProps<Row>, DisplayOptions {
  /** For its `type`, `format` and `options`. */
  column?: Column<NoInfer<Row>>;
  i18n?: Partial<FilterLabels>;
}

export const valueOptionsOf = <Row>(props: ColumnControlProps<Row>): Options => ({
  column: (props.column ?? {}) as Column,
  locale: props.locale,
  timeZone: props.timeZone,
});

/** Emits `where` with all the conditions on the control's property replaced. */
export function emitOwn<Row>(props: FilterControlProps<Row>, own: Fields): void {
  props.onChange(replaceWhere(props.where, String(props.property), own as Where<Row>));
}

/** One operator's value in the control's own condition. */
export function operandOf<Row>(
  { where, property }: FilterControlProps<Row>,
  operator: string,
): unknown {
  return getField(getField(where, property), operator);
}

/** Emits `where` with the control's condition replaced, or gone if it has no operands. */
export function emit<Row>(
  { where, property, onChange }: FilterControlProps<Row>,
  operands: Fields,
): void {
  const set = Object.entries(operands).filter(([, operand]) => operand !== undefined);
  const next = withField(where, property, Object.fromEntries(set));
  if (set.length === 0) delete (next as Fields)[property];
  onChange(next);
}

export const classNameOf = (kind: string, own: string | undefined): string =>
  joinClassNames('rowpipe-filter', `filter-${kind}`, own);
