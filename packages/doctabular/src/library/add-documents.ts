import { statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { optionError } from '@rowpipe/common';
import {
  absolute,
  checkFolderOptions,
  findFiles,
  type ReadDocumentsOptions,
} from '../reading/files';
import { pathOfBytes } from '../reading/read-document';
import { readOrNote, type FileProblems } from '../reading/read-documents';
import type { ParsedDocument } from '../reading/sections';
import type { Documents } from './documents';
import type { Database } from './schema';

export interface AddDocumentOptions extends ReadDocumentsOptions {
  tags?: string | readonly string[];
  /** Reads documents again, changed or not. @default false */
  update?: boolean;
  /** `false` is the same as `update`. @default true */
  skipExisting?: boolean;
  /** `false` passes over known files even if they have changed. @default true */
  checkModified?: boolean;
}

/** Numbers of documents, and what went wrong. */
export interface AddReport extends FileProblems {
  added: number;
  updated: number;
  unchanged: number;
  removed: number;
}

/** Each transaction holds whole documents, so a killed run loses at most this many, and breaks nothing. */
const BATCH = 100;
const BATCH_SECTIONS = 5000;
/** A language is not guessed from fewer characters. */
const MIN_SAMPLE = 40;

export function tagList(caller: string, tags: unknown): string[] {
  const list = [tags ?? []].flat();
  if (list.every((tag) => typeof tag === 'string')) return list;
  throw optionError(caller, 'tags', 'text, or an array of it', tags);
}

/** Those of its front matter, and its language as an ISO 639-3 code. */
async function tagsIn({ data, sections }: ParsedDocument): Promise<string[]> {
  const sample = sections
    .slice(0, 50)
    .map(({ text }) => text.slice(0, 2000))
    .join(' ')
    .trim();
  const language = (await import('franc-min')).franc(sample, { minLength: MIN_SAMPLE });
  return [data.tags, language === 'und' ? [] : language]
    .flat()
    .filter((tag) => typeof tag === 'string' || typeof tag === 'number')
    .map(String);
}

function isGone(path: string): boolean {
  try {
    return !statSync(path).isFile();
  } catch (error) {
    return /^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '');
  }
}

export async function addDocuments(
  database: Database,
  documents: Documents,
  input: string | Uint8Array,
  options: AddDocumentOptions,
): Promise<AddReport> {
  if (!ArrayBuffer.isView(input) && (typeof input !== 'string' || input === ''))
    throw optionError('addDocument', 'input', 'a path or a Buffer', input);
  await checkFolderOptions('addDocument', options);
  const { update = false, skipExisting = true, checkModified = true, onProgress } = options;
  const tags = tagList('addDocument', options.tags);
  const report: AddReport = {
    added: 0,
    updated: 0,
    unchanged: 0,
    removed: 0,
    failed: [],
    warnings: [],
  };
  const bytes = ArrayBuffer.isView(input) ? input : undefined;
  const files = bytes
    ? [{ path: options.path ?? pathOfBytes(bytes), stamp: pathOfBytes(bytes) }]
    : await findFiles(input as string, options, report.failed);
  // The same file gives other text with other options.
  const settings = JSON.stringify([
    Boolean(options.includeCodeBlocks),
    options.encoding,
    options.format,
  ]);

  let writes: (() => void)[] = [];
  let held = 0;
  function commit(): void {
    database.transaction(() => writes.forEach((write) => write())).immediate();
    [writes, held] = [[], 0];
  }

  for (const [at, file] of files.entries()) {
    const { path } = file;
    const stamp = `${file.stamp} ${settings}`;
    const known = documents.stampOf(path);
    if (known !== undefined && skipExisting && !update && (known === stamp || !checkModified)) {
      report.unchanged++;
    } else {
      const document = await readOrNote(bytes ?? path, path, options, report);
      if (document) {
        const found = await tagsIn(document);
        writes.push(() => documents.put(document, stamp, found));
        held += document.sections.length;
        report[known === undefined ? 'added' : 'updated']++;
      }
    }
    if (tags.length > 0) writes.push(() => documents.tag(path, tags));
    if (writes.length >= BATCH || held >= BATCH_SECTIONS) commit();
    onProgress?.({ done: at + 1, total: files.length });
  }

  if (!bytes) {
    const folder = join(absolute(input as string), sep);
    const seen = new Set(files.map(({ path }) => path));
    for (const path of documents.paths()) {
      if (
        !path.startsWith(folder) ||
        seen.has(path) ||
        documents.stampOf(path)!.startsWith('buffer:') ||
        !isGone(path)
      )
        continue;
      writes.push(() => documents.remove(path));
      report.removed++;
    }
  }
  commit();
  return report;
}
