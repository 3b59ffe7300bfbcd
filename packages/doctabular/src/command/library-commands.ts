import { existsSync } from 'node:fs';
import type { AddReport } from '../library/add-documents';
import { openLibrary } from '../library/open-library';
import { absolute } from '../reading/files';
import { EXIT, finish, limitOf, plain, progressTo, type Command } from './console';

export const indexCommand: Command = async (args, flags, console) => {
  const { db, tag: tags, exclude, encoding, code } = flags;
  if (!db || args.length === 0) throw new Error('index takes files or folders, and --db.');
  // Opening a library makes its file, which a mistyped path must not leave behind.
  const exists = (path: string): boolean => path !== '' && existsSync(absolute(path));
  const paths = args.filter(exists);
  const missing = args
    .filter((path) => !exists(path))
    .map((path) => ({ path, message: `Path does not exist: ${path}` }));
  if (paths.length === 0) throw new Error(`Path does not exist: ${args.join(', ')}`);
  const library = await openLibrary({ dbPath: db, includeCodeBlocks: code });
  try {
    const sum: AddReport = {
      added: 0,
      updated: 0,
      unchanged: 0,
      removed: 0,
      failed: missing,
      warnings: [],
    };
    const counts = ['added', 'updated', 'unchanged', 'removed'] as const;
    for (const path of paths) {
      const report = await library.addDocument(path, {
        tags,
        exclude,
        encoding,
        onProgress: progressTo(console, flags),
      });
      for (const key of counts) sum[key] += report[key];
      for (const key of ['failed', 'warnings'] as const) sum[key] = sum[key].concat(report[key]);
    }
    return finish(
      console,
      flags,
      sum,
      `${counts.map((key) => `${sum[key]} ${key}`).join(', ')}, ${sum.failed.length} failed`,
    );
  } finally {
    library.close();
  }
};

export const searchLibraryCommand: Command = async (args, flags, { stdout }) => {
  if (!existsSync(absolute(flags.db!)))
    throw new Error(`${flags.db} does not exist. Run index first.`);
  const library = await openLibrary({ dbPath: flags.db! });
  try {
    const found = library.search(args.join(' '), {
      limit: limitOf(flags),
      tags: flags.tag,
      limitSnippets: flags.json ? 5 : 1,
    });
    const lines = flags.json
      ? [JSON.stringify(found)]
      : found.results.map(
          ({ score, documentPath, text }) =>
            `${score.toPrecision(4)} ${plain(documentPath)}\n  ${plain(text)}`,
        );
    for (const line of lines) stdout.write(`${line}\n`);
    return found.totalCount > 0 ? EXIT.ok : EXIT.nothingFound;
  } finally {
    library.close();
  }
};
