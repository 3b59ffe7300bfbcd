import {
  assertArray,
  assertCount,
  assertObject,
  assertOneOf,
  foldAccents,
  optionError,
  quote,
} from '@rowpipe/common';
import type { SimpleEntry, TextEntry } from '../format/files';
import { LANGUAGES, type Language } from '../text/stemmers';

/** Serves conditions and sorting on one column. */
export interface SimpleIndex {
  type?: 'simple';
  /** @default the column */
  id?: string;
  column: string;
}

interface TextIndex {
  /** `'ngram'` gives the operator `$ngram`. */
  id: string;
  column?: string;
  columns?: readonly string[];
  /** Stems words by this language's rules. */
  language?: Language;
  /** Other names of `language`. */
  stem?: Language;
  algoritm?: Language;
  stopWords?: readonly string[];
  /** How many of a query's terms a row has to hold. @default 1 word, or half of the grams */
  actuationLimit?: number;
  /** Takes half of the terms, whatever `actuationLimit` says. */
  actuationLimitAuto?: boolean;
}

/** Finds whole words. */
export interface LexIndex extends TextIndex {
  type: 'text-lex';
}

/** Finds parts of words, and words with typos. */
export interface NgramIndex extends TextIndex {
  type: 'n-gram';
  /** @default 3 */
  gramLen?: number;
  /** Has no effect: case is always folded. */
  toLowcase?: boolean;
}

export type IndexDefinition = SimpleIndex | LexIndex | NgramIndex;

export interface Progress {
  /** `'rows'`, an index's id, or `'files'`. */
  step: string;
  done: number;
  total: number;
}

export interface IndexOptions {
  /** Its values have to be unique. It gets a simple index. @default 'id' */
  idField?: string;
  /** Another name of `idField`. */
  idAttr?: string;
  indices: readonly IndexDefinition[];
  /** Row numbers in a chunk of an index. @default 500, or what keeps the files under 5,000 */
  chunkSize?: number;
  /** Rows in a chunk of data. @default 25, or what keeps the files under 5,000 */
  dataChunkSize?: number;
  /** The language whose alphabet orders text. @default 'en' */
  locale?: string;
  onProgress?(progress: Progress): void;
}

export const INDEX_OPTIONS =
  'idField idAttr indices chunkSize dataChunkSize locale onProgress'.split(' ');

export type Planned = Omit<SimpleEntry, 'contents'> | Omit<TextEntry, 'contents'>;

const SIMPLE_KEYS = ['type', 'id', 'column'];
const TEXT_KEYS = [
  ...SIMPLE_KEYS,
  ...'columns language stem algoritm stopWords actuationLimit actuationLimitAuto'.split(' '),
];
const KEYS = {
  simple: SIMPLE_KEYS,
  'text-lex': TEXT_KEYS,
  'n-gram': [...TEXT_KEYS, 'gramLen', 'toLowcase'],
};

function assertName(option: string, given: unknown): asserts given is string {
  if (typeof given !== 'string' || given === '')
    throw optionError('buildIndex', option, 'a name', given);
}

function planText(index: LexIndex | NgramIndex, place: string): Planned {
  const { type, id, stopWords = [], columns = [index.column] } = index;
  const language = index.language ?? index.stem ?? index.algoritm;
  const gramLen = type === 'n-gram' ? (index.gramLen ?? 3) : undefined;
  const limit = index.actuationLimit ?? (gramLen ? undefined : 1);
  assertName(`${place}.id`, id);
  assertArray('buildIndex', `${place}.columns`, columns);
  for (const column of columns.length > 0 ? columns : [undefined])
    assertName(`${place}.column`, column);
  assertArray('buildIndex', `${place}.stopWords`, stopWords);
  if (gramLen !== undefined) assertCount('buildIndex', `${place}.gramLen`, gramLen, 1);
  if (limit !== undefined) assertCount('buildIndex', `${place}.actuationLimit`, limit, 1);
  if (language !== undefined) assertOneOf('buildIndex', `${place}.language`, LANGUAGES, language);
  return {
    type,
    id,
    columns: columns as string[],
    gramLen,
    language,
    stopWords: stopWords.map(foldAccents),
    actuationLimit: index.actuationLimitAuto ? undefined : limit,
  };
}

/** Checks the definitions, and fills in their defaults and the index of ids. */
export function planIndices(indices: readonly IndexDefinition[], idField: string): Planned[] {
  assertArray('buildIndex', 'indices', indices);
  const planned = indices.map((index, at): Planned => {
    const place = `indices[${at}]`;
    assertObject('buildIndex', place, index);
    const { type = 'simple' } = index;
    assertOneOf('buildIndex', `${place}.type`, Object.keys(KEYS), type);
    for (const key of Object.keys(index))
      assertOneOf('buildIndex', `key of ${place}`, KEYS[type], key);
    if (index.type === 'text-lex' || index.type === 'n-gram') return planText(index, place);
    assertName(`${place}.column`, index.column);
    return { type: 'simple', id: index.id ?? index.column, column: index.column };
  });
  if (!planned.some((index) => index.type === 'simple' && index.column === idField))
    planned.push({ type: 'simple', id: idField, column: idField });

  const taken = new Set(['and', 'or', 'nor']);
  for (const { id } of planned) {
    if (taken.has(id))
      throw new Error(
        `buildIndex: The operator ${quote(`$${id}`)} is taken. Give the index another id.`,
      );
    taken.add(id);
  }
  return planned;
}
