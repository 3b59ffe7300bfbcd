import { escapeRegExp, toText } from '@rowpipe/common';

/** Regular expressions refuse to compile somewhere above this; no typed term comes near it. */
const MAX_PATTERN_LENGTH = 1000;

/** The answer of `text.toLowerCase().includes(needle)`, without a lower-cased copy of each text. */
function compileTextTest(needle: string): (text: string) => boolean {
  const exact = (text: string): boolean => text.toLowerCase().includes(needle);
  // A Unicode pattern does not find half of a surrogate pair.
  if (needle.length > MAX_PATTERN_LENGTH || /\p{Cs}/u.test(needle)) return exact;

  const source = escapeRegExp(needle);
  if (/^[ -~]*$/.test(needle)) {
    // Two more letters lower-case to ASCII: the Kelvin sign to k, and İ to i and a dot.
    const pattern = new RegExp(source.replace(/k/g, '[k\u212a]').replace(/i$/, '[i\u0130]'), 'i');
    return (text) => text.length >= needle.length && pattern.test(text);
  }

  // Unicode case folding is a little looser than lower-casing, so its hits are confirmed.
  const candidate = new RegExp(/i|\u0307/.test(needle) ? `${source}|\u0130` : source, 'iu');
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
