import { optionError } from '@rowpipe/common';
import type { Compare } from './rank-values';

export function collatorFor(locale: string | readonly string[] | undefined): Compare<string> {
  try {
    return new Intl.Collator(locale as string | string[] | undefined, { numeric: true }).compare;
  } catch {
    throw optionError('sorter', 'locale', 'a language tag such as "sv" or "de-CH"', locale);
  }
}
