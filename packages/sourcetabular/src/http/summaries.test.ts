import { arraySource, httpHandler, httpSource } from '..';
import { columns, rows } from '../conformance';

const source = arraySource({ rows, columns });

function clientOf(options, sent = []) {
  const handler = httpHandler({ source, columns, ...options });
  function fetch(url, init) {
    sent.push(init.method ?? 'GET');
    return handler(new Request(url, init));
  }
  return httpSource({ url: 'http://localhost/places', summaries: true, fetch });
}

const refusal = (text) => ({ name: 'QueryError', message: expect.stringContaining(text) });

test.each([
  [{ by: ['secret'] }, '"secret", which is not a column'],
  [{ by: 'name' }, 'by must be a list'],
  [{ by: ['name', 'name'] }, 'twice'],
  [{ by: ['name', 'note', 'size'] }, 'at most 2 properties'],
  [{ by: [], aggregates: { secret: 'max' } }, '"secret", which is not a column'],
  [{ by: [], aggregates: { size: 'sum(1); --' } }, 'must be one of sum'],
  [{ by: ['name'], sort: [{ property: 'size', direction: 'asc' }] }, 'not in by or aggregates'],
  [{ by: ['name'], limit: 1001 }, 'limit may be at most 1000'],
  [{ by: [], search: { all: 'a'.repeat(501) } }, 'more than 500 characters'],
  [{ by: [], where: { name: { $regex: '(a+)+$' } } }, '$regex takes plain text'],
  [{ by: [], having: {} }, 'A summary has no "having"'],
  [null, 'A summary must be an object'],
])('a bad summary is refused before the source is asked: %#', async (query, cause) => {
  const watched = Object.assign(jest.fn(), { summarize: jest.fn() });
  const client = clientOf({ source: watched, limits: { levels: 2 } });
  await expect(client.summarize(query)).rejects.toMatchObject(refusal(cause));
  expect(watched.summarize).not.toHaveBeenCalled();
});

test('more groups than a page holds are refused, and can be paged', async () => {
  const client = clientOf({ limits: { perPage: 3 } });
  await expect(client.summarize({ by: ['name'] })).rejects.toMatchObject(
    refusal('More than 3 groups match'),
  );
  const query = { by: ['name'], offset: 3, limit: 3 };
  expect(await client.summarize(query)).toEqual(await source.summarize(query));
});

test('with enforceFilterable, a closed column shows only its own aggregate', async () => {
  const closed = [{ property: 'size', filterable: false, aggregate: 'sum' }];
  const client = clientOf({ columns: closed, enforceFilterable: true });
  for (const query of [{ by: ['size'] }, { by: [], aggregates: { size: 'unique' } }])
    await expect(client.summarize(query)).rejects.toMatchObject(refusal('not filterable'));
  const own = { by: [], aggregates: { size: 'sum' } };
  expect(await client.summarize(own)).toEqual(await source.summarize(own));
});

test('a long summary is sent as a POST', async () => {
  const sent = [];
  const $in = Array.from({ length: 150 }, (_, index) => `A long name ${index}`);
  const query = { by: [], where: { name: { $nin: $in } } };
  const { groups } = await clientOf({}, sent).summarize(query);
  expect([sent, groups[0].count]).toEqual([['POST'], rows.length]);
});

test('a summary has the time limit of a query', async () => {
  const stuck = Object.assign(jest.fn(), { summarize: () => new Promise(() => {}) });
  const client = clientOf({ source: stuck, timeout: 1, onError() {} });
  await expect(client.summarize({ by: [] })).rejects.toMatchObject({ status: 503 });
});

test('a server that has no summaries says so', async () => {
  await expect(
    clientOf({ source: (query) => source(query) }).summarize({ by: [] }),
  ).rejects.toMatchObject(refusal('no summarize method'));

  const fetch = async () => Response.json({ rows });
  await expect(
    httpSource({ url: '/places', summaries: true, fetch }).summarize({ by: [] }),
  ).rejects.toMatchObject(refusal('does not answer summaries'));
  expect(httpSource({ url: '/places' }).summarize).toBeUndefined();
});

test("a moment in a date column arrives with its group's day, in any zone", async () => {
  const declared = [{ property: 'at', type: 'date' }];
  const moments = Array.from({ length: 48 }, (_, id) => ({
    id,
    at: new Date(Date.UTC(2024, 2, 7, id, 30)),
  }));
  const client = clientOf({
    source: arraySource({ rows: moments, columns: declared }),
    columns: declared,
  });
  const { groups } = await client.summarize({ by: ['at'] });
  const arrived = (await client({})).rows;
  expect(arrived.map(({ at }) => at.slice(0, 10))).toEqual(
    groups.flatMap(({ values, count }) => Array(count).fill(values[0])),
  );
  expect(arrived.map(({ at }) => new Date(at))).toEqual(moments.map(({ at }) => at));
});
