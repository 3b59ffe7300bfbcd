import { isDate, valueKey } from '@rowpipe/common';

/** A date and its JSON text are one choice. */
export const keyOfChoice = (value: unknown): string =>
  valueKey(isDate(value) ? value.toJSON() : value);
