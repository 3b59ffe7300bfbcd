import { optionError } from '@rowpipe/common';
import { wordsOf } from '../text/tokens';
import { COUNTS, featuresFor, runsOf, type Features } from './features';
import { readFile, type Header } from './file';
import { mayHave, type Feature } from './filter';

export interface BloomHit {
  path: string;
  title: string;
  /** Higher is better. */
  score: number;
}

/** What is past these is passed over. */
const MAX_LENGTH = 1000;
const MAX_WORDS = 32;
/** Shorter words are a typo away from too many others, and longer ones have too many typos to try. */
const MIN_CORRECTED = 4;
const MAX_CORRECTED = 24;
/** Beside a word as it was typed. */
const WEIGHTS = { title: 10, typo: 0.6, prefix: 0.2, phrase: 0.1 };
/** BM25's usual constants. */
const K1 = 1.2;
const B = 0.75;

/** The words that are one letter, or one swap, away. */
function editsOf(word: string, alphabet: string): Set<string> {
  const letters = [...word];
  const edits = new Set<string>();
  for (let at = 0; at <= letters.length; at++) {
    const before = letters.slice(0, at).join('');
    const [own = '', next = '', ...rest] = letters.slice(at);
    const after = rest.join('');
    edits.add(before + next + after).add(before + next + own + after);
    for (const letter of alphabet)
      edits.add(before + letter + next + after).add(before + letter + own + next + after);
  }
  return edits;
}

/**
 * Searches a Bloom index, in a browser or anywhere else.
 *
 * @example new SearchReader(await (await fetch('/search.bin')).arrayBuffer()).search('hello')
 */
export class SearchReader {
  readonly #header: Header;
  readonly #features: Features;
  readonly #vocabulary: Uint8Array;
  readonly #filters: Uint8Array[];
  readonly #meanLength: number;

  constructor(file: ArrayBuffer | Uint8Array) {
    if (typeof file?.byteLength !== 'number')
      throw optionError('SearchReader', 'file', 'an ArrayBuffer or a Uint8Array', file);
    const { header, filters } = readFile(ArrayBuffer.isView(file) ? file : new Uint8Array(file));
    this.#header = header;
    this.#features = featuresFor(header);
    this.#vocabulary = filters[0]!;
    this.#filters = filters.slice(1);
    this.#meanLength =
      header.documents.reduce((sum, [, , length]) => sum + length, 0) / header.documents.length ||
      1;
  }

  /** By document, how well it has a whole word. */
  #wordScores(word: string): number[] {
    const { word: plain, repeated, inTitle } = this.#features;
    const own = plain(word);
    const titled = inTitle(word);
    const counts = COUNTS.map((count) => repeated(word, count));
    return this.#filters.map((bits, at) => {
      if (!mayHave(bits, own)) return 0;
      const lacking = counts.findIndex((feature) => !mayHave(bits, feature));
      const least = 2 ** (lacking < 0 ? counts.length : lacking);
      const count = Math.max(1, least * 1.5 - 0.5) + (mayHave(bits, titled) ? WEIGHTS.title : 0);
      const length = this.#header.documents[at]![2] / this.#meanLength;
      return (count * (K1 + 1)) / (count + K1 * (1 - B + B * length));
    });
  }

  /** A word that no document has is tried as a typo. It and the last word are tried as prefixes too. */
  #termScores(word: string, isLast: boolean, isExact: boolean): number[] {
    const { alphabet, minPrefix, maxPrefix } = this.#header;
    const isKnown = (other: string): boolean =>
      mayHave(this.#vocabulary, this.#features.known(other));
    const letters = [...word];
    const exists = isKnown(word);
    let scores = exists ? this.#wordScores(word) : this.#filters.map(() => 0);
    const raise = (others: number[], weight: number): void => {
      scores = scores.map((score, at) => Math.max(score, weight * others[at]!));
    };
    if (isExact) return scores;

    if (!exists && letters.length >= MIN_CORRECTED && letters.length <= MAX_CORRECTED)
      for (const other of [...editsOf(word, alphabet)].filter(isKnown))
        raise(this.#wordScores(other), WEIGHTS.typo);
    const prefix = letters.slice(0, maxPrefix).join('');
    const isCut = letters.length > maxPrefix;
    const isWanted = !exists || (isLast && !isCut);
    if (
      isWanted &&
      letters.length >= minPrefix &&
      mayHave(this.#vocabulary, this.#features.knownPrefix(prefix))
    ) {
      const feature = this.#features.prefix(prefix);
      raise(
        this.#filters.map((bits) => Number(mayHave(bits, feature))),
        WEIGHTS.prefix,
      );
    }
    return scores;
  }

  #phraseFeatures(words: readonly string[]): Feature[] {
    const { minNgrams, maxNgrams } = this.#header;
    const features = [];
    for (let length = minNgrams; length <= maxNgrams; length++)
      features.push(...runsOf(words, length).map(this.#features.phrase));
    return features;
  }

  /** The documents with every word and quoted phrase, and a score above `minScore`. The best comes first. */
  search(query: string, minScore = 0): BloomHit[] {
    if (typeof query !== 'string') throw optionError('search', 'query', 'text', query);
    const { documents } = this.#header;
    // A run without spaces is a phrase too, as in `lo-fi` or in Chinese.
    const pieces = (query.slice(0, MAX_LENGTH).match(/["“„][^"“”]*["“”]?|[^\s"“„]+/g) ?? []).map(
      (piece) => ({
        words: wordsOf(piece),
        isQuoted: /^["“„]/.test(piece),
      }),
    );
    const terms = pieces
      .flatMap(({ words, isQuoted }) => words.map((word) => ({ word, isQuoted })))
      .slice(0, MAX_WORDS);
    const required = pieces.flatMap(({ words, isQuoted }) =>
      this.#phraseFeatures(
        isQuoted
          ? words
          : words.slice(0, -1).concat(words.slice(-1).filter((last) => [...last].length === 1)),
      ),
    );
    const liked = this.#phraseFeatures(terms.map(({ word }) => word));

    const totals = documents.map(() => 0);
    terms.forEach(({ word, isQuoted }, place) => {
      const scores = this.#termScores(word, place === terms.length - 1, isQuoted);
      const count = scores.filter((score) => score > WEIGHTS.prefix).length;
      const rarity = Math.log(1 + (documents.length - count + 0.5) / (count + 0.5));
      scores.forEach((score, at) => (totals[at]! += score > 0 ? score * rarity : -Infinity));
    });

    return documents
      .flatMap(([path, title], at) => {
        const has = (feature: Feature): boolean => mayHave(this.#filters[at]!, feature);
        if (totals[at]! <= 0 || !required.every(has)) return [];
        const score =
          totals[at]! * (1 + (WEIGHTS.phrase * liked.filter(has).length) / (liked.length || 1));
        return score > minScore ? { path, title, score } : [];
      })
      .sort((a, b) => b.score - a.score);
  }
}
