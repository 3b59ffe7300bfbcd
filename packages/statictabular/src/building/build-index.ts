import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { optionError } from '@rowpipe/common';
import {
  CHUNK_FOLDER,
  chunkPath,
  MANIFEST,
  type Manifest,
  type TermContents,
  type ValueRange,
} from '../format/files';
import { indexFiles } from './index-files';
import type { IndexOptions } from './options';

export interface BuildIndexOptions extends IndexOptions {
  /** Objects that JSON can carry. Their order is the order of a query with no sort. */
  rows: readonly object[];
  outDir: string;
  /** Keeps the chunks of the build before, for pages that are still open. @default true */
  keepPrevious?: boolean;
}

export interface BuildReport {
  rows: number;
  files: number;
  bytes: number;
}

const CHUNK_NAME = /^([\da-z]{7})\.json$/;
const FILES_AT_ONCE = 32;

const readOrNothing = (path: string): Promise<string | undefined> =>
  readFile(path, 'utf8').catch(() => undefined);

/** The hashes of the chunks of the index that is in a folder, as far as it can be read. */
async function hashesInUse(outDir: string): Promise<Set<string>> {
  const read = async <Content>(path: string): Promise<Content> =>
    JSON.parse(await readFile(join(outDir, path), 'utf8'));
  try {
    const { data, indices } = await read<Manifest>(MANIFEST);
    const lists = await Promise.all(
      indices.map(async ({ contents }) => {
        const listed = await read<ValueRange[] | TermContents>(chunkPath(contents));
        return [contents, ...('hashes' in listed ? listed.hashes : listed.map(({ hash }) => hash))];
      }),
    );
    return new Set([data, ...(await read<string[]>(chunkPath(data))), ...lists.flat()]);
  } catch {
    // What cannot be opened has no readers to keep chunks for.
    return new Set();
  }
}

/**
 * Writes rows and their indexes as static files, for `openIndex`.
 *
 * @example await buildIndex({ rows, outDir: 'public/cars', idField: 'id', indices: [{ column: 'year' }] })
 */
export async function buildIndex(options: BuildIndexOptions): Promise<BuildReport> {
  if (typeof options?.outDir !== 'string' || options.outDir === '')
    throw optionError('buildIndex', 'outDir', 'the path of a folder', options?.outDir);
  const { rows, outDir, keepPrevious = true, ...indexing } = options;
  const { onProgress } = indexing;
  const { manifest, chunks } = await indexFiles(rows, indexing);
  const isUnchanged = (await readOrNothing(join(outDir, MANIFEST))) === manifest;
  const previous = keepPrevious ? await hashesInUse(outDir) : new Set();
  await mkdir(join(outDir, CHUNK_FOLDER), { recursive: true });

  const files = [...chunks];
  for (let done = 0; done < files.length; done += FILES_AT_ONCE) {
    onProgress?.({ step: 'files', done, total: files.length });
    await Promise.all(
      files.slice(done, done + FILES_AT_ONCE).map(async ([hash, text]) => {
        const path = join(outDir, chunkPath(hash));
        // A file that is right may be being served. One that a killed build cut short is written again.
        if ((await readOrNothing(path)) !== text) await writeFile(path, text);
      }),
    );
  }
  // Until this rename, a reader gets the index before, whole.
  const draft = join(outDir, `${MANIFEST}.tmp`);
  await writeFile(draft, manifest);
  await rename(draft, join(outDir, MANIFEST));

  for (const name of isUnchanged && keepPrevious ? [] : await readdir(join(outDir, CHUNK_FOLDER))) {
    const hash = CHUNK_NAME.exec(name)?.[1];
    if (hash && !chunks.has(hash) && !previous.has(hash)) await rm(join(outDir, chunkPath(hash)));
  }
  onProgress?.({ step: 'files', done: files.length, total: files.length });
  const bytes = [manifest, ...chunks.values()].reduce(
    (sum, text) => sum + Buffer.byteLength(text),
    0,
  );
  return { rows: rows.length, files: chunks.size + 1, bytes };
}
