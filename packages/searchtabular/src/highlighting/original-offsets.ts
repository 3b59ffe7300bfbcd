import { lowerBound } from '@rowpipe/common';
import type { Match, TextTransform } from '../types';

/**
 * What a reader sees as one character: a flag, or a base with its marks, joined emoji and Indic
 * conjuncts. A pattern gives a server and a browser the same answer; `Intl.Segmenter` may not.
 */
const CHARACTER =
  /\p{Regional_Indicator}{2}|[^](?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\p{Lo}|[\p{M}\p{Emoji_Modifier}\u0e33\u0eb3\u1160-\u11ff\uff9e\uff9f\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)*/gu;

/** The transform sees at most twice this many characters at once, which keeps the work linear. */
const WINDOW = 32;

interface Boundaries {
  /** Where each character starts in the text, and then the text's length. */
  original: number[];
  /** The same places in the transformed text. */
  transformed: number[];
}

/**
 * Measures what the transform makes of longer and longer pieces of the text. Single characters
 * would not do: trimming or collapsing spaces depends on their neighbours.
 */
function measureBoundaries(text: string, transform: TextTransform): Boundaries {
  const original = [0];
  for (const [character] of text.matchAll(CHARACTER)) {
    original.push(original.at(-1)! + character.length);
  }

  const transformed = [0];
  for (let first = 0; first < original.length - 1; first += WINDOW) {
    const contextStart = original[Math.max(0, first - WINDOW)];
    const measure = (index: number): number =>
      transform(text.slice(contextStart, original[index])).length;
    const shift = first === 0 ? 0 : transformed[first]! - measure(first);
    const last = Math.min(first + WINDOW, original.length - 1);
    for (let index = first + 1; index <= last; index++) transformed.push(shift + measure(index));
  }

  // Later text can make earlier text disappear, as when a leading article is dropped.
  for (let index = transformed.length - 2; index >= 0; index--) {
    transformed[index] = Math.min(transformed[index]!, transformed[index + 1]!);
  }
  return { original, transformed };
}

/** How many of the ascending `values` are below `limit`. */
const countBelow = (values: number[], limit: number): number =>
  lowerBound(0, values.length, (index) => values[index]! < limit);

/** Moves matches found in `transform(text)` back onto whole characters of `text`. */
export function toOriginalOffsets(found: Match[], text: string, transform: TextTransform): Match[] {
  const { original, transformed } = measureBoundaries(text, transform);
  const moved: Match[] = [];

  for (const match of found) {
    const startIndex = original[countBelow(transformed, match.startIndex + 1) - 1] ?? 0;
    const end = original[countBelow(transformed, match.startIndex + match.length)] ?? text.length;
    const previous = moved.at(-1);
    // Two matches can land on one character: `s` is found twice in what `ß` becomes.
    if (
      previous &&
      startIndex >= previous.startIndex &&
      startIndex < previous.startIndex + previous.length
    ) {
      previous.length = Math.max(previous.length, end - previous.startIndex);
    } else {
      moved.push({ ...match, startIndex, length: Math.max(0, end - startIndex) });
    }
  }
  return moved;
}
