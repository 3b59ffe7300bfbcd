import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { assertOneOf, isBlank, isRecord } from '@rowpipe/common';
import type { ReadCsvOptions } from 'csvtabular';
import type { Language } from '../text/stemmers';
import { buildIndex, type BuildIndexOptions } from './build-index';
import type { IndexDefinition, Progress } from './options';
import { readRows } from './read-rows';

const HELP = `Builds a static search index from a JSON, JSON Lines or CSV file.

Usage: statictabular <file> --out <folder> [options]

  --out <folder>      Where the index goes
  --id <field>        The unique field (default: id)
  --add-id            Number the rows in that field, if they have none
  --index <a,b>       A simple index of each, for conditions and sorting
  --ngram <a,b>       One index of these for parts of words and typos, as $ngram
  --lex <a,b>         One index of these for whole words, as $lex
  --language <name>   Stem the words of --lex, as in english
  --config <file>     buildIndex's options as JSON, and readCsv's under "csv"
  --quiet             Show no progress
  --help

It exits with 2 on an error.
`;

const [TEXT, LIST, FLAG] = [
  { type: 'string' },
  { type: 'string', multiple: true },
  { type: 'boolean' },
] as const;
const OPTIONS = {
  out: TEXT,
  id: TEXT,
  'add-id': FLAG,
  index: LIST,
  ngram: LIST,
  lex: LIST,
  language: TEXT,
  config: TEXT,
  quiet: FLAG,
  help: { ...FLAG, short: 'h' },
} as const;
const CONFIG_KEYS =
  'outDir idField idAttr indices chunkSize dataChunkSize locale keepPrevious csv'.split(' ');

type Config = Partial<BuildIndexOptions> & { csv?: ReadCsvOptions };

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
}

const usageError = (message: string): Error => new Error(`${message} See statictabular --help.`);

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message);
  }
}

async function readConfig(path: string | undefined): Promise<Config> {
  if (path === undefined) return {};
  try {
    const config: unknown = JSON.parse((await readFile(path, 'utf8')).trim());
    if (!isRecord(config)) throw new Error('It has to hold an object.');
    for (const key of Object.keys(config)) assertOneOf('config', 'key', CONFIG_KEYS, key);
    return config;
  } catch (cause) {
    throw new Error(`${path} cannot be read. ${(cause as Error).message}`, { cause });
  }
}

/** On a terminal, a line that counts up. In a log, one line for each finished step. */
const progressTo =
  (output: Output) =>
  ({ step, done, total }: Progress): void => {
    const line = `${step}: ${done} of ${total}`;
    if (output.isTTY) output.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (done === total) output.write(`${line}\n`);
  };

/** Gives the exit code. */
export async function runCommand(
  args: string[],
  { stdout, stderr }: { stdout: Output; stderr: Output },
): Promise<number> {
  try {
    const { values, positionals } = readArguments(args);
    if (values.help) {
      stdout.write(HELP);
      return 0;
    }
    const { csv, ...config } = await readConfig(values.config);
    const outDir = values.out ?? config.outDir;
    if (positionals.length !== 1 || !outDir) throw usageError('Name one file, and --out.');
    if (values.language && !values.lex) throw usageError('--language needs --lex.');

    const split = (lists: string[] = []): string[] => lists.flatMap((list) => list.split(','));
    const indices: IndexDefinition[] = [
      ...(config.indices ?? []),
      ...split(values.index).map((column) => ({ column })),
    ];
    if (values.ngram) indices.push({ type: 'n-gram', id: 'ngram', columns: split(values.ngram) });
    const language = values.language as Language | undefined;
    if (values.lex)
      indices.push({ type: 'text-lex', id: 'lex', columns: split(values.lex), language });

    const idField = values.id ?? config.idField ?? config.idAttr ?? 'id';
    const read = await readRows(positionals[0]!, csv, (message) => stderr.write(`${message}\n`));
    const rows = values['add-id']
      ? read.map((row, at) =>
          isRecord(row)
            ? { ...row, [idField]: isBlank(row[idField]) ? at + 1 : row[idField] }
            : row,
        )
      : read;
    const onProgress = values.quiet ? undefined : progressTo(stderr);
    const { files, bytes } = await buildIndex({
      ...config,
      rows,
      outDir,
      idField,
      indices,
      onProgress,
    });
    stdout.write(
      `${rows.length} rows in ${files} files, ${Math.ceil(bytes / 1000)} kB, in ${outDir}\n`,
    );
    return 0;
  } catch (error) {
    stderr.write(`${(error as Error).message.replace(/^buildIndex: /, '')}\n`);
    return 2;
  }
}
