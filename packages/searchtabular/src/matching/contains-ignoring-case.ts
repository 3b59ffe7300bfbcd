import { toText, variantPattern } from '@rowpipe/common';
import { lowerCase } from './prepare-text';

/** Regular expressions refuse to compile somewhere above this; no typed term comes near it. */
const MAX_PATTERN_LENGTH = 1000;

/** The answer of `lowerCase(text).includes(needle)`, without a lower-cased copy of each text. */
function compileTextTest(needle: string): (text: string) => boolean {
  const exact = (text: string): boolean => lowerCase(text).includes(needle);
  // A Unicode pattern does not find half of a surrogate pair.
  if (needle.length > MAX_PATTERN_LENGTH || /\p{Cs}/u.test(needle)) return exact;

  const source = variantPattern(needle);
  if (/^[ -~]*$/.test(needle)) {
    // The Kelvin sign lower-cases to k.
    const pattern = new RegExp(source.replace(/k/g, '[k\u212a]'), 'i');
    return (text) => text.length >= needle.length && pattern.test(text);
  }

  // Unicode case folding is a little looser than lower-casing, so its hits are confirmed.
  const candidate = new RegExp(source, 'iu');
  return (text) => candidate.test(text) && exact(text);
}

/** Whether a number is written with digits, a sign and a point alone. */
function isPlainNumber(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e21 && (size >= 1e-6 || size === 0);
}

/**
 * The default search, as one test for cell values. It gives the results of `infix` on lower-cased
 * text, and turns a number into text only when the term could be part of one.
 */
export function containsIgnoringCase(needle: string): (value: unknown) => boolean {
  const testText = compileTextTest(needle);
  const fitsPlainNumber = /^-?\d*\.?\d*$/.test(needle);

  return function test(value): boolean {
    if (typeof value === 'string') return testText(value);
    if (typeof value === 'number' && isPlainNumber(value)) {
      return fitsPlainNumber && String(value).includes(needle);
    }
    if (value == null) return false;
    return Array.isArray(value) ? value.some(test) : testText(toText(value));
  };
}
