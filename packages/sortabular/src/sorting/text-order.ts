import {
  assertOneOf,
  compareAlike,
  optionError,
  type ColumnSorting,
  type Work,
} from '@rowpipe/common';
import { presortTexts } from './presort-texts';

export type Locale = string | readonly string[] | undefined;

export interface TextOrder {
  name: string;
  /** Turns text into what `compare` takes. */
  toKey(text: string): string;
  compare(a: string, b: string): number;
  /** Puts places of `keys` in an order that makes `compare` quick to finish. */
  presort?(places: number[], keys: readonly string[]): Work;
}

/** With fewer texts, the collator alone is as fast. */
const MIN_PRESORTED = 500;

/** Puts each number's length before its digits, so that plain comparison reads it as a number. */
const markNumbers = (text: string): string =>
  String(text).replace(
    /0*(\d+)/g,
    (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`,
  );

export function assertLocale(locale: Locale): void {
  try {
    Intl.getCanonicalLocales(locale as string[] | undefined);
  } catch {
    throw optionError('sorter', 'locale', 'a language tag such as "sv" or "de-CH"', locale);
  }
}

export function textOrder(
  {
    text = 'locale',
    numeric = text !== 'codeUnit',
  }: Pick<ColumnSorting<never>, 'text' | 'numeric'>,
  locale: Locale,
): TextOrder {
  assertOneOf('sorter', 'column.sort.text', ['locale', 'caseSensitive', 'codeUnit'], text);
  const name = [text, numeric, locale].join();
  if (text !== 'locale')
    return { name, toKey: numeric ? markNumbers : String, compare: compareAlike };

  const collate = (options: Intl.CollatorOptions): TextOrder['compare'] =>
    new Intl.Collator(locale as string[] | undefined, options).compare;
  return {
    name,
    toKey: String,
    compare: collate({ numeric }),
    *presort(places, keys) {
      if (places.length >= MIN_PRESORTED)
        yield* presortTexts(places, keys, collate({ sensitivity: 'base' }), numeric);
    },
  };
}
