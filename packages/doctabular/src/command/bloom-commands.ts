import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, relative } from 'node:path';
import { buildBloomIndex } from '../bloom-index/build';
import { SearchReader } from '../bloom-index/search-reader';
import { absolute, withSlashes } from '../reading/files';
import { readDocuments } from '../reading/read-documents';
import { EXIT, finish, limitOf, plain, progressTo, type Command } from './console';

const VARIABLES = {
  errorRate: 'BLOOM_ERROR_RATE',
  minNgrams: 'MIN_NGRAMS',
  maxNgrams: 'MAX_NGRAMS',
  minPrefix: 'MIN_PREFIX',
  maxPrefix: 'MAX_PREFIX',
};
const DEFAULT_FILE = 'search.bin';

export const buildIndexCommand: Command = async (args, flags, console) => {
  const { env } = console;
  const [folder = env.PAGES_DIR, file = env.INDEX_FILE || DEFAULT_FILE] = args;
  if (!folder || args.length > 2) throw new Error('build-index takes PAGES_DIR and INDEX_FILE.');
  const options = Object.fromEntries(
    Object.entries(VARIABLES).flatMap(([option, name]) =>
      env[name] ? [[option, Number(env[name])]] : [],
    ),
  );
  try {
    buildBloomIndex([], options);
  } catch (cause) {
    const message = (cause as Error).message.replace(
      /\b\w+\b/g,
      (word) => Object.entries(VARIABLES).find(([option]) => option === word)?.[1] ?? word,
    );
    throw new Error(message.replace('buildBloomIndex: ', ''), { cause });
  }

  const { exclude, encoding, code: includeCodeBlocks } = flags;
  const onProgress = progressTo(console, flags);
  const { documents, failed, warnings } = await readDocuments(folder, {
    exclude,
    encoding,
    includeCodeBlocks,
    onProgress,
  });
  if (documents.length === 0)
    throw new Error(
      [
        `${folder} has no documents that can be read.`,
        ...failed.map(({ message }) => message),
      ].join(' '),
    );
  const bytes = buildBloomIndex(
    documents.map(({ path, title, sections }) => ({
      path: withSlashes(relative(absolute(folder), path) || basename(path)).replace(/\.md$/, ''),
      title,
      text: sections
        .map(({ parent, page, heading, text }) => (parent && !page ? `${heading}\n${text}` : text))
        .join('\n'),
    })),
    options,
  );
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.tmp`, bytes);
  await rename(`${file}.tmp`, file);
  const report = { documents: documents.length, bytes: bytes.length, failed, warnings };
  return finish(
    console,
    flags,
    report,
    `${documents.length} documents, ${bytes.length} bytes, in ${file}`,
  );
};

export const searchIndexCommand: Command = async (args, flags, { env, stdout }) => {
  const file = env.INDEX_FILE || DEFAULT_FILE;
  const bytes = await readFile(file).catch((cause: Error) => {
    throw new Error(`${file} cannot be read. Run build-index, set INDEX_FILE, or give --db.`, {
      cause,
    });
  });
  const hits = new SearchReader(bytes).search(args.join(' ')).slice(0, limitOf(flags));
  const lines = flags.json
    ? [JSON.stringify(hits)]
    : hits.map(({ score, path }) => `${score.toFixed(3)} ${plain(path)}`);
  for (const line of lines) stdout.write(`${line}\n`);
  return hits.length > 0 ? EXIT.ok : EXIT.nothingFound;
};
