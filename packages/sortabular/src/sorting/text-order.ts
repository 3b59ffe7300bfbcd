import { assertOneOf, compareAlike, optionError, type ColumnSorting } from '@rowpipe/common';

export type Locale = string | readonly string[] | undefined;

export interface TextOrder {
  /** Turns text into what `compare` takes. It runs once for each distinct text. */
  toKey?: (text: string) => string;
  compare: (a: string, b: string) => number;
}

/** Puts each number's length before its digits, so that plain comparison reads it as a number. */
const markNumbers = (text: string): string =>
  text.replace(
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
  if (text !== 'locale') return { toKey: numeric ? markNumbers : undefined, compare: compareAlike };
  return { compare: new Intl.Collator(locale as string[] | undefined, { numeric }).compare };
}
