import { queryError, type Fields } from '@rowpipe/common';
import type { DataChunk, Manifest, SimpleEntry } from '../format/files';
import type { LoadChunk } from './chunk-store';

/** One query's way to the files. */
export interface Reader {
  manifest: Manifest;
  canScan: boolean;
  load<Content>(hash: string): Promise<Content>;
  /** Counts chunks that are read to find rows, and throws past the limit. `remedy` ends the message. */
  spend(chunks: number, remedy: string): void;
  /** How many chunks of data hold these rows. */
  chunkCount(rows: readonly number[]): number;
  /** The rows of these numbers. They are the caller's to keep. */
  rows(numbers: readonly number[]): Promise<Fields[]>;
  simpleIndex(column: string): SimpleEntry | undefined;
}

/** The most chunks that a query reads besides those of its page, unless it may scan. */
const MAX_CHUNKS = 500;

export const addSimple = (column: string): string =>
  `Add the index { column: ${JSON.stringify(column)} }`;

export const unserved = (what: string, remedy: string): Error =>
  queryError(`No index serves ${what}. ${remedy}, or open the index with scan: true.`);

function rowOf(chunk: DataChunk, at: number): Fields {
  const row =
    'rows' in chunk
      ? chunk.rows[at]!
      : Object.fromEntries(chunk.fields.map((field, index) => [field, chunk.columns[index]![at]]));
  const isShared =
    'rows' in chunk || Object.values(row).some((value) => value && typeof value === 'object');
  return isShared ? JSON.parse(JSON.stringify(row)) : row;
}

export function createReader(
  manifest: Manifest,
  loadChunk: LoadChunk,
  canScan: boolean,
  signal?: AbortSignal,
): Reader {
  const size = manifest.dataChunkSize;
  const chunksOf = (rows: readonly number[]): number[] => [
    ...new Set(rows.map((row) => Math.floor(row / size))),
  ];
  const load = <Content>(hash: string): Promise<Content> => loadChunk(hash, signal);
  // Asked for at once, so that it arrives beside an index's contents.
  const hashes = load<string[]>(manifest.data);
  hashes.catch(() => {});
  let spent = 0;

  return {
    manifest,
    canScan,
    load,
    spend(chunks, remedy) {
      spent += chunks;
      if (!canScan && spent > MAX_CHUNKS)
        throw queryError(
          `The query would read more than ${MAX_CHUNKS} files. ${remedy}, or open the index with scan: true.`,
        );
    },
    chunkCount: (rows) => chunksOf(rows).length,
    async rows(numbers) {
      const places = chunksOf(numbers);
      const names = await hashes;
      const loaded = await Promise.all(places.map((place) => load<DataChunk>(names[place]!)));
      const chunks = new Map(places.map((place, at) => [place, loaded[at]!]));
      return numbers.map((row) => rowOf(chunks.get(Math.floor(row / size))!, row % size));
    },
    simpleIndex: (column) =>
      manifest.indices.find(
        (it): it is SimpleEntry => it.type === 'simple' && it.column === column,
      ),
  };
}
