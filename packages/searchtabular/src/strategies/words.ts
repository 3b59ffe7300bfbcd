export interface Word {
  text: string;
  start: number;
}

const WORD = /[\p{L}\p{N}\p{M}]+/gu;

/** The runs of letters and digits, in any script. */
export const wordTexts = (text: string): string[] => text.match(WORD) ?? [];

export const wordsOf = (text: string): Word[] =>
  Array.from(text.matchAll(WORD), (match) => ({ text: match[0], start: match.index }));
