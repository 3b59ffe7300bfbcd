import {
  columnKey,
  foldAccents,
  foldVariants,
  isComputed,
  MATCHING,
  quote,
  searchedColumns,
  searchWords,
  variantsOf,
  type Column,
  type Fields,
  type RowQuery,
} from '@rowpipe/common';
import { multipleColumns } from 'searchtabular/rows';
import { resolveCells } from 'table-resolver';
import type { TextEntry } from '../format/files';
import { decodeRows } from '../format/row-numbers';
import { gramsOf, wordsOf } from '../text/terms';
import { allOf, anyOf, type Matches } from './matches';
import type { Reader } from './reader';
import { chunksOf, entriesOf, isShort } from './text-lookup';

/** A short word in more chunks than this is so common that reading rows finds it sooner. */
const COMMON = 12;

/** An index holds each form of a letter as it was written, while a search treats them as one. */
const spellingsOf = (text: string): string[] =>
  [...text].reduce(
    (starts, letter) => {
      const forms = new Set([...variantsOf(letter)].map(foldAccents));
      return starts.flatMap((start) => [...forms].map((form) => start + form));
    },
    [''],
  );

/** The rows with every gram of a word. Those that hold the word are among them. */
async function rowsWithGrams(reader: Reader, index: TextEntry, word: string): Promise<Matches> {
  const size = reader.manifest.rowCount;
  const length = index.gramLen!;
  const grams = wordsOf(word)
    // A stop word has no grams, and a part may be a piece of one.
    .filter((part) => !index.stopWords.some((stopWord) => foldVariants(stopWord).includes(part)))
    .flatMap((part) => gramsOf(part, length));

  const parts = await Promise.all(
    [...new Set(grams)].map(async (gram) => {
      if (isShort(index, gram) && (await chunksOf(reader, index, gram)).length > COMMON) return {};
      const mask = new Uint8Array(size);
      const entries = await Promise.all(
        spellingsOf(gram).map((spelling) => entriesOf(reader, index, spelling)),
      );
      for (const [, lists] of entries.flat())
        for (const row of Object.values(lists).flatMap(decodeRows)) mask[row] = 1;
      return { mask };
    }),
  );
  return allOf(parts, size);
}

/** A source's search, which finds exactly what it finds in memory: grams narrow it, and the rows decide. */
export async function planSearch(
  reader: Reader,
  columns: readonly Column<Fields>[],
  search: RowQuery['search'] = {},
): Promise<Matches> {
  const { indices, rowCount } = reader.manifest;
  // A stem lacks the grams of its ending.
  const usable = indices.filter((it): it is TextEntry => it.type === 'n-gram' && !it.language);
  const indexOf = (column: Column<Fields>): TextEntry | undefined =>
    usable.find((it) => !isComputed(column) && it.columns.includes(String(columnKey(column))));
  const resolve = resolveCells({ columns });

  async function planKey([key, text]: [string, string]): Promise<Matches> {
    const words = searchWords(text);
    if (words.length === 0) return {};
    const searched = searchedColumns(columns, key);
    const keep = multipleColumns({ columns, query: { [key]: text }, ...MATCHING });
    const test = (row: Fields): boolean => keep(resolve([row])).length > 0;

    const lacking = searched.filter((column) => !indexOf(column)).map(columnKey);
    if (lacking.length > 0) {
      const remedy = `Add the index { type: "n-gram", id: "search", columns: ${JSON.stringify(lacking)} } with no language, or set searchable to false on those columns`;
      return { test, lack: { what: `the search of ${quote(key)}`, remedy } };
    }
    const used = [...new Set(searched.map((column) => indexOf(column)!))];
    const parts = await Promise.all(
      words.map(async (word) =>
        anyOf(await Promise.all(used.map((index) => rowsWithGrams(reader, index, word))), rowCount),
      ),
    );
    return { mask: allOf(parts, rowCount).mask, test };
  }
  return allOf(await Promise.all(Object.entries(search).map(planKey)), rowCount);
}
