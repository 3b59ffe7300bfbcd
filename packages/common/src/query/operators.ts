import { isRecord, isRegExp } from '../cells/values';
import type { Fields } from '../types/rows';
import { LITERAL_PATTERN } from './check-where';

export const hasOperators = (condition: unknown): condition is Fields =>
  isRecord(condition) && Object.keys(condition).some((key) => key.startsWith('$'));

/** A field's condition in its long form: `5` gives `{ $eq: 5 }`. */
export const operatorsOf = (condition: unknown): Fields =>
  hasOperators(condition) ? condition : { [isRegExp(condition) ? '$regex' : '$eq']: condition };

/** Text to look for. */
export interface Literal {
  text: string;
  atStart: boolean;
  atEnd: boolean;
  ignoresCase: boolean;
}

/** What a `$regex` looks for, if that is plain text. */
export function literalOf(pattern: unknown, options: unknown = ''): Literal | undefined {
  const source = isRegExp(pattern) ? pattern.source : String(pattern);
  const flags = (isRegExp(pattern) ? pattern.flags : '') + String(options);
  if (!LITERAL_PATTERN.test(source)) return undefined;
  const atStart = source.startsWith('^');
  const atEnd = source.replace(/\\./g, '-').endsWith('$');
  if (flags.includes('m') && (atStart || atEnd)) return undefined;
  const text = source.slice(Number(atStart), atEnd ? -1 : undefined).replace(/\\(.)/g, '$1');
  return { text, atStart, atEnd, ignoresCase: flags.includes('i') };
}
