import { MessageChannel } from 'node:worker_threads';
import { deepFreeze } from '@test/deep-freeze';
import { serve } from '@test/serve';
import { arraySource, httpHandler, httpSource, serveSource, workerSource } from '.';
import { checks, columns, rows, saleChecks, saleColumns, sales, saleScope } from './conformance';

const inMemory = () => arraySource({ rows: deepFreeze(rows), columns, locale: 'en' });
const salesInMemory = () =>
  arraySource({
    rows: sales.filter(({ tenant }) => tenant === saleScope.tenant),
    columns: saleColumns,
    locale: 'en',
  });

function overWorker(source) {
  const { port1, port2 } = new MessageChannel();
  serveSource({ source, port: port2 });
  return { source: workerSource({ worker: port1 }), close: () => port1.close() };
}

describe.each([
  ['arraySource', async (source) => ({ source })],
  [
    'httpSource',
    async (source, declared) => {
      const { url, close } = await serve(httpHandler({ source, columns: declared }));
      return { source: httpSource({ url, summaries: true }), close };
    },
  ],
  ['workerSource', overWorker],
])('%s', (_, open) => {
  let opened, openedSales;
  beforeAll(async () => {
    opened = await open(inMemory(), columns);
    openedSales = await open(salesInMemory(), saleColumns);
  });
  afterAll(() => Promise.all([opened.close?.(), openedSales.close?.()]));
  test.each(checks.map(({ name, run }) => [name, run]))('%s', (_name, run) =>
    expect(run(opened.source)).resolves.toBeUndefined(),
  );
  test.each(saleChecks.map(({ name, run }) => [name, run]))('%s', (_name, run) =>
    expect(run(openedSales.source)).resolves.toBeUndefined(),
  );
});

const failuresOf = async (list, source) =>
  (await Promise.allSettled(list.map(({ run }) => run(source)))).filter(({ reason }) => reason);

test('a source with no summarize passes, in a worker too', async () => {
  const whole = inMemory();
  const plain = (query, context) => whole(query, context);
  const worker = overWorker(plain);
  expect(await failuresOf(checks, plain)).toEqual([]);
  expect(await failuresOf(checks, worker.source)).toEqual([]);
  worker.close();
  expect(await failuresOf(saleChecks, plain)).toHaveLength(saleChecks.length);
});

test.each([
  ['ignores its conditions', (query) => ({ ...query, where: {} })],
  ['ignores its sort', (query) => ({ ...query, sort: [] })],
  ['ignores its offset', (query) => ({ ...query, offset: 0 })],
])('the suite fails a summary that %s', async (_, spoil) => {
  const source = inMemory();
  const { summarize } = source;
  source.summarize = (query, context) => summarize(spoil(query), context);
  expect(await failuresOf(checks, source)).not.toEqual([]);
});

test('the suite fails a summary that leaves its scope, or groups by the time of day', async () => {
  const unscoped = arraySource({ rows: sales, columns: saleColumns });
  expect(await failuresOf(saleChecks, unscoped)).not.toEqual([]);
  const untyped = arraySource({
    rows: salesInMemory().key,
    columns: saleColumns.map(({ property }) => ({ property })),
  });
  expect(await failuresOf(saleChecks, untyped)).not.toEqual([]);
});

test.each([
  ['ignores the sort', (source) => (query) => source({ ...query, sort: undefined })],
  ['ignores the cursor', (source) => (query) => source({ ...query, cursor: undefined })],
  [
    'counts only the page',
    (source) => (query) => source(query).then((page) => ({ ...page, total: page.rows.length })),
  ],
  ['answers a bad query', (source) => (query) => source(query).catch(() => ({ rows: [] }))],
  [
    'drops a field',
    (source) => (query) =>
      source(query).then((page) => ({ ...page, rows: page.rows.map(({ id }) => ({ id })) })),
  ],
])('the suite fails a source that %s', async (_, spoil) => {
  const source = spoil(inMemory());
  const others = checks.filter(({ name }) => !name.includes('aborted'));
  const results = await Promise.allSettled(others.map(({ run }) => run(source)));
  expect(results.some(({ status }) => status === 'rejected')).toBe(true);
});
