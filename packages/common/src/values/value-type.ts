import type { Column } from '../types/columns';
import type { Parsed, ValueFormat } from '../types/values';
import type { ValueMessages } from './messages';

export interface Context {
  column: Column;
  format: ValueFormat;
  locale: string | undefined;
  messages: ValueMessages;
  /** For `options` that depend on it. */
  row: unknown;
}

/** One column type. None of its functions sees a blank. */
export interface ValueType {
  parse(text: string, context: Context): Parsed;
  /** The text to show. It gives nothing for a value that is not of the type. */
  show(value: unknown, context: Context): string | undefined;
  /** The text to edit or copy, which `parse` reads back as the same value. */
  spell(value: unknown, context: Context): string | undefined;
}

export const valid = <Value>(value: Value): Parsed<Value> => ({ $type: 'Valid', value });

export const invalid = (message: string): Parsed<never> => ({ $type: 'Invalid', message });
