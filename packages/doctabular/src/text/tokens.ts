import { foldAccents } from '@rowpipe/common';

/** A folded word, and where it is in the text as it was written. */
export interface Token {
  word: string;
  start: number;
  end: number;
}

/** Scripts with no spaces between words, and Korean, whose words take endings. Each letter is a token. */
const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}ー';
const LETTER = `(?![${UNSPACED}])[\\p{L}\\p{Nd}\\p{Nl}\\p{M}]`;
const DECOMPOSED_HANGUL = '[\\u1100-\\u115f][\\u1160-\\u11ff]+';
const TOKEN = new RegExp(
  `[a-zA-Z](?:\\+\\+|#)(?![a-zA-Z])|${DECOMPOSED_HANGUL}|[${UNSPACED}]\\p{M}*|(?:${LETTER}\\u00ad?){1,200}`,
  'gu',
);
/** A soft hyphen, or what folding has made of a letter, as it makes `l·` of `ŀ`. */
const SIGN = /[^\p{L}\p{N}\p{M}+#]/gu;

/** Stored indexes hold these tokens, so a change to them needs new format versions. */
export function tokensOf(text: string): Token[] {
  const tokens = [];
  for (const { 0: found, index } of text.matchAll(TOKEN)) {
    const word = /^\w+$/.test(found) ? found.toLowerCase() : foldAccents(found).replace(SIGN, '');
    if (word) tokens.push({ word, start: index, end: index + found.length });
  }
  return tokens;
}

export const wordsOf = (text: string): string[] => tokensOf(text).map(({ word }) => word);
