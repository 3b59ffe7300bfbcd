import { featureOf, type Feature } from './filter';

export interface Settings {
  probes: number;
  minNgrams: number;
  maxNgrams: number;
  minPrefix: number;
  maxPrefix: number;
}

/** A filter says whether a word is there at least this many times, which stands in for its count. */
export const COUNTS = [2, 4, 8, 16];

/** The whole index's list of words is asked about every possible typo, so it has to be nearly always right. */
const VOCABULARY_PROBES = 16;

export interface Features {
  word(word: string): Feature;
  repeated(word: string, count: number): Feature;
  inTitle(word: string): Feature;
  prefix(prefix: string): Feature;
  phrase(words: readonly string[]): Feature;
  known(word: string): Feature;
  knownPrefix(prefix: string): Feature;
}

/** A search stands on its words, so they get twice the probes. */
export const featuresFor = ({ probes }: Settings): Features => ({
  word: (word) => featureOf(word, probes * 2),
  repeated: (word, count) => featureOf(`${word}:${count}`, probes),
  inTitle: (word) => featureOf(`${word}:t`, probes * 2),
  prefix: (prefix) => featureOf(`${prefix}*`, probes),
  phrase: (words) => featureOf(words.join(' '), probes),
  known: (word) => featureOf(word, VOCABULARY_PROBES),
  knownPrefix: (prefix) => featureOf(`${prefix}*`, VOCABULARY_PROBES),
});

export const runsOf = (words: readonly string[], length: number): string[][] =>
  words.slice(length - 1).map((_, start) => words.slice(start, start + length));
