import { readdir, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { assertFunction, optionError } from '@rowpipe/common';
import picomatch from 'picomatch';
import { checkReadOptions, formatOf, type ReadDocumentOptions } from './read-document';

/** A file that could not be read, or a doubt about one. The message names it too. */
export interface FileProblem {
  path: string;
  message: string;
}

export interface Progress {
  done: number;
  total: number;
}

export interface ReadDocumentsOptions extends ReadDocumentOptions {
  /** Globs of names, or of paths within the folder. @default ['node_modules', '.git'] */
  exclude?: readonly string[];
  /** @default true */
  recursive?: boolean;
  onProgress?(progress: Progress): void;
}

export interface FoundFile {
  path: string;
  /** Changes when the file does. */
  stamp: string;
}

export const absolute = (path: string): string =>
  resolve(path.replace(/^~(?=$|[/\\])/, () => homedir()));

export const withSlashes = (path: string): string => path.split(sep).join('/');

/** Comes before any reading, where a bad option would pass for a fault of each file. */
export async function checkFolderOptions(
  caller: string,
  options: ReadDocumentsOptions,
): Promise<void> {
  await checkReadOptions(caller, options);
  const { exclude = [], onProgress } = options;
  if (![exclude].flat().every((glob) => typeof glob === 'string' && glob !== ''))
    throw optionError(caller, 'exclude', 'an array of globs', exclude);
  if (onProgress !== undefined) assertFunction(caller, 'onProgress', onProgress);
}

/** The file at a path, or the documents in a folder, in the order of their names. */
export async function findFiles(
  given: string,
  { exclude = ['node_modules', '.git'], recursive = true }: ReadDocumentsOptions,
  failed: FileProblem[],
): Promise<FoundFile[]> {
  const root = absolute(given);
  await stat(root).catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'ENOENT' ? new Error(`Path does not exist: ${given}`, { cause }) : cause;
  });
  const isExcluded = picomatch(
    [exclude].flat().map((glob) => glob.replace(/\/$/, '')),
    { dot: true },
  );
  const files: FoundFile[] = [];
  const entered = new Set<string>();
  const inside = join(await realpath(root), sep);

  async function visit(path: string, isLink = false): Promise<void> {
    const isRoot = path === root;
    const info = await stat(path);
    if (info.isFile() && (isRoot || formatOf(path)))
      files.push({ path, stamp: `${info.mtimeMs} ${info.size}` });
    if (!info.isDirectory() || (!isRoot && !recursive)) return;
    // Links can lead in a circle, or to a folder that is read under its own name.
    const real = await realpath(path);
    if (entered.has(real) || (isLink && real.startsWith(inside))) return;
    entered.add(real);

    const entries = await readdir(path, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const child = join(path, entry.name);
      if (entry.isFile() && !formatOf(child)) continue;
      if ([entry.name, relative(root, child), child].some((name) => isExcluded(withSlashes(name))))
        continue;
      await visit(child, entry.isSymbolicLink()).catch(({ message }: Error) => {
        if (entry.isDirectory() || formatOf(child))
          failed.push({ path: child, message: `${child} cannot be read. ${message}` });
      });
    }
  }
  await visit(root);
  return files;
}
