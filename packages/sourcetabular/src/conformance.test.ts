import { MessageChannel } from 'node:worker_threads';
import { deepFreeze } from '@test/deep-freeze';
import { serve } from '@test/serve';
import { arraySource, httpHandler, httpSource, serveSource, workerSource } from '.';
import { checks, columns, rows } from './conformance';

const inMemory = () => arraySource({ rows: deepFreeze(rows), columns, locale: 'en' });

describe.each([
  ['arraySource', async () => ({ source: inMemory() })],
  [
    'httpSource',
    async () => {
      const { url, close } = await serve(httpHandler({ source: inMemory(), columns }));
      return { source: httpSource({ url }), close };
    },
  ],
  [
    'workerSource',
    async () => {
      const { port1, port2 } = new MessageChannel();
      serveSource({ source: inMemory(), port: port2 });
      return { source: workerSource({ worker: port1 }), close: () => port1.close() };
    },
  ],
])('%s', (_, open) => {
  let opened;
  beforeAll(async () => void (opened = await open()));
  afterAll(() => opened.close?.());
  test.each(checks.map(({ name, run }) => [name, run]))('%s', (_name, run) =>
    expect(run(opened.source)).resolves.toBeUndefined(),
  );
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
