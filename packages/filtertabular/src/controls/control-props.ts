import {
  getField,
  joinClassNames,
  withField,
  type Fields,
  type PropertyOf,
  type Where,
} from '@rowpipe/common';
import type { ReactNode } from 'react';

/** Each control shows and replaces one key of the same `where`. */
export interface FilterControlProps<Row> {
  property: NoInfer<PropertyOf<Row>>;
  label: ReactNode;
  where: Where<Row>;
  onChange(where: Where<Row>): void;
  className?: string;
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
