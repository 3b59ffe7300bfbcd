import { assertArray, assertCount, optionError } from '@rowpipe/common';
import { wordsOf } from '../text/tokens';
import { COUNTS, featuresFor, runsOf, type Settings } from './features';
import { writeFile, type Header } from './file';
import { makeFilter } from './filter';

export interface BloomDocument {
  /** What a hit is known by, such as its address. */
  path: string;
  title: string;
  text: string;
}

export interface BuildBloomIndexOptions {
  /** The most that a document is wrongly said to have a phrase or a prefix. For a word, it is the square. @default 0.08 */
  errorRate?: number;
  /** The lengths of phrases, in words. @default 2 and 3 */
  minNgrams?: number;
  maxNgrams?: number;
  /** The lengths of prefixes, in letters. @default 3 and 5 */
  minPrefix?: number;
  maxPrefix?: number;
}

const ALPHABET_SIZE = 100;

function settingsOf({
  errorRate = 0.08,
  minNgrams = 2,
  maxNgrams = 3,
  minPrefix = 3,
  maxPrefix = 5,
}: BuildBloomIndexOptions): Settings {
  if (!(errorRate >= 1e-6 && errorRate <= 0.5))
    throw optionError('buildBloomIndex', 'errorRate', 'a number from 0.000001 to 0.5', errorRate);
  const lengths = { minNgrams, maxNgrams, minPrefix, maxPrefix };
  for (const [name, length] of Object.entries(lengths))
    assertCount('buildBloomIndex', name, length, 1, 20);
  if (minPrefix > maxPrefix || (minNgrams > maxNgrams && maxNgrams > 1))
    throw new Error('buildBloomIndex: A minimum length is above its maximum.');
  return {
    probes: Math.ceil(-Math.log2(errorRate)),
    ...lengths,
    minNgrams: Math.max(2, minNgrams),
  };
}

function countsOf(items: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/**
 * Makes the one file that `SearchReader` searches.
 *
 * @example buildBloomIndex([{ path: '/intro', title: 'Introduction', text: 'Hello' }])
 */
export function buildBloomIndex(
  documents: readonly BloomDocument[],
  options: BuildBloomIndexOptions = {},
): Uint8Array {
  assertArray('buildBloomIndex', 'documents', documents);
  const settings = settingsOf(options);
  const features = featuresFor(settings);
  const vocabulary = new Set<string>();
  const listed: Header['documents'] = [];

  function prefixesOf(words: Iterable<string>): string[] {
    const prefixes = new Set<string>();
    for (const word of words) {
      const letters = [...word];
      for (
        let length = settings.minPrefix;
        length <= Math.min(settings.maxPrefix, letters.length);
        length++
      )
        prefixes.add(letters.slice(0, length).join(''));
    }
    return [...prefixes];
  }

  const filters = documents.map((document, at) => {
    for (const key of ['path', 'title', 'text'] as const)
      if (typeof document?.[key] !== 'string')
        throw optionError('buildBloomIndex', `documents[${at}].${key}`, 'text', document?.[key]);
    const title = wordsOf(document.title);
    const body = wordsOf(document.text);
    const counts = countsOf(title.concat(body));
    for (const word of counts.keys()) vocabulary.add(word);
    listed.push([document.path, document.title, title.length + body.length]);

    const phrases = new Map<string, string[]>();
    for (let length = settings.minNgrams; length <= settings.maxNgrams; length++)
      for (const run of runsOf(title, length).concat(runsOf(body, length)))
        phrases.set(run.join(' '), run);
    return makeFilter(
      [...counts]
        .flatMap(([word, count]) => [
          features.word(word),
          ...COUNTS.filter((least) => count >= least).map((least) =>
            features.repeated(word, least),
          ),
        ])
        .concat(
          title.map(features.inTitle),
          prefixesOf(counts.keys()).map(features.prefix),
          [...phrases.values()].map(features.phrase),
        ),
    );
  });

  const words = [...vocabulary];
  const letters = [...countsOf(words.filter(({ length }) => length > 2).join(''))].sort(
    ([, a], [, b]) => b - a,
  );
  const alphabet = letters
    .slice(0, ALPHABET_SIZE)
    .map(([letter]) => letter)
    .join('');
  const known = makeFilter(
    words.map(features.known).concat(prefixesOf(words).map(features.knownPrefix)),
  );
  return writeFile({ ...settings, alphabet, documents: listed }, [known, ...filters]);
}
