import { findFiles, type FileOptions, type Problem } from './files';
import { readDocument, type ReadOptions } from './read-document';
import type { Document, Section } from './sections';

export interface Problems {
  failed: Problem[];
  warnings: Problem[];
}

/** Gives the document, or notes why it cannot. */
export async function readOrNote(
  input: string | Uint8Array,
  path: string,
  options: ReadOptions,
  { failed, warnings }: Problems,
): Promise<Document | undefined> {
  try {
    const document = await readDocument(input, options);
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
  options: FileOptions = {},
): Promise<Problems & { documents: Document[]; rows: Section[] }> {
  const problems: Problems = { failed: [], warnings: [] };
  const files = await findFiles(path, options, problems.failed);
  const documents: Document[] = [];
  for (const [at, file] of files.entries()) {
    const document = await readOrNote(file.path, file.path, options, problems);
    if (document) documents.push(document);
    options.onProgress?.({ done: at + 1, total: files.length });
  }
  return { ...problems, documents, rows: documents.flatMap(({ sections }) => sections) };
}
