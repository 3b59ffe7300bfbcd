import { parseArgs } from 'node:util';
import { checkFolderOptions } from '../reading/files';
import { buildIndexCommand, searchIndexCommand } from './bloom-commands';
import { EXIT, plain, type Command, type Console, type Flags } from './console';
import { indexCommand, searchLibraryCommand } from './library-commands';

const HELP = `Indexes and searches Markdown, PDF, EPUB, text and subtitles.

A library in SQLite:
  doctabular index <paths...> --db <file>
  doctabular search <words...> --db <file>

A Bloom index for a browser:
  doctabular build-index [PAGES_DIR] [INDEX_FILE]   also bi
  doctabular search <words...>                      also s

For index and build-index:
  --exclude <glob>    Pass over these, in place of node_modules and .git
  --encoding <name>   Of text that is not UTF-8
  --code              Index code blocks too
  --quiet             Show no progress

For search:
  --limit <number>    Documents to list (default: 10)

With --db:
  --tag <name>        Give it when indexing, or ask for it

For all:
  --json              Print JSON
  --help

The Bloom index reads these environment variables: PAGES_DIR, INDEX_FILE (search.bin),
BLOOM_ERROR_RATE (0.08), MIN_NGRAMS (2), MAX_NGRAMS (3), MIN_PREFIX (3), MAX_PREFIX (5).

It exits with 1 if nothing is found, 2 on an error, and 3 if some files could not be read.
`;

const OPTIONS = {
  db: { type: 'string' },
  tag: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  encoding: { type: 'string' },
  limit: { type: 'string' },
  code: { type: 'boolean' },
  json: { type: 'boolean' },
  quiet: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Usage {
  /** What a message calls it. */
  title: string;
  run: Command;
  takes: readonly (keyof Flags)[];
}

const READING = ['exclude', 'encoding', 'code', 'json', 'quiet'] as const;

const usageError = (message: string): Error => new Error(`${message} See doctabular --help.`);

function usageOf(name: string | undefined, args: string[], { db }: Flags): Usage {
  if (name === 'index') return { title: name, run: indexCommand, takes: ['db', 'tag', ...READING] };
  if (name === 'build-index' || name === 'bi')
    return { title: 'build-index', run: buildIndexCommand, takes: READING };
  if (name !== 'search' && name !== 's') throw usageError('Give index, build-index or search.');
  if (args.length === 0) throw usageError('search takes the words to find.');
  return db === undefined
    ? { title: 'search without --db', run: searchIndexCommand, takes: ['limit', 'json'] }
    : { title: 'search', run: searchLibraryCommand, takes: ['db', 'tag', 'limit', 'json'] };
}

/** Gives the exit code. */
export async function runCommand(args: string[], console: Console): Promise<number> {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const [name, ...rest] = positionals;
    if (values.help) {
      console.stdout.write(HELP);
      return EXIT.ok;
    }
    const { title, run, takes } = usageOf(name, rest, values);
    const stray = Object.keys(values).find((flag) => !takes.includes(flag as keyof Flags));
    if (stray) throw usageError(`--${stray} does not apply to ${title}.`);
    await checkFolderOptions(title, values);
    return await run(rest, values, console);
  } catch (error) {
    console.stderr.write(`${plain((error as Error).message)}\n`);
    return EXIT.failed;
  }
}
