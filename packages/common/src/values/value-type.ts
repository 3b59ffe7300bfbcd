import type { Column } from '../types/columns';
import type { Parsed, ValueFormat } from '../types/values';
import type { ValueMessages } from './messages';

/** What reading and showing a cell depend on. */
export interface DisplayContext {
  column: Column;
  format: ValueFormat;
  locale: string | undefined;
  timeZone: string | undefined;
}

export interface Context extends DisplayContext {
  messages: ValueMessages;
  /** For `options` that depend on it. */
  row: unknown;
}

/** What the cells of one column type mean. None of its functions sees a blank. */
export interface ValueType {
  /**
   * What a cell means, in a form that `<` orders and `===` compares. Every stored form of one value
   * gives the same result. Returns `undefined` for a cell that is not of the type.
   */
  read(cell: unknown, context: DisplayContext): unknown;
  /** The text to show, or `undefined` for a cell that is not of the type. */
  show(cell: unknown, context: DisplayContext, row?: unknown): string | undefined;
  /** Cells whose texts hold every word that `show` can write, if such a list is known. */
  samples?(context: DisplayContext): unknown[] | undefined;
  /**
   * The parts of the text that spaces divide, if it has such. Each has far fewer different texts than
   * the whole, which makes a search for one word quicker.
   */
  parts?(context: DisplayContext): ((cell: unknown) => string | undefined)[] | undefined;
  /** Sorted by the text, as the values are codes that the user does not see. */
  sortsByText?: boolean;
  /** Groups, facets and aggregates hold the result of `read`. Those of other types hold a cell as it is stored. */
  isConverted?: boolean;
  /** Present if the values can be added up. Turns a sum or a mean of them into a cell. */
  fromAmount?(amount: number | bigint): unknown;
}

/** How the cells of one column type are typed in. It is apart from `ValueType`, so that a search bundles no parser. */
export interface ValueEditing {
  parse(text: string, context: Context): Parsed;
  /** The text to edit or copy, which `parse` reads back as the same value. */
  spell(cell: unknown, context: Context): string | undefined;
}

export const valid = <Value>(value: Value): Parsed<Value> => ({ $type: 'Valid', value });

export const invalid = (message: string): Parsed<never> => ({ $type: 'Invalid', message });
