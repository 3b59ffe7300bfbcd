import { assertCount, assertOneOf, optionError } from '@rowpipe/common';
import { tagList } from './add-documents';
import type { Documents } from './documents';
import { bestExcerpts } from './find-matches';
import { outlineOf } from './outline';
import { parseQuery } from './parse-query';
import { FIELDS, type Database, type Field } from './schema';
import { Snippet, type Hit } from './snippet';

/** How many words of the body a word in each field counts for. `headings` sets h1 to h6. */
export type Weights = Partial<Record<Field | 'headings', number>>;

export interface SearchOptions {
  /** Documents. @default 20 */
  limit?: number;
  minScore?: number | null;
  /** Keeps documents with one of these, and those with no tag at all. */
  tags?: string | readonly string[] | null;
  /** `false` gives one result for each document, with no text. @default true */
  snippets?: boolean;
  /** @default 150 */
  snippetLength?: number;
  /** For each document. @default 5 */
  limitSnippets?: number;
  /** Another name of `limitSnippets`. */
  maxOccurrences?: number;
  /** `false` is a `limitSnippets` of 1. */
  allOccurrences?: boolean;
  /** With `false`, `totalCount` counts only the documents that are given. @default true */
  count?: boolean;
}

export interface SearchResults {
  /** The best document's first. */
  results: Snippet[];
  totalCount: number;
  totalSnippets: number;
}

const DEFAULTS: Record<Field, number> = {
  title: 10,
  h1: 5,
  h2: 4,
  h3: 3,
  h4: 2,
  h5: 2,
  h6: 2,
  body: 1,
};

export function completeWeights(given: Weights = {}): Record<Field, number> {
  for (const [key, weight] of Object.entries(given)) {
    assertOneOf('openLibrary', 'key of weights', [...FIELDS, 'headings'], key);
    if (weight !== undefined && (!Number.isFinite(weight) || weight < 0))
      throw optionError('openLibrary', `weights.${key}`, 'a number from 0', weight);
  }
  const weightOf = (field: Field): number =>
    given[field] ?? (field[0] === 'h' ? given.headings : undefined) ?? DEFAULTS[field];
  return Object.fromEntries(FIELDS.map((field) => [field, weightOf(field)])) as Record<
    Field,
    number
  >;
}

export function searcher(
  database: Database,
  documents: Documents,
  weights: Record<Field, number>,
): (query: string, options?: SearchOptions) => SearchResults {
  // SQLite's bm25 is negative, and lower for a better match.
  const score = `-bm25(document_words, ${FIELDS.map((field) => weights[field])})`;
  const tagged = 'select 1 from tags where document = documents.id';
  const matching = `from document_words join documents on documents.id = document_words.rowid
    where document_words match @match and (@minScore is null or ${score} >= @minScore)
    and (@tags = '[]' or not exists (${tagged}) or exists (${tagged} and tag in (select value from json_each(@tags))))`;
  const best = database.prepare(
    `select path, documents.title, ${score} as score ${matching} order by score desc, path limit @limit`,
  );
  const counted = database.prepare(`select count(*) ${matching}`).pluck();

  return (query, options = {}) => {
    if (typeof query !== 'string') throw optionError('search', 'query', 'text', query);
    const {
      limit = 20,
      minScore = null,
      snippets = true,
      snippetLength = 150,
      count = true,
    } = options;
    const limitSnippets =
      options.allOccurrences === false ? 1 : (options.limitSnippets ?? options.maxOccurrences ?? 5);
    for (const [name, given] of Object.entries({ limit, limitSnippets, snippetLength }))
      assertCount('search', name, given);
    if (minScore !== null && !Number.isFinite(minScore))
      throw optionError('search', 'minScore', 'a number', minScore);
    const parsed = parseQuery(query);
    if (!parsed) return { results: [], totalCount: 0, totalSnippets: 0 };

    const values = {
      match: parsed.match,
      minScore,
      tags: JSON.stringify(tagList('search', options.tags)),
    };
    const hits = best.all({ ...values, limit }) as Hit[];
    const results = hits.flatMap((hit) => {
      const sections = snippets && limitSnippets > 0 ? documents.sectionsOf(hit.path) : [];
      const outline = outlineOf(sections);
      const own = bestExcerpts(sections, parsed.phrases, snippetLength, limitSnippets).map(
        (excerpt) => new Snippet(documents, hit, outline, excerpt),
      );
      return own.length > 0 ? own : new Snippet(documents, hit);
    });
    const totalCount =
      count && hits.length === limit ? (counted.get(values) as number) : hits.length;
    return { results, totalCount, totalSnippets: results.length };
  };
}
