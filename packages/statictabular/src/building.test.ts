import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { openIndex } from '.';
import { buildIndex } from './build';
import { runCommand } from './building/command';
import { staticIndex } from './vite';
import { decodeRows, encodeRows } from './format/row-numbers';

let folder, outDir;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'rowpipe-static-'));
  outDir = join(folder, 'index');
});
afterEach(() => rmSync(folder, { recursive: true }));

const open = (baseUrl = outDir) =>
  openIndex({ baseUrl, fetch: async (path) => new Response(readFileSync(path)) });
const named = (name) => [{ id: 1, name }];
const build = (rows, options?) =>
  buildIndex({ rows, outDir, indices: [{ column: 'name' }], ...options });

test('row numbers come back from their text', () =>
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(5e7)), (numbers) => {
      numbers.sort((a, b) => a - b);
      expect(decodeRows(encodeRows(numbers))).toEqual(numbers);
    }),
  ));

test('an index of format version 1 opens', async () => {
  const { find } = await open(join(__dirname, '..', 'fixtures', 'index-v1'));
  const ids = async (...args) => (await find(...args)).map(({ id }) => id);
  expect(await find()).toEqual(
    JSON.parse(readFileSync(join(__dirname, '..', 'fixtures', 'rows.json'), 'utf8')),
  );
  expect(await ids({ $ngram: 'lodz' })).toEqual([2]);
  expect(await ids({ $lex: 'run' })).toEqual([3, 1]);
  expect(await ids({ size: { $gt: 1 } })).toEqual([1, 4]);
  expect(await ids({ size: { $exists: false } })).toEqual([3]);
  expect(await ids({}, { name: -1 }, 1, 2)).toEqual([1, 2]);
});

test('a page that is open outlives one redeploy, and older chunks go', async () => {
  await build(named('first'));
  const early = await open();
  const late = await open();
  writeFileSync(join(outDir, 'chunks', 'notes.txt'), '');
  await build(named('second'));
  await build(named('second'));
  expect([await early.find(), await (await open()).find()]).toEqual([
    named('first'),
    named('second'),
  ]);

  const { files } = await build(named('third'), { keepPrevious: false });
  await expect(late.find()).rejects.toThrow('could not be fetched');
  expect(readdirSync(join(outDir, 'chunks'))).toHaveLength(files);
});

test('an interrupted build leaves the index before, and the next one mends its files', async () => {
  await build(named('first'));
  const before = readdirSync(join(outDir, 'chunks'));
  const rows = Array.from({ length: 100 }, (_, id) => ({ id, name: `n${id}` }));
  function onProgress({ step, done }) {
    if (step === 'files' && done > 0) throw new Error('Killed.');
  }
  await expect(build(rows, { dataChunkSize: 1, onProgress })).rejects.toThrow('Killed.');
  expect(await (await open()).find()).toEqual(named('first'));

  const cut = readdirSync(join(outDir, 'chunks')).find((name) => !before.includes(name));
  writeFileSync(join(outDir, 'chunks', cut), '{"fie');
  await build(rows, { dataChunkSize: 1 });
  expect(await (await open()).find()).toEqual(rows);
});

test.each([
  [[...named('a'), ...named('b')], {}, 'Rows 1 and 2 have the id 1'],
  [[...named('a'), { name: 'b' }], {}, 'Row 2 has no "id"'],
  [[5], {}, 'Row 1 is not an object'],
  [named(NaN), {}, 'Row 1 has a value at "name"'],
  [named(new Map()), {}, 'JSON cannot carry'],
  [named('a'), { indices: [{ column: 'nmae' }] }, 'No row has the field "nmae"'],
  [named('a'), { indices: [{ colum: 'name' }] }, 'not "colum"'],
  [named('a'), { indices: [{ id: 'or', column: 'name' }] }, '"$or" is taken'],
  [
    named('a'),
    { indices: [{ type: 'text-lex', id: 'a', column: 'name', stem: 'en' }] },
    '"english"',
  ],
  [named('a'), { chunksize: 1 }, 'not "chunksize"'],
  [named('a'), { chunkSize: 0 }, 'chunkSize'],
])('refuses bad input, and writes nothing (%#)', async (rows, options, message) => {
  await expect(build(rows, options)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
});

describe('the command', () => {
  async function run(name, content, ...flags) {
    writeFileSync(join(folder, name), content);
    let output = '';
    const stream = { write: (text) => (output += text) };
    const code = await runCommand([join(folder, name), '--out', outDir, ...flags], {
      stdout: stream,
      stderr: stream,
    });
    return { code, output };
  }

  test.each(
    [
      ['a.json', '\ufeff[{"id":1,"name":"Łódź"}]'],
      ['a.JSONL', '\r\n{"id":1,"name":"Łódź"}\r\n'],
      ['wide.json', Buffer.from('\ufeff[{"id":1,"name":"Łódź"}]', 'utf16le')],
      ['a.csv', 'id;name\n1;Łódź\n'],
      ['blank-id.csv', 'id,name\n,Łódź\n', '--add-id'],
      ['no-id.csv', 'name\nŁódź\n', '--add-id'],
    ].map(([name, content, ...flags]) => [name, content, flags]),
  )('reads %s, and shows progress', async (name, content, flags) => {
    const { code, output } = await run(name, content, '--ngram', 'name', ...flags);
    expect([code, output]).toEqual([0, expect.stringContaining('ngram: 1 of 1')]);
    expect(await (await open()).find({ $ngram: 'lodz' })).toEqual(named('Łódź'));
  });

  test.each([
    ['a.jsonl', '{"id":1}\n{"id":', [], 2, 'Line 2'],
    ['a.json', '{"rows":[]}', [], 2, 'an array of rows'],
    ['a.json', '[{"id":9007199254740993}]', [], 2, 'too long'],
    ['a.json', Buffer.from('[{"id":"é"}]', 'latin1'), [], 2, 'not UTF-8'],
    ['a.xlsx', '', [], 2, 'has to end in'],
    ['a.json', '[]', ['--nope'], 2, '--help'],
    ['a.json', '[]', ['--help'], 0, 'Usage'],
  ])('%s with %s %j ends with %d', async (name, content, flags, code, message) => {
    expect(await run(name, content, ...flags)).toEqual({
      code,
      output: expect.stringContaining(message),
    });
  });

  test('only wrong arguments point to the help', async () => {
    const outputOf = async (...args) => (await run('a.json', ...args)).output;
    expect(await outputOf('[]', '--language', 'english')).toContain('--help');
    expect(await outputOf('{')).not.toContain('--help');
    expect(await outputOf('[]', '--config', join(folder, 'none.json'))).not.toContain('--help');
  });
});

test("the Vite plugin's server follows its file, and tries again after a failure", async () => {
  const file = join(folder, 'rows.json');
  const plugin = staticIndex({ path: 'my rows', rows: 'rows.json', indices: [] });
  let handle, notify;
  plugin.configResolved({ root: folder, base: '/site/' });
  plugin.configureServer({
    middlewares: { use: (given) => (handle = given) },
    watcher: { add() {}, on: (_, given) => (notify = given) },
  });
  const fetch = (url) =>
    new Promise((resolve, reject) =>
      handle({ url }, { setHeader() {}, end: (text) => resolve(new Response(text)) }, reject),
    );
  const find = async () => (await openIndex({ baseUrl: '/site/my%20rows', fetch })).find();

  await expect(find()).rejects.toThrow('rows.json cannot be read');
  writeFileSync(file, JSON.stringify(named('first')));
  expect(await find()).toEqual(named('first'));
  writeFileSync(file, JSON.stringify(named('second')));
  notify('add', file);
  expect(await find()).toEqual(named('second'));
});
