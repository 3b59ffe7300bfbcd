import { BREAK, type Section } from '../reading/sections';
import { tokensOf } from '../text/tokens';
import { headingFields } from './outline';
import type { Phrase } from './parse-query';
import type { Field } from './schema';

/** A stretch of a heading or a block, around one match or more. */
export interface Excerpt {
  owner: Section;
  field: Field;
  text: string;
  /** Where the matches are in `text`. */
  highlights: [start: number, end: number][];
  /** Where the first is in the document's text. */
  position: number;
  time?: string;
}

function matchesIn(text: string, phrases: readonly Phrase[]): [number, number][] {
  const tokens = phrases.length > 0 ? tokensOf(text) : [];
  const found: [number, number][] = [];
  tokens.forEach(({ start }, at) => {
    for (const { words, isPrefix } of phrases) {
      const isHere = words.every((word, step) => {
        const other = tokens[at + step]?.word;
        return isPrefix && step === words.length - 1 ? other?.startsWith(word) : other === word;
      });
      if (!isHere) continue;
      const { end } = tokens[at + words.length - 1]!;
      const last = found.at(-1);
      if (last && start < last[1]) last[1] = Math.max(last[1], end);
      else found.push([start, end]);
    }
  });
  return found;
}

/** About `length` characters around a match, cut at spaces where there are some. */
function windowOf(
  text: string,
  [start, end]: [number, number],
  length: number,
  floor: number,
): [number, number] {
  const spare = Math.max(0, length - (end - start));
  let from = Math.max(floor, Math.min(start - (spare >> 1), text.length - spare - (end - start)));
  let to = Math.min(text.length, Math.max(end, from + length));
  if (from > 0) from += Math.max(0, text.slice(from - 1, start).search(/\s/));
  if (to < text.length)
    to -= Math.max(0, (/\s\S*$/.exec(text.slice(end, to + 1))?.[0].length ?? 0) - 1);
  const isInPair = (index: number): number => Number(/[\udc00-\udfff]/.test(text[index] ?? ''));
  return [from + isInPair(from), to - isInPair(to)];
}

/** The excerpts of a document, in its order. They are made as they are asked for. */
function* excerptsOf(
  sections: readonly Section[],
  phrases: readonly Phrase[],
  length: number,
): Generator<Excerpt> {
  let offset = 0;
  for (const owner of sections) {
    const pieces = [
      { text: owner.heading, fields: headingFields(owner) as Field[], time: undefined },
      ...owner.blocks.map(({ text, time }) => ({ text, time, fields: ['body' as Field] })),
    ];
    for (const { text, fields, time } of pieces) {
      const matches = matchesIn(
        text,
        phrases.filter((phrase) => phrase.fields.some((field) => fields.includes(field))),
      );
      for (let at = 0; at < matches.length;) {
        const first = matches[at]!;
        const [from, to] = windowOf(text, first, length, matches[at - 1]?.[1] ?? 0);
        const highlights: [number, number][] = [];
        for (; at < matches.length && matches[at]![1] <= to; at++)
          highlights.push([matches[at]![0] - from, matches[at]![1] - from]);
        yield {
          owner,
          field: fields[0]!,
          text: text.slice(from, to),
          highlights,
          position: offset + first[0],
          time,
        };
      }
      offset += text.length + BREAK.length;
    }
  }
}

/** Those that show the most of a query's phrases, and then the earliest. It reads on until it has seen each phrase. */
export function bestExcerpts(
  sections: readonly Section[],
  phrases: readonly Phrase[],
  length: number,
  limit: number,
): Excerpt[] {
  const unseen = new Set(phrases);
  const rated: [worth: number, excerpt: Excerpt][] = [];
  for (const excerpt of excerptsOf(sections, phrases, length)) {
    const matched = excerpt.highlights.map((range) => excerpt.text.slice(...range)).join(' ');
    const shown = phrases.filter((phrase) => matchesIn(matched, [phrase]).length > 0);
    const news = shown.filter((phrase) => unseen.delete(phrase));
    rated.push([shown.length + (news.length > 0 ? phrases.length : 0), excerpt]);
    if (rated.length >= limit && unseen.size === 0) break;
  }
  return rated
    .sort(([a], [b]) => b - a)
    .slice(0, limit)
    .map(([, excerpt]) => excerpt);
}
