import {
  asStored,
  blameQuery,
  hasKey,
  isComputed,
  queryError,
  quote,
  setField,
  type Column,
  type Fields,
  type Summary,
  type SummaryQuery,
} from '@rowpipe/common';
import { summarizeRows } from 'grouptabular/internal';
import type { ValueChunk, ValueRange } from '../format/files';
import { decodeRows } from '../format/row-numbers';
import type { Matches } from './matches';
import { addSimple, unserved, type Reader } from './reader';
import { candidatesOf } from './results';

/** Rebuilds some fields of some rows from their simple indexes. */
async function rowsFromIndexes(
  reader: Reader,
  numbers: readonly number[],
  indexes: ReadonlyMap<string, readonly ValueRange[]>,
): Promise<Fields[]> {
  const rows = new Map(numbers.map((number): [number, Fields] => [number, {}]));

  async function readChunk(property: string, hash: string): Promise<void> {
    const chunk = await reader.load<ValueChunk>(hash);
    for (const [at, value] of chunk.values.entries()) {
      for (const number of decodeRows(chunk.rows[at]!)) {
        const row = rows.get(number);
        if (row) setField(row, property, value);
      }
    }
  }
  await Promise.all(
    [...indexes].flatMap(([property, ranges]) =>
      ranges.map(({ hash }) => readChunk(property, hash)),
    ),
  );
  return [...rows.values()];
}

/** The matching rows, with at least the given fields. It reads the indexes or the rows, whichever takes fewer files. */
async function matchingRows(
  reader: Reader,
  matches: Matches,
  properties: readonly string[],
): Promise<Fields[]> {
  const { mask, test, lack } = matches;
  const numbers = candidatesOf(matches, reader.manifest.rowCount, false);
  const unindexed = properties.find((property) => !reader.simpleIndex(property));
  if (!mask && !reader.canScan) {
    if (test && lack) throw unserved(lack.what, lack.remedy);
    if (unindexed) throw unserved(`a summary of ${quote(unindexed)}`, addSimple(unindexed));
  }

  const dataFiles = reader.chunkCount(numbers);
  if (!test && !unindexed) {
    const contents = await Promise.all(
      properties.map((property) =>
        reader.load<ValueRange[]>(reader.simpleIndex(property)!.contents),
      ),
    );
    const indexFiles = contents.flat().length;
    if (indexFiles <= dataFiles) {
      reader.spend(indexFiles, 'Build the index with a larger chunkSize');
      const indexes = new Map(properties.map((property, at) => [property, contents[at]!]));
      return rowsFromIndexes(reader, numbers, indexes);
    }
  }
  reader.spend(dataFiles, unindexed ? addSimple(unindexed) : 'Narrow the search or the conditions');
  const rows = await reader.rows(numbers);
  return test ? rows.filter((row, at) => test(row, numbers[at]!)) : rows;
}

/** `columns` have their types, by which values are added up and dates are grouped. */
export async function summarize(
  reader: Reader,
  matches: Matches,
  query: SummaryQuery,
  columns: readonly Column<Fields>[],
): Promise<Summary> {
  const properties = [...new Set([...query.by, ...Object.keys(query.aggregates ?? {})])];
  const computed = properties.find((property) =>
    columns.some((column) => hasKey(column, property) && isComputed(column)),
  );
  if (computed) throw queryError(`${quote(computed)} is computed, so no index holds its values.`);

  // A condition has to find a group's rows by their stored values.
  const reading = columns.map((column) =>
    column.type !== 'date' && query.by.some((property) => hasKey(column, property))
      ? asStored(column)
      : column,
  );
  const rows = await matchingRows(reader, matches, properties);
  const options = { columns: reading as Column[], locale: reader.manifest.locale };
  return blameQuery(() => summarizeRows(rows, query, options));
}
