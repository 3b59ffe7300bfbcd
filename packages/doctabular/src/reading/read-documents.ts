import { optionError } from '@rowpipe/common';
import {
  checkFolderOptions,
  findFiles,
  type ReadDocumentsOptions,
  type FileProblem,
} from './files';
import { readChecked, type ReadDocumentOptions } from './read-document';
import type { ParsedDocument, Section } from './sections';

export interface FileProblems {
  failed: FileProblem[];
  warnings: FileProblem[];
}

/** Gives the document, or notes why it cannot. */
export async function readOrNote(
  input: string | Uint8Array,
  path: string,
  options: ReadDocumentOptions,
  { failed, warnings }: FileProblems,
): Promise<ParsedDocument | undefined> {
  try {
    const document = await readChecked(input, options);
    for (const message of document.warnings)
      warnings.push({ path, message: `${path}: ${message}` });
    return document;
  } catch (error) {
    failed.push({ path, message: (error as Error).message });
    return undefined;
  }
}

/**
 * Reads a file, or every document in a folder. One that cannot be read is in `failed`, and the rest go on.
 *
 * @example const { rows, failed } = await readDocuments('./docs');
 */
export async function readDocuments(
  path: string,
  options: ReadDocumentsOptions = {},
): Promise<FileProblems & { documents: ParsedDocument[]; rows: Section[] }> {
  if (typeof path !== 'string' || path === '')
    throw optionError('readDocuments', 'path', 'the path of a file or a folder', path);
  await checkFolderOptions('readDocuments', options);
  const problems: FileProblems = { failed: [], warnings: [] };
  const files = await findFiles(path, options, problems.failed);
  const documents: ParsedDocument[] = [];
  for (const [at, file] of files.entries()) {
    const document = await readOrNote(file.path, file.path, options, problems);
    if (document) documents.push(document);
    options.onProgress?.({ done: at + 1, total: files.length });
  }
  return { ...problems, documents, rows: documents.flatMap(({ sections }) => sections) };
}
