import { isNumeric, periodOf, type CellModel } from '@rowpipe/common';

/** Lays a column's values along a line. */
export interface Scale {
  /** `NaN` for a cell that has no place on it. */
  toNumber(cell: unknown): number;
  toValue(number: number): number | string;
  /** It has no values between whole numbers. */
  isWhole?: boolean;
}

const DAY = 86_400_000;

const NUMBERS: Scale = {
  toNumber: (cell) => (isNumeric(cell) && Number.isFinite(Number(cell)) ? Number(cell) : NaN),
  toValue: (number) => number,
};

/** Dates and moments are counted in days, as the user's zone has them. */
export function scaleOf(model: CellModel | undefined): Scale {
  if (!model) return NUMBERS;
  if (model.typeName !== 'date' && model.typeName !== 'datetime')
    return { ...NUMBERS, toNumber: (cell) => NUMBERS.toNumber(model.convert(cell)) };
  return {
    toNumber: (cell) => (cell == null ? NaN : Date.parse(periodOf(model, 'day', cell) ?? '') / DAY),
    toValue: (days) => new Date(days * DAY).toISOString().slice(0, 10),
    isWhole: true,
  };
}

/** Bins of one width, the first of which starts at `start`. */
export interface Division {
  start: number;
  width: number;
  count: number;
}

/** Between whole numbers the width is whole too, or some bins would hold more numbers than others. */
export function divide(min: number, max: number, most: number, isWhole: boolean): Division {
  if (!isWhole)
    return { start: min, width: (max - min) / most || 1, count: min === max ? 1 : most };
  const width = Math.ceil((max - min + 1) / most);
  return { start: min, width, count: Math.ceil((max - min + 1) / width) };
}
