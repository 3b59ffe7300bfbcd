import {
  blameQuery,
  checkQuery,
  checkSearchLength,
  columnLookup,
  cursorAt,
  offsetOf,
  queryError,
  quote,
  toSortingColumns,
  type RowQuery,
  type RowSource,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { sorter, strategies } from 'sortabular/rows';
import type { SectionRow } from '../reading/sections';
import { wordsOf } from '../text/tokens';
import { SECTION_COLUMNS, toSection, type SectionRecord } from './documents';
import { quoted } from './parse-query';
import type { Database, Field } from './schema';

const COLUMNS = 'id parent documentPath documentTitle heading depth text page'
  .split(' ')
  .map((property) => ({ property }));
const SEARCHED: Readonly<Record<string, string>> = {
  all: '',
  heading: 'heading : ',
  text: 'text : ',
};

/** Conditions and sorting run in memory, on at most this many sections. */
const MAX_IN_MEMORY = 200_000;

/** Each word is the start of one, since a table searches as the user types. Text with no word matches nothing. */
function matchOf(search: RowQuery['search'] = {}): string {
  return Object.entries(search)
    .flatMap(([key, text]) => {
      if (text.trim() === '') return [];
      if (!(key in SEARCHED))
        throw queryError(
          `${quote(key)} cannot be searched. Search all, heading or text, or use where.`,
        );
      const phrases = text
        .split(/\s+/)
        .map(wordsOf)
        .filter((words) => words.length > 0);
      return phrases.length > 0
        ? phrases.map((words) => SEARCHED[key] + quoted({ words, isPrefix: true }))
        : '""';
    })
    .join(' AND ');
}

function toRow(record: unknown): SectionRow {
  const { blocks, ...row } = toSection(record as SectionRecord);
  return row;
}

export function sectionSource(
  database: Database,
  weights: Record<Field, number>,
): RowSource<SectionRow> {
  const lookup = columnLookup(COLUMNS);
  const joined = 'sections join documents on documents.id = document';
  const rank = `bm25(section_words, ${weights.h2}, ${weights.body})`;
  const [everything, searched] = [
    [joined, 'path, number'],
    [
      `${joined} join section_words on section_words.rowid = sections.id where section_words match ?`,
      `${rank}, path, number`,
    ],
  ].map(([from, order]) => ({
    count: database.prepare(`select count(*) from ${from}`).pluck(),
    page: database.prepare(
      `select ${SECTION_COLUMNS} from ${from} order by ${order} limit ? offset ?`,
    ),
  }));

  return async (query, { signal } = {}) => {
    signal?.throwIfAborted();
    checkQuery(query, lookup);
    checkSearchLength(query.search);
    const { where = {}, sort = [], limit } = query;
    const keep = blameQuery(() => filter({ where }));
    const start = offsetOf(query);
    const match = matchOf(query.search);
    const [{ count, page }, values] = match ? [searched!, [match]] : [everything!, []];
    let total = count.get(...values) as number;
    let rows: SectionRow[];

    if (Object.keys(where).length === 0 && sort.length === 0) {
      rows = page.all(...values, limit ?? -1, start).map(toRow);
    } else {
      if (total > MAX_IN_MEMORY)
        throw queryError(
          `where and sort take at most ${MAX_IN_MEMORY} sections. Narrow them with a search.`,
        );
      const order = sorter<SectionRow>({
        columns: COLUMNS as never,
        sortingColumns: toSortingColumns(sort),
        strategy: strategies.byProperty,
      });
      const found = order(keep(page.all(...values, -1, 0).map(toRow)));
      total = found.length;
      rows = found.slice(start, start + (limit ?? Infinity));
    }
    const end = start + rows.length;
    return { rows, total, ...(end < total && { cursor: cursorAt(end, query) }) };
  };
}
