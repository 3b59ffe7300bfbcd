import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { arraySource, httpHandler, httpSaver, httpSource } from '..';
import { checks, columns, rows } from '../conformance';

const inMemory = arraySource({ rows, columns, locale: 'en' });
const LONG_QUERY = { where: { name: { $in: ['Oslo', ...Array(9).fill('x'.repeat(400))] } } };

const FRAMEWORKS = {
  Express: (handler) => express().all('/api/rows', handler),
  'Express after express.json()': (handler) =>
    express().use(express.json()).all('/api/rows', handler),
  'Express after express.raw()': (handler) =>
    express()
      .use(express.raw({ type: '*/*' }))
      .use('/api/rows', handler),
  Hono: (handler) =>
    getRequestListener(new Hono().all('/api/rows', handler).fetch, {
      overrideGlobalObjects: false,
    }),
  'node:http': (handler) => handler,
};

let server;
async function listen(listener) {
  server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/api/rows`;
}
afterEach(() => {
  server?.closeAllConnections();
  server?.close();
});

describe.each(Object.entries(FRAMEWORKS))('as a route of %s', (_, mount) => {
  test('it answers queries by GET and POST, and saves', async () => {
    const save = jest.fn(async () => ({ rows: [{ id: 0, note: null, size: Infinity }] }));
    const url = await listen(mount(httpHandler({ source: inMemory, columns, save })));
    const source = httpSource({ url });
    for (const { run } of checks) await run(source);
    expect((await source(LONG_QUERY)).total).toBe(1);

    const changes = [{ type: 'update', id: 0, values: { note: undefined, size: 5n } }];
    expect(await httpSaver({ url }).onUpdateRows([rows[0]], changes)).toEqual([
      { id: 0, note: null, size: 'Infinity' },
    ]);
    expect(save.mock.calls).toEqual([
      [[{ type: 'update', id: 0, values: { note: null, size: '5' } }], { seen: [rows[0]] }],
    ]);
    expect((await fetch(url)).headers.get('cache-control')).toBe('private, no-store');
  });

  test('a client that leaves aborts its query', async () => {
    const controller = new AbortController();
    let aborted;
    const source = (_query, { signal }) => {
      aborted = once(signal, 'abort');
      controller.abort();
      return aborted.then(() => ({ rows: [] }));
    };
    const url = await listen(mount(httpHandler({ source, columns, timeout: Infinity })));
    await expect(httpSource({ url })({}, { signal: controller.signal })).rejects.toThrow('aborted');
    await expect(aborted).resolves.toHaveLength(1);
  });
});

describe('as a Fetch API handler', () => {
  function connect(options) {
    const onError = jest.fn();
    const handler = httpHandler({ source: inMemory, columns, onError, ...options });
    // Next.js passes the route's parameters as a second argument.
    const client = {
      url: 'http://localhost/api',
      fetch: (url, init) => handler(new Request(url, init), { params: {} }),
    };
    return { onError, ...client, source: httpSource(client), save: httpSaver(client).onUpdateRows };
  }
  const CHANGES = [{ type: 'update', id: 0, values: { name: 'x' } }];

  test('a query has a time limit of ten seconds, also if its source ignores the signal', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
    const { source } = connect({ source: () => new Promise(() => {}) });
    const failure = source({}).catch((error) => error);
    await jest.advanceTimersByTimeAsync(10_000);
    jest.useRealTimers();
    expect(await failure).toMatchObject({
      status: 503,
      message: expect.stringContaining('stopped after 10 s'),
    });
  });

  test('only pages get the cache header that is asked for', async () => {
    const { url, fetch } = connect({ cacheControl: 'public, max-age=60' });
    const headerOf = async (query) => (await fetch(url + query)).headers.get('cache-control');
    expect([await headerOf(''), await headerOf('?limit=x')]).toEqual([
      'public, max-age=60',
      'private, no-store',
    ]);
  });

  test.each([{ where: { $or: [{ size: { $gt: 1 } }] } }, { search: { size: '6' } }])(
    'a column that is not filterable can be closed to %j',
    async (query) => {
      const closed = columns.map((column) => ({
        ...column,
        filterable: column.property !== 'size',
      }));
      expect((await connect({ columns: closed }).source(query)).total).toBeGreaterThan(0);
      await expect(
        connect({ columns: closed, enforceFilterable: true }).source(query),
      ).rejects.toThrow('"size" is not filterable');
    },
  );

  test.each([
    ['ChangeError', 400],
    ['ConflictError', 409],
  ])('a %s reaches the client with its cells', async (name, status) => {
    const told = {
      name,
      message: 'No.',
      problems: [{ id: 0, property: 'name', message: 'No.' }],
      rows: [rows[0]],
    };
    const { save } = connect({
      save: () => Promise.reject(Object.assign(new Error(), told, { cause: 'secret' })),
    });
    const error = await save(rows, CHANGES).catch((thrown) => thrown);
    expect([error, error.cause]).toMatchObject([{ ...told, status }, undefined]);
  });

  test('any other error of a save stays on the server', async () => {
    const { save, onError } = connect({ save: () => Promise.reject(new Error('secret')) });
    await expect(save(rows, CHANGES)).rejects.toThrow('The changes could not be saved.');
    expect(onError.mock.calls[0][0].message).toBe('secret');
  });

  test.each([
    ['text/plain', '{"changes":[]}', 415],
    ['application/json', '{', 400],
    ['application/json', 'null', 400],
    ['application/json', `{"changes":["${'x'.repeat(100)}"]}`, 400],
  ])('a save as %s of %s is refused', async (type, body, status) => {
    const save = jest.fn();
    const { url, fetch } = connect({ save, maxSaveBytes: 100 });
    const response = await fetch(url, { method: 'PATCH', headers: { 'content-type': type }, body });
    expect([response.status, save.mock.calls]).toEqual([status, []]);
  });

  test('without save, and behind a page that is not the handler, nothing passes for saved', async () => {
    await expect(connect().save(rows, CHANGES)).rejects.toThrow('Use GET or POST');
    const { onUpdateRows } = httpSaver({ url: '/api', fetch: async () => new Response('<html>') });
    await expect(onUpdateRows(rows, CHANGES)).rejects.toThrow('is not JSON');
  });
});
