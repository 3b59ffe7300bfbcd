import { toText } from '../cells/values';

/** Stands between texts, so that no match runs from one into the next. */
export const TEXT_SEPARATOR = '\0';

/** The texts of many values as one string. One native `indexOf` then skips all those that do not match. */
export interface TextBlock {
  text: string;
  /** Where each value's text ends, separator included. */
  ends: Uint16Array | Uint32Array;
}

type Transform = (text: string) => string;

function textOf(value: unknown, transform: Transform): string {
  if (!Array.isArray(value)) return transform(toText(value));
  return value.map((item) => textOf(item, transform)).join(TEXT_SEPARATOR);
}

export function toTextBlock(values: readonly unknown[], transform: Transform): TextBlock {
  const texts = values.map((value) => (value == null ? '' : textOf(value, transform)));
  const text = texts.join(TEXT_SEPARATOR);
  const ends = new (text.length < 0xffff ? Uint16Array : Uint32Array)(texts.length);
  let end = 0;
  for (let index = 0; index < texts.length; index++) {
    end += texts[index]!.length + 1;
    ends[index] = end;
  }
  return { text, ends };
}

/** Sets the flag of each value that holds the needle, counting from `firstFlag`, and returns their number. */
export function scanBlock(
  { text, ends }: TextBlock,
  needle: string,
  flags: Uint8Array,
  firstFlag = 0,
): number {
  let count = 0;
  let index = 0;
  for (let hit = text.indexOf(needle); hit >= 0; hit = text.indexOf(needle, ends[index])) {
    while (ends[index]! <= hit) index++;
    flags[firstFlag + index] = 1;
    count++;
  }
  return count;
}
