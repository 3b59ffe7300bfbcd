import { parseArgs } from 'node:util';
import { buildIndexCommand, searchIndexCommand } from './bloom-commands';
import { EXIT, plain, type Console } from './console';
import { indexCommand, searchLibraryCommand } from './library-commands';

const HELP = `Indexes and searches Markdown, PDF, EPUB, text and subtitles.

A library in SQLite:
  doctabular index <paths...> --db <file>
  doctabular search <words...> --db <file>

A Bloom index for a browser:
  doctabular build-index [PAGES_DIR] [INDEX_FILE]   also bi
  doctabular search <words...>                      also s

  --tag <name>        Give it when indexing, or ask for it, in a library
  --exclude <glob>    Pass over these, in place of node_modules and .git
  --encoding <name>   Of text that is not UTF-8
  --code              Index code blocks too
  --limit <number>    Documents to list (default: 10)
  --json              Print JSON
  --quiet             Show no progress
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

/** Gives the exit code. */
export async function runCommand(args: string[], console: Console): Promise<number> {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const [name, ...rest] = positionals;
    if (values.help) {
      console.stdout.write(HELP);
      return EXIT.ok;
    }
    if (name === 'index') return await indexCommand(rest, values, console);
    if (name === 'build-index' || name === 'bi')
      return await buildIndexCommand(rest, values, console);
    if (name !== 'search' && name !== 's')
      throw new Error('Give index, build-index or search. See doctabular --help.');
    if (rest.length === 0) throw new Error('search takes the words to find.');
    return await (values.db ? searchLibraryCommand : searchIndexCommand)(rest, values, console);
  } catch (error) {
    console.stderr.write(`${plain((error as Error).message)}\n`);
    return EXIT.failed;
  }
}
