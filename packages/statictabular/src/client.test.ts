import { expectFormsToMatch, FORM_ROWS } from '@test/character-forms';
import { deepFreeze } from '@test/deep-freeze';
import { expectSameAnswers, randomColumns, randomRows } from '@test/random-queries';
import { expectSameSummaries } from '@test/random-summaries';
import { arraySource } from 'sourcetabular';
import {
  checks,
  columns,
  rows,
  saleChecks,
  saleColumns,
  sales,
  saleScope,
} from 'sourcetabular/conformance';
import { openIndex } from '.';
import { indexFiles } from './building/index-files';

const idsOf = async (found) => (await found).map(({ id }) => id);
const simple = (...names) => names.map((column) => ({ column }));

/** An index in memory. `spoil` may change what a request gets. */
async function open(content, indices, { spoil = (text) => text, ...options } = {}) {
  const { manifest, chunks } = await indexFiles(content, {
    indices,
    chunkSize: 12,
    dataChunkSize: 3,
  });
  const requests = [];
  async function fetch(url, init) {
    requests.push(url);
    const hash = /chunks\/(\w+)/.exec(url)?.[1];
    const body = await spoil(hash ? chunks.get(hash) : manifest, url, init);
    return new Response(body, { status: body === undefined ? 404 : 200 });
  }
  return { requests, chunks, ...(await openIndex({ baseUrl: '/index/', fetch, ...options })) };
}

/** Counts turns of the event loop and not time, so that a busy machine gives the same result. */
async function whenIdle() {
  for (let turn = 0; turn < 50; turn++) await new Promise((resolve) => setImmediate(resolve));
}

const INDICES = [
  ...simple('name', 'note', 'size', 'open', 'due'),
  {
    type: 'n-gram',
    id: 'text',
    columns: ['name', 'note', 'size', 'open', 'due'],
    stopWords: ['green'],
  },
];

describe.each([
  ['with indexes', INDICES, false],
  [
    'with some',
    [...simple('size', 'name'), { type: 'n-gram', id: 'n', column: 'name', gramLen: 2 }],
    true,
  ],
  ['by scanning', [], true],
])('the source, %s', (_, indices, scan) => {
  test.each(checks.map(({ name, run }) => [name, run]))('%s', async (_name, run) =>
    expect(run((await open(rows, indices, { columns, scan })).source)).resolves.toBeUndefined(),
  );

  test('random queries give the pages of arraySource', async () => {
    const { source } = await open(randomRows, indices, { columns: randomColumns, scan });
    const reference = arraySource({ rows: randomRows, columns: randomColumns, locale: 'en' });
    await expect(expectSameAnswers(source, reference, 200)).resolves.toBeUndefined();
    await expect(expectSameSummaries(source, reference, 100)).resolves.toBeUndefined();
  });
});

test('lists, paths, missing fields and mixed values behave as in memory', async () => {
  const values = [['a', 'b'], [], undefined, null, '', '01', '1', 1, true, { x: 1 }, 'b', ['1'], 2];
  const mixed = [...values, ...values].map((value, id) => ({
    id,
    at: value === undefined ? {} : { value },
  }));
  const declared = [{ property: 'at.value' }];
  const { source } = await open(mixed, simple('at.value'), { columns: declared });
  const reference = arraySource({ rows: mixed, columns: declared, locale: 'en' });
  const queries = [
    ...['b', null, { $exists: false }, { $size: 0 }, { $gte: 1 }, { $eq: { x: 1 } }].map((it) => ({
      where: { 'at.value': it },
    })),
    ...['asc', 'desc'].flatMap((direction) =>
      [0, 1, 9].map((offset) => ({
        sort: [{ property: 'at.value', direction }],
        offset,
        limit: 20,
      })),
    ),
  ];
  for (const query of queries)
    expect((await source(query)).rows).toEqual((await reference(query)).rows);
});

const cars = deepFreeze(
  [
    ['Škoda', 'Octavia Combi', 2012, 'ran on the cafés roads'],
    ['Ford', 'Focus', 2015, 'running costs'],
    ['Bedford', 'Van', 2010, 'runs and runs on roads'],
    ['Ford Motor Company', 'Fiesta', 2014, 'the road'],
    ['Ford', 'Fiesta', 2015, 'книгами'],
    ['Fort', 'Ka', 2011, ''],
  ].map(([make, model, year, note], id) => ({ id, make, model, year, note })),
);
const CAR_INDICES = [
  ...simple('make', 'year'),
  { id: 'name', column: 'model', type: 'simple' },
  { id: 'ngram', type: 'n-gram', columns: ['make', 'model'], actuationLimit: 1, toLowcase: true },
  { id: 'strict', type: 'n-gram', columns: ['make', 'model'], actuationLimit: 99 },
  { id: 'lex', type: 'text-lex', column: 'note', algoritm: 'english', stopWords: ['The'] },
  { id: 'ru', type: 'text-lex', column: 'note', language: 'russian' },
];

describe('find', () => {
  test.each([
    [{ $ngram: 'ford' }, [1, 4, 3, 2, 5]],
    [{ $strict: 'ford' }, [1, 4, 3, 2]],
    [{ $ngram: 'SKODA' }, [0]],
    [{ $ngram: 'octvia' }, [0]],
    [{ $ngram: 'ka' }, [5]],
    [{ $ngram: 'fi' }, [3, 4]],
    [{ $ngram: 'us' }, [1]],
    [{ $lex: "road's" }, [3, 0, 2]],
    [{ $ngram: ' ' }, [0, 1, 2, 3, 4, 5]],
    [{ $ngram: '!?' }, []],
    [{ $ngram: 'ford', year: { $lte: 2014 } }, [3, 2, 5]],
    [{ $ngram: 'fiesta', note: 'the road' }, [3]],
    [{ $lex: 'run road' }, [2, 1, 3, 0]],
    [{ $lex: 'cafe' }, [0]],
    [{ $lex: 'the' }, []],
    [{ $ru: 'книга' }, [4]],
    [{ $name: 'Van' }, [2]],
    [{ $or: [{ model: { $regex: /^f/i } }, { make: { $regex: /^f/i } }] }, [1, 3, 4, 5]],
    [{ $or: [{ $strict: 'focus' }, { year: 2015 }, { year: 2010 }] }, [1, 2, 4]],
    [{ $nor: [{ $ngram: 'ford' }] }, [0]],
  ])('%j', async (query, ids) => {
    expect(await idsOf((await open(cars, CAR_INDICES)).find(deepFreeze(query)))).toEqual(ids);
  });

  test('a sort takes the place of the rank', async () => {
    const { find } = await open(cars, CAR_INDICES);
    expect(await idsOf(find({ $ngram: 'ford' }, { year: -1, model: 1 }, 1, 3))).toEqual([1, 3, 5]);
  });

  test('keeps to the query as it was when it was called', async () => {
    const { find } = await open(cars, CAR_INDICES);
    const years = [2010, 2012];
    const sort = { year: 1 };
    const finding = find({ $or: [{ year: { $in: years } }] }, sort);
    years.pop();
    sort.year = -1;
    expect(await idsOf(finding)).toEqual([2, 0]);
  });

  test('the order does not depend on when files arrive', async () => {
    let delay = 0;
    const spoil = (text) =>
      new Promise((resolve) => setTimeout(resolve, (delay = (delay + 5) % 7), text));
    const query = { $or: [{ $ngram: 'ford' }, { $lex: 'road' }] };
    const wanted = await idsOf((await open(cars, CAR_INDICES)).find(query));
    expect(await idsOf((await open(cars, CAR_INDICES, { spoil })).find(query))).toEqual(wanted);
  });

  test.each([
    [[{ note: 'x' }], 'Add the index { column: "note" }'],
    [[{ $or: [{ year: 1 }, { note: 'x' }] }], 'Add the index { column: "note" }'],
    [[{}, { note: 1 }], 'the sort by "note". Add the index { column: "note" }'],
    [[{ $gram: 'x' }], '$ngram'],
    [[{ $ngram: 5 }], 'takes text'],
    [[{ colour: 'x' }], 'not a column'],
    [[{}, { year: 'asc' }], 'sort takes'],
    [[{}, undefined, -1], 'whole number'],
  ])('refuses %j', async (args, message) => {
    await expect((await open(cars, CAR_INDICES)).find(...args)).rejects.toThrow(message);
  });

  test('a search names the n-gram index that it lacks, and a long scan is cut off', async () => {
    const { source } = await open(cars, CAR_INDICES);
    await expect(source({ search: { note: 'road' } })).rejects.toThrow('columns: ["note"]');
    const many = Array.from({ length: 3000 }, (_, id) => ({
      id,
      name: id < 2999 ? 'abc' : 'az4',
      size: 1,
    }));
    const big = await open(many, [{ type: 'n-gram', id: 'n', column: 'name' }]);
    for (const all of ['z4', '4'])
      expect((await big.source({ search: { all }, limit: 5 })).rows).toEqual([many[2999]]);
    await expect(big.find({ $n: 'abc', size: 2 }, {}, 0, 5)).rejects.toThrow('more than 500 files');
    expect(big.requests.length).toBeLessThan(700);
    expect(await big.find()).toHaveLength(3000);
  });

  test("a row is the caller's own, and a Date finds a stored date", async () => {
    const at = new Date('2025-03-31T10:00Z');
    const { find } = await open([{ id: 1, at, tags: ['a'] }], simple('at'));
    (await find())[0].tags.push('b');
    expect(await find({ at: { $gte: at } })).toEqual([{ id: 1, at: at.toJSON(), tags: ['a'] }]);
  });
});

describe('cursor', () => {
  test('gives pages in turn, until it ends or is finished', async () => {
    const { cursor } = await open(cars, CAR_INDICES);
    const query = { $ngram: 'ford' };
    const pages = cursor(query, undefined, 1, 2);
    query.$ngram = 'skoda';
    expect(await pages.hasNext()).toBe(true);
    expect(await Promise.all([idsOf(pages.next()), idsOf(pages.next())])).toEqual([
      [4, 3],
      [2, 5],
    ]);
    expect([await pages.hasNext(), await pages.next()]).toEqual([false, []]);
    expect(await cursor({ year: 1 }).hasNext()).toBe(false);

    const stopped = cursor();
    const underWay = stopped.next();
    stopped.finish();
    expect([await underWay, await stopped.hasNext()]).toEqual([[], false]);
  });

  test('goes on after a failed request', async () => {
    let isDown = false;
    const pages = (await open(cars, [], { spoil: (text) => (isDown ? undefined : text) })).cursor(
      {},
      undefined,
      0,
      3,
    );
    await pages.next();
    isDown = true;
    await expect(pages.next()).rejects.toThrow('HTTP 404');
    isDown = false;
    expect(await idsOf(pages.next())).toEqual([3, 4, 5]);
  });
});

describe('fetching', () => {
  const many = Array.from({ length: 900 }, (_, id) => ({ id, name: `name${(id * 7) % 900}` }));
  const indices = [...simple('name'), { type: 'text-lex', id: 'lex', column: 'name' }];

  test.each([
    [[{ $lex: 'name77' }]],
    [[{ name: 'name77' }]],
    [[{ id: { $gte: 50, $lt: 53 } }]],
    [[{}, { name: -1 }, 600, 2]],
  ])('%j takes four round trips and few files', async (args) => {
    const waiting = [];
    let trips = 0;
    const spoil = (text) =>
      new Promise((resolve) => {
        if (waiting.push(() => resolve(text)) > 1) return;
        trips++;
        void whenIdle().then(() => waiting.splice(0).forEach((answer) => answer()));
      });
    const { find, requests } = await open(many, indices, { spoil });
    expect((await find(...args)).length).toBeGreaterThan(0);
    expect(trips).toBe(4);
    expect(requests.length).toBeLessThan(12);
  });

  test('files are kept up to maxCacheBytes, and reported', async () => {
    const fetched = [];
    const kept = await open(many, [], { onFetch: ({ url }) => fetched.push(url) });
    await Promise.all([kept.find(), kept.find()]);
    await kept.find();
    expect([kept.requests.length, fetched.length]).toEqual([302, 302]);
    const small = await open(many, [], { maxCacheBytes: 500 });
    await small.find();
    await small.find();
    expect(small.requests.length).toBeGreaterThan(580);
  });

  test('the cache counts bytes, not characters', async () => {
    async function refetched(maxCacheBytes) {
      const { find, requests } = await open([{ id: 1, name: '東'.repeat(1000) }], [], {
        maxCacheBytes,
      });
      await find();
      requests.length = 0;
      await find();
      return requests.length > 0;
    }
    expect(await Promise.all([0, 2000, 4000, Infinity].map(refetched))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([
    ['maxCacheBytes', NaN],
    ['maxCacheBytes', '8 MB'],
    ['onFetch', true],
  ])('refuses a %s of %p', (option, value) =>
    expect(open(cars, [], { [option]: value })).rejects.toThrow(`openIndex: Invalid ${option}`),
  );

  test.each([
    [() => undefined, /chunks\/\w+\.json gave HTTP 404/],
    [() => '<!doctype html>', 'HTML page'],
    [(text) => text.slice(0, -1), 'is damaged'],
    [(text) => text.replace('Ford', 'Fork'), 'is damaged'],
  ])('a bad chunk is an error (%#)', async (change, message) => {
    const spoil = (text, url) => (url.includes('chunks') ? change(text) : text);
    await expect((await open(cars, [], { spoil })).find()).rejects.toThrow(message);
  });

  test.each(['<!doctype html>', undefined, 'damaged'])(
    'a cached %s is fetched again',
    async (cached) => {
      const spoil = (text, _url, init) => (init?.cache ? text : cached);
      expect(await (await open(cars, [], { spoil })).find()).toHaveLength(cars.length);
    },
  );

  test.each([
    [() => '<html>', 'Check baseUrl'],
    [() => 'null', 'is damaged'],
    [(text) => text.replace('"rowCount": 6', '"rowCount": 5'), 'is damaged'],
    [(text) => text.replace('"version": 1', '"version": 2'), 'Update statictabular'],
  ])('a bad manifest is an error (%#)', (spoil, message) =>
    expect(open(cars, [], { spoil })).rejects.toThrow(message),
  );

  test('an index of no rows finds none', async () => {
    expect(
      await (await open([], CAR_INDICES)).find({ $ngram: 'ford', year: 1 }, { year: 1 }),
    ).toEqual([]);
  });
});

test('an index holds each form of a character as it is written, and a query finds them all', async () => {
  const indices = [...simple('name'), { type: 'n-gram', id: 'text', columns: ['name'] }];
  await expectFormsToMatch((await open(FORM_ROWS, indices)).source);
});

describe('a summary', () => {
  const ownSales = sales.filter(({ tenant }) => tenant === saleScope.tenant);
  const saleIndices = simple('id', 'region', 'amount', 'units', 'sold');

  test.each(saleChecks.map(({ name, run }) => [name, run]))('%s', async (_name, run) => {
    const { source } = await open(ownSales, saleIndices, { columns: saleColumns });
    await expect(run(source)).resolves.toBeUndefined();
  });

  const parts = Array.from({ length: 300 }, (_, id) => ({
    id,
    maker: { name: id % 3 === 0 ? 'a' : 'b' },
    price: id % 2,
  }));
  const declared = ['maker.name', 'price'].map((property) => ({ property }));
  const query = { by: ['maker.name'], aggregates: { price: 'sum' } };

  test('reads simple indexes in place of the rows', async () => {
    const { source, requests } = await open(parts, simple('maker.name', 'price'), {
      columns: declared,
    });
    expect((await source.summarize(query)).groups).toEqual([
      { values: ['a'], count: 100, aggregates: { price: 50 } },
      { values: ['b'], count: 200, aggregates: { price: 100 } },
    ]);
    expect(requests.length).toBeLessThan(10);
  });

  test('names the index that it lacks', async () => {
    const { source } = await open(parts, simple('maker.name'), { columns: declared });
    await expect(source.summarize(query)).rejects.toThrow(/a summary of "price"/);
  });
});
