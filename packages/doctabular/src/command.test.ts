/** @jest-environment ./test/native-environment.js */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@test/documents';
import { runCommand } from './command/run-command';

const folder = scratchFolder();
const at = (name) => join(folder.path, name);
beforeEach(() => void folder.write('pages/sub/hello.md', '# Hello\nHello, \u001b[31m world!'));

async function run(args, env = {}) {
  const result = { out: '', err: '' };
  const stream = (key) => ({ write: (text) => (result[key] += text) });
  const code = await runCommand(args, { stdout: stream('out'), stderr: stream('err'), env });
  return { ...result, code };
}

test('builds and searches a Bloom index, by arguments or by variables', async () => {
  const env = { INDEX_FILE: at('out/a.bin') };
  expect(await run(['build-index', at('pages'), env.INDEX_FILE])).toMatchObject({
    code: 0,
    err: '1 of 1 files\n',
  });
  expect(await run(['search', 'Hello, world!'], env)).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^\d\.\d{3} sub\/hello\n$/),
  });
  expect(await run(['s', 'absent', '--json'], env)).toMatchObject({ code: 1, out: '[]\n' });
  const size = async (BLOOM_ERROR_RATE) =>
    JSON.parse(
      (await run(['bi', '--json'], { ...env, PAGES_DIR: at('pages'), BLOOM_ERROR_RATE })).out,
    ).bytes;
  expect(await size('0.001')).toBeGreaterThan(await size('0.1'));
  expect(await run(['bi', at('pages')], { ...env, MAX_PREFIX: 'x' })).toMatchObject({
    code: 2,
    err: expect.stringContaining('MAX_PREFIX'),
  });
});

test('indexes and searches a library, and says what it could not read', async () => {
  folder.write('pages/bad.pdf', 'no');
  const db = ['--db', at('a.db')];
  expect((await run(['search', 'world', ...db])).code).toBe(2);
  expect(await run(['index', at('pages'), ...db])).toMatchObject({
    code: 3,
    err: expect.stringContaining('bad.pdf'),
    out: expect.stringMatching(/^1 added.*1 failed/),
  });
  expect((await run(['search', 'world', ...db])).out).toMatch(
    /hello\.md\n {2}Hello, \[31m world!\n$/,
  );
  expect(JSON.parse((await run(['search', 'world', '--json', ...db])).out).totalCount).toBe(1);
});

test.each([
  [['--help'], 0],
  [[], 2],
  [['search'], 2],
  [['index', '--nope'], 2],
])('%j ends with %d', async (args, code) => expect((await run(args)).code).toBe(code));

test.each([
  ['search hello --tag x', '--tag does not apply to search without --db.'],
  ['search hello --db a.db --code', '--code does not apply to search.'],
  ['build-index pages a.bin --db a.db', '--db does not apply to build-index.'],
  ['bi pages a.bin --tag x', '--tag does not apply to build-index.'],
  ['index pages --db a.db --limit 5', '--limit does not apply to index.'],
])('%s is refused', async (line, message) => {
  const args = line.split(' ').map((arg) => (/^pages$|^a\./.test(arg) ? at(arg) : arg));
  expect(await run(args)).toEqual({ code: 2, out: '', err: `${message} See doctabular --help.\n` });
});

test('index makes no library unless it has something to read', async () => {
  const index = (...args) => run(['index', ...args, '--db', at('a.db')]);
  for (const [args, message] of [
    [[at('nope')], 'Path does not exist'],
    [[at('nope'), at('neither')], 'Path does not exist'],
    [[at('pages'), '--encoding', 'klingon'], 'index: Invalid encoding'],
  ])
    expect(await index(...args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
  expect(existsSync(at('a.db'))).toBe(false);
  expect(await index(at('nope'), at('pages'))).toMatchObject({
    code: 3,
    out: expect.stringMatching(/^1 added.*1 failed/),
  });
});
