import fc from 'fast-check';
import { queryFromParams, queryToParams } from '.';

test('a query is readable in an address', () => {
  const query = {
    search: { all: 'new york', country: 'us' },
    sort: [{ property: 'size', direction: 'desc' }],
    limit: 20,
  };
  expect(decodeURIComponent(queryToParams(query))).toBe(
    'search=new+york&search.country=us&sort=size:desc&limit=20',
  );
  expect(queryFromParams('?tab=2&sort=name')).toEqual({
    sort: [{ property: 'name', direction: 'asc' }],
  });
});

test('any query comes back from its parameters', () => {
  const name = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('all', 'a:desc', '__proto__', 'a.b'),
  );
  const query = fc.record(
    {
      search: fc.dictionary(name, fc.string({ unit: 'grapheme' }), { minKeys: 1 }),
      where: fc.dictionary(name, fc.oneof(name, fc.integer(), fc.constant({ $in: [null] })), {
        minKeys: 1,
      }),
      sort: fc.array(fc.record({ property: name, direction: fc.constantFrom('asc', 'desc') }), {
        minLength: 1,
      }),
      offset: fc.nat(),
      limit: fc.nat(),
      cursor: name,
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(query, (one) => void expect(queryFromParams(`${queryToParams(one)}`)).toEqual(one)),
  );
});

test.each([/a/, NaN, 1n, undefined, new Date(NaN), new Set()])(
  '%p is refused, not changed by JSON',
  (value) => {
    expect(() => queryToParams({ where: { a: { $eq: value } } })).toThrow('JSON cannot carry');
  },
);

test('a date goes as ISO text', () => {
  expect(queryToParams({ where: { a: new Date(0) } }).get('where')).toBe(
    '{"a":"1970-01-01T00:00:00.000Z"}',
  );
});
