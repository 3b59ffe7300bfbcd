import { assertArray, assertCount, assertOneOf, hashText, type Fields } from '@rowpipe/common';
import { FORMAT, FORMAT_VERSION, type Manifest } from '../format/files';
import { INDEX_OPTIONS, planIndices, type IndexOptions, type Planned } from './options';
import type { Draft } from './pack';
import { draftSimpleIndex } from './simple-index';
import { assertIds, columnValues, dataChunk, toStored } from './stored-rows';
import { draftTextIndex } from './text-index';

/** Hosts limit a site's files. These two leave a build under 5,000. */
const MAX_DATA_CHUNKS = 3300;
const MAX_INDEX_CHUNKS = 1500;
/** A query reads a chunk for each of its terms, but few of a simple index, so those may be larger. */
const SIMPLE_FACTOR = 3;
const ROWS_PER_REPORT = 10_000;

export interface IndexFiles {
  manifest: string;
  /** Texts by their hashes. */
  chunks: Map<string, string>;
}

/** All that an index is made of. The same input gives the same files. */
export async function indexFiles(
  given: readonly unknown[],
  options: IndexOptions,
): Promise<IndexFiles> {
  const { idField = options.idAttr ?? 'id', locale = 'en', onProgress } = options;
  for (const key of Object.keys(options)) assertOneOf('buildIndex', 'option', INDEX_OPTIONS, key);
  assertArray('buildIndex', 'rows', given);
  for (const key of ['chunkSize', 'dataChunkSize'] as const)
    if (options[key] !== undefined) assertCount('buildIndex', key, options[key], 1);
  const planned = planIndices(options.indices, idField);
  const rows = Array.from(given, toStored);
  const total = rows.length;
  assertIds(rows, idField);

  const chunks = new Map<string, string>();
  function store(chunk: unknown): string {
    // Trailing spaces part two texts of one hash.
    for (let text = JSON.stringify(chunk); ; text += ' ') {
      const hash = hashText(text);
      if ((chunks.get(hash) ?? text) !== text) continue;
      chunks.set(hash, text);
      return hash;
    }
  }

  const { dataChunkSize = Math.max(25, Math.ceil(total / MAX_DATA_CHUNKS)) } = options;
  const data = Array.from({ length: Math.ceil(total / dataChunkSize) }, (_, at) =>
    store(dataChunk(rows.slice(at * dataChunkSize, (at + 1) * dataChunkSize))),
  );
  onProgress?.({ step: 'rows', done: total, total });

  const drafts: Draft[] = [];
  for (const index of planned) {
    const report = (done: number): void => onProgress?.({ step: index.id, done, total });
    drafts.push(
      await draft(rows, index, locale, (row) => row % ROWS_PER_REPORT === 0 && report(row)),
    );
    report(total);
  }
  const factors = planned.map(({ type }) => (type === 'simple' ? SIMPLE_FACTOR : 1));
  const weight = drafts.reduce((sum, it, at) => sum + it.weight / factors[at]!, 0);
  const chunkSizes = factors.map(
    (factor) => options.chunkSize ?? Math.max(500, (factor * weight) / MAX_INDEX_CHUNKS),
  );

  const fields = new Set<string>();
  for (const row of rows) for (const field of Object.keys(row)) fields.add(field);
  const manifest: Manifest = {
    format: FORMAT,
    version: FORMAT_VERSION,
    rowCount: total,
    fields: [...fields],
    locale,
    dataChunkSize,
    data: store(data),
    indices: planned.map((index, at) => ({
      ...index,
      contents: store(drafts[at]!.write(chunkSizes[at]!, store)),
    })),
  };
  const hash = hashText(JSON.stringify(manifest));
  return { manifest: `${JSON.stringify({ ...manifest, hash }, null, 2)}\n`, chunks };
}

function draft(
  rows: readonly Fields[],
  index: Planned,
  locale: string,
  onRow: (row: number) => void,
): Draft | Promise<Draft> {
  if (index.type === 'simple') return draftSimpleIndex(columnValues(rows, index.column), locale);
  const columns = index.columns.map((column) => columnValues(rows, column, true));
  return draftTextIndex(columns, index, onRow);
}
