import { serve } from '@test/serve';
import { arraySource, httpHandler, httpSource } from '..';
import { columns, rows } from '../conformance';

const source = arraySource({ rows, columns });
const post = (body) =>
  new Request('http://localhost/', {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
const nest = (depth) => (depth ? { $or: [nest(depth - 1)] } : { size: 1 });

test.each([
  [{ limit: 1001 }, 'limit may be at most 1000.'],
  [{ search: { all: 'a'.repeat(501) } }, 'more than 500 characters'],
  [{ search: { all: 'a '.repeat(9), name: 'b '.repeat(8) } }, 'more than 16 words'],
  [{ where: { name: 'a'.repeat(501) } }, 'more than 500 characters'],
  [{ where: { size: { $in: Array(200).fill(1) } } }, 'more than 200 parts'],
  [{ cursor: 'a'.repeat(501) }, 'cursor has more than 500 characters'],
  [{ where: nest(8) }, 'more than 8 levels'],
  [`{"where":{"size":${'['.repeat(1e5)}${']'.repeat(1e5)}}}`, 'more than 200 parts'],
  [{ where: { name: { $regex: '(a+)+$' } } }, '$regex takes plain text'],
  [{ where: { name: { $not: { $regex: 'a.b' } } } }, '$regex takes plain text'],
  [{ where: { name: { $elemMatch: { $regex: '\\w' } } } }, '$regex takes plain text'],
  [{ where: { name: { $regex: { toString: 1 } } } }, '$regex takes plain text'],
  [{ where: { $where: 'true' } }, 'Unknown operator $where'],
  [{ where: { size: { $in: 1 } } }, 'where.size.$in'],
  ['{"where":{"__proto__":1}}', '"__proto__", which is not a column'],
  [{ where: null }, 'where takes an object'],
  [[], 'A query is an object'],
  ['{', 'not valid JSON'],
  [' '.repeat(600_000), 'bytes long'],
])('answers 400 with the cause, and does not ask the source: %#', async (query, cause) => {
  const asked = jest.fn();
  const response = await httpHandler({ source: asked, columns })(post(query));
  expect(response.status).toBe(400);
  expect((await response.json()).error).toContain(cause);
  expect(asked).not.toHaveBeenCalled();
});

test('takes queries at the limits, and escaped text as a pattern', async () => {
  const handler = httpHandler({ source, columns });
  for (const query of [
    { limit: 1000, where: nest(7) },
    { where: { size: { $in: Array(198).fill(1) } } },
    { where: { note: { $regex: '^C:\\\\p\\.\\(\\)$' } } },
  ])
    expect((await handler(post(query))).status).toBe(200);
});

test('a low textLength holds for searches, and not for cursors', async () => {
  const handler = httpHandler({
    source: async () => ({ rows: [] }),
    columns,
    limits: { textLength: 5 },
  });
  expect((await handler(post({ cursor: 'a'.repeat(500) }))).status).toBe(200);
  expect(await (await handler(post({ search: { all: 'abcdef' } }))).json()).toEqual({
    error: 'search has a text of more than 5 characters.',
  });
});

test.each([0, 1.5, NaN, '5'])('refuses a limit of %p', (words) =>
  expect(() => httpHandler({ source, columns, limits: { words } })).toThrow(
    'httpHandler: Invalid limits.words. It takes a whole number from 1',
  ),
);

test('with no limit, it gives all rows or refuses, and never a part', async () => {
  const handler = httpHandler({ source, columns, limits: { perPage: 3 } });
  expect((await (await handler(post({ where: { size: 6 } }))).json()).rows).toHaveLength(3);
  expect(await (await handler(post({}))).json()).toEqual({
    error: 'More than 3 rows match. Ask for a page, with limit.',
  });
});

test("keeps a source's failure from the client, and hands it to onError", async () => {
  const onError = jest.fn();
  const failure = new Error('password is hunter2');
  const response = await httpHandler({ source: () => Promise.reject(failure), columns, onError })(
    post({}),
  );
  expect([response.status, await response.text()]).toEqual([
    500,
    '{"error":"The rows could not be read."}',
  ]);
  expect(onError.mock.calls[0][0]).toBe(failure);
});

test('refuses other methods and unknown limits', async () => {
  const response = await httpHandler({ source, columns })(
    new Request('http://localhost/', { method: 'DELETE' }),
  );
  expect(response.status).toBe(405);
  expect(() => httpHandler({ source, columns, limits: { pagesize: 5 } })).toThrow('"pagesize"');
});

describe('httpSource', () => {
  let server;
  afterEach(() => server.close());

  test("keeps the address's own parameters, and posts a long query", async () => {
    const seen = [];
    const handler = httpHandler({ source, columns });
    server = await serve((request) => {
      seen.push(`${request.method} ${new URL(request.url).search}`);
      return handler(request);
    });
    const remote = httpSource({ url: `${server.url}?shop=1` });
    await remote({ limit: 1 });
    const page = await remote({
      where: { name: { $in: ['Oslo', ...Array(150).fill('a long name')] } },
    });
    expect(page.rows).toEqual([rows[0]]);
    expect(seen).toEqual(['GET ?shop=1&limit=1', 'POST ?shop=1']);
  });

  test.each([
    [200, '<!doctype html>', 'is not JSON with rows'],
    [200, '{"items":[]}', 'is not JSON with rows'],
    [502, '<h1>Bad gateway</h1>', 'The server answered 502.'],
    [401, '{"error":"Sign in."}', 'The server answered 401. Sign in.'],
  ])('explains a %d with %s', async (status, body, message) => {
    server = await serve(() => new Response(body, { status }));
    await expect(httpSource({ url: server.url })({})).rejects.toThrow(message);
  });

  test('an abort reaches the source on the server', async () => {
    const controller = new AbortController();
    let onAbort;
    const aborted = new Promise((resolve) => (onAbort = resolve));
    const slow = (_, { signal }) =>
      new Promise((_resolve, reject) => {
        signal.addEventListener('abort', () => (onAbort('aborted'), reject(signal.reason)));
        controller.abort();
      });
    server = await serve(httpHandler({ source: slow, columns }));
    await expect(httpSource({ url: server.url })({}, controller)).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(await aborted).toBe('aborted');
  });
});
