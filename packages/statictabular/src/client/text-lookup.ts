import { lowerBound, queryError } from '@rowpipe/common';
import type { TermChunk, TermContents, TextEntry } from '../format/files';
import { decodeRows } from '../format/row-numbers';
import { termReader, type Term } from '../text/terms';
import type { Matches } from './matches';
import type { Reader } from './reader';

const MAX_TERMS = 250;

/** A word that is shorter than a gram stands for all the terms that start with it. */
export const isShort = ({ gramLen = 0 }: TextEntry, term: string): boolean =>
  [...term].length < gramLen;

/** The hashes of the chunks that can hold a term. */
export async function chunksOf(reader: Reader, index: TextEntry, term: string): Promise<string[]> {
  const { terms, hashes } = await reader.load<TermContents>(index.contents);
  const after = (limit: string): number => lowerBound(0, terms.length, (at) => terms[at]! <= limit);
  return hashes.slice(
    Math.max(0, after(term) - 1),
    after(isShort(index, term) ? `${term}\uffff` : term),
  );
}

export async function entriesOf(
  reader: Reader,
  index: TextEntry,
  term: string,
): Promise<TermChunk> {
  const isPrefix = isShort(index, term);
  const wanted = await chunksOf(reader, index, term);
  reader.spend(wanted.length, 'Search for fewer or longer words');
  const chunks = await Promise.all(wanted.map((hash) => reader.load<TermChunk>(hash)));
  return chunks.flat().filter(([other]) => (isPrefix ? other.startsWith(term) : other === term));
}

/** By row that holds the term, the length of the shortest cell with a word that starts with it, or else `Infinity`. */
async function rowsOf(
  reader: Reader,
  index: TextEntry,
  { forms }: Term,
): Promise<Map<number, number>> {
  const entries = await Promise.all(forms.map((form) => entriesOf(reader, index, form)));
  const lengths = new Map<number, number>();
  for (const [key, list] of entries.flat().flatMap(([, lists]) => Object.entries(lists))) {
    const length = Number(key) || Infinity;
    for (const row of decodeRows(list))
      lengths.set(row, Math.min(length, lengths.get(row) ?? length));
  }
  return lengths;
}

/**
 * The rows that hold enough of a text's terms. More terms rank first; then words that start as the
 * query's do, or rarer words; then shorter cells.
 */
export async function lookUpText(
  reader: Reader,
  index: TextEntry,
  text: unknown,
): Promise<Matches> {
  if (typeof text !== 'string') throw queryError(`$${index.id} takes text.`);
  if (text.trim() === '') return {};
  const size = reader.manifest.rowCount;
  const [readTerms] = await Promise.all([termReader(index), reader.load(index.contents)]);
  const read = readTerms(text).sort((a, b) => Number(a.startsWord) - Number(b.startsWord));
  const terms = [...new Map(read.map((term) => [term.forms[0], term])).values()];
  if (terms.length > MAX_TERMS) throw queryError(`$${index.id} takes at most ${MAX_TERMS} terms.`);

  const found = await Promise.all(terms.map((term) => rowsOf(reader, index, term)));
  const counts = new Uint8Array(size);
  const scores = new Float64Array(size);
  found.forEach((lengths, at) => {
    const bonus = index.gramLen ? 1 : 1 - Math.log(lengths.size) / Math.log(size + 1);
    lengths.forEach((length, row) => {
      const starts = terms[at]!.startsWord && length < Infinity;
      counts[row]!++;
      scores[row]! += 1 + (starts ? (bonus + 0.01 / length) / (2 * terms.length) : 0);
    });
  });

  const least = Math.max(
    1,
    Math.min(terms.length, index.actuationLimit ?? Math.ceil(terms.length / 2)),
  );
  const mask = counts.map((count) => Number(count >= least));
  return { mask, scores: scores.map((score, row) => score * mask[row]!) };
}
