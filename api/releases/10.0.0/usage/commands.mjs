// Runs each command, flag and environment variable of 10.0.0.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const cwd = mkdtempSync(join(tmpdir(), 'rowpipe-commands-'));
process.on('exit', () => rmSync(cwd, { recursive: true }));

function run(line, { status = 0, env } = {}) {
  const [name, ...args] = line.split(' ');
  const manifest = require.resolve(`${name}/package.json`);
  const script = join(manifest, '..', require(manifest).bin[name]);
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8' };
  const result = spawnSync(process.execPath, [script, ...args], options);
  assert.equal(result.status, status, `${line}\n${result.stderr}`);
  return result.stdout + result.stderr;
}

for (const name of ['statictabular', 'doctabular']) {
  for (const flag of ['--help', '-h']) assert.match(run(`${name} ${flag}`), /--quiet/);
  run(name, { status: 2 });
}

writeFileSync(join(cwd, 'rows.csv'), 'name,town\nOak,Bergen\n');
writeFileSync(join(cwd, 'config.json'), '{ "chunkSize": 100, "csv": { "delimiter": "," } }');
run(
  'statictabular rows.csv --out index --id key --add-id --index name --index town,key --ngram name ' +
    '--ngram town --lex name --lex town --language english --config config.json --quiet',
);
assert.ok(existsSync(join(cwd, 'index')));

mkdirSync(join(cwd, 'pages'));
writeFileSync(join(cwd, 'pages', 'oak.md'), '# Oak\n\nA tree.\n\n```\nacorn\n```\n');
for (const name of ['a', 'b']) writeFileSync(join(cwd, 'pages', `${name}.md`), 'Excluded.');
const reading = '--exclude a.md --exclude b.md --encoding latin1 --code --quiet --json';

const library = '--db library.db --tag x --tag y';
assert.equal(JSON.parse(run(`doctabular index pages ${library} ${reading}`)).added, 1);
assert.equal(JSON.parse(run(`doctabular search acorn ${library} --limit 1 --json`)).totalCount, 1);
run('doctabular search absent --db library.db', { status: 1 });
run('doctabular index pages missing --db library.db', { status: 3 });

assert.equal(JSON.parse(run(`doctabular build-index pages search.bin ${reading}`)).documents, 1);
assert.equal(JSON.parse(run('doctabular search acorn --limit 1 --json'))[0].path, 'oak');

const env = { PAGES_DIR: 'pages', INDEX_FILE: 'other.bin' };
run('doctabular bi', { env });
assert.match(run('doctabular s excluded', { env }), / a\n/);
for (const name of ['BLOOM_ERROR_RATE', 'MIN_NGRAMS', 'MAX_NGRAMS', 'MIN_PREFIX', 'MAX_PREFIX'])
  assert.match(run('doctabular bi pages', { status: 2, env: { [name]: 'x' } }), new RegExp(name));
