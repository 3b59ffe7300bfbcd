import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import * as original from 'original-searchtabular';
import * as ours from 'searchtabular/rows';

const text = fc.string({ unit: fc.constantFrom(...'abAB1. é*('), maxLength: 5 });
const term = fc.string({ unit: fc.constantFrom(...'abB1. É*(e'), maxLength: 2 });
// Left out: the values where we differ on purpose, which have tests of their own.
const truthy = fc.oneof(
  text,
  fc.constantFrom(11, 1.5, 1e21, true, { toString: () => 'Ab' }, null, undefined),
);
const cell = fc.oneof(truthy, fc.array(text, { maxLength: 3 }));
const rowsOf = (value) =>
  fc.array(
    fc.record({ a: value, b: value, _b: text.filter(Boolean), 'c.d': value }, { requiredKeys: [] }),
  );
const columns = deepFreeze([{ property: 'a' }, { property: 'b' }, { property: 'c.d' }, {}]);
const key = fc.constantFrom('all', 'a', 'b', 'c.d', 'none');
const query = fc.dictionary(key, term, { maxKeys: 2 });

const lacks = (needle) => ({ evaluate: (value) => !String(value).includes(needle) });
const options = fc.constantFrom(
  () => ({}),
  (lib) => ({ strategy: lib.strategies.prefix }),
  () => ({ transform: (value) => value }),
  () => ({ strategy: lacks }),
  () => ({ castingStrategy: (value, column) => `${column.property}${value}` }),
);

function agree(...args) {
  const run = args.pop();
  fc.assert(
    fc.property(...args, (...values) => {
      deepFreeze(values);
      expect(run(ours, ...values)).toEqual(run(original, ...values));
    }),
  );
}

const searchable = rowsOf(fc.oneof(cell, fc.constantFrom(0, false, NaN)));

test('multipleColumns', () => {
  agree(searchable, query, options, (lib, rows, query, optionsOf) =>
    lib.multipleColumns({ columns, query, ...optionsOf(lib) })(rows),
  );
});

test('singleColumn', () => {
  agree(searchable, key, term, options, (lib, rows, searchColumn, query, optionsOf) =>
    lib.singleColumn({ columns, searchColumn, query, ...optionsOf(lib) })(rows),
  );
});

test('_columnMatches', () => {
  agree(searchable, fc.constantFrom(...columns), term, (lib, rows, column, query) =>
    rows.map((row) => lib._columnMatches({ row, column, query })),
  );
});

test('matches', () => {
  agree(
    cell,
    term,
    fc.constantFrom('infix', 'prefix'),
    fc.boolean(),
    (lib, value, query, name, exact) =>
      lib.matches({
        value,
        query,
        strategy: lib.strategies[name],
        ...(exact && { transform: (v) => v }),
      }),
  );
});

test('strategies', () => {
  const value = fc.oneof(text, fc.array(fc.oneof(text, fc.array(text))));
  agree(
    value,
    term.filter(Boolean),
    fc.constantFrom('infix', 'prefix'),
    (lib, value, query, name) => {
      const matcher = lib.strategies[name](query);
      return [matcher.evaluate(value), matcher.matches(value)];
    },
  );
});

test('highlighter', () => {
  agree(rowsOf(cell), query, (lib, rows, query) =>
    lib.highlighter({ columns, query, matches: lib.matches })(rows),
  );
});

test.each(['columns', 'matches', 'query'])('highlighter throws without %s', (option) => {
  const given = { columns, matches: ours.matches, query: {}, [option]: undefined };
  expect(() => original.highlighter(given)).toThrow();
  expect(() => ours.highlighter(given)).toThrow(`highlighter: Missing ${option}.`);
});
