// Sends each HTTP parameter of 10.0.0 to the handler, and has the client talk to a 10.0.0 server.
import assert from 'node:assert/strict';
import { arraySource, httpHandler, httpSource } from 'sourcetabular';

const columns = [{ property: 'id' }, { property: 'name' }, { property: 'town' }];
const rows = [
  { id: 1, name: 'Oak', town: 'Elmira' },
  { id: 2, name: 'Elm', town: 'Bergen' },
  { id: 3, name: 'Ash', town: 'Bergen' },
];
const handler = httpHandler({ source: arraySource({ rows, columns }), columns });
const send = (search, init) => handler(new Request(`http://localhost/?${search}`, init));
const get = async (search) => (await send(search)).json();
const post = async (query) =>
  (await send('', { method: 'POST', body: JSON.stringify(query) })).json();
const idsOf = (page) => page.rows.map(({ id }) => id);

const { cursor, total } = await get('limit=1');
assert.equal(total, 3);

for (const [search, query, ids] of [
  ['search=elm', { search: { all: 'elm' } }, [1, 2]],
  ['search.name=elm', { search: { name: 'elm' } }, [2]],
  ['where=%7B%22id%22%3A%7B%22%24gt%22%3A2%7D%7D', { where: { id: { $gt: 2 } } }, [3]],
  [
    'sort=town%3Aasc&sort=id%3Adesc',
    {
      sort: [
        { property: 'town', direction: 'asc' },
        { property: 'id', direction: 'desc' },
      ],
    },
    [3, 2, 1],
  ],
  ['offset=2', { offset: 2 }, [3]],
  ['limit=2', { limit: 2 }, [1, 2]],
  [String(new URLSearchParams({ limit: 1, cursor })), { limit: 1, cursor }, [2]],
]) {
  assert.deepEqual(idsOf(await get(search)), ids, `GET ?${search}`);
  assert.deepEqual(idsOf(await post(query)), ids, `POST ${JSON.stringify(query)}`);

  const sent = [];
  const fetch = async (url) => {
    sent.push(url);
    return Response.json({ rows: [], total: 0 });
  };
  await httpSource({ url: '/rows', fetch })(query);
  assert.deepEqual(sent, [`/rows?${search}`]);
}

assert.deepEqual(idsOf(await get('sort=name&other=ignored')), [3, 2, 1]);
assert.equal((await send('sort=unknown')).status, 400);
assert.match((await get('sort=unknown')).error, /unknown/);
assert.equal((await send('', { method: 'PUT' })).status, 405);
