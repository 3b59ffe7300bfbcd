import { deepFreeze } from '@test/deep-freeze';
import { chain, forests, ids } from '@test/trees';
import fc from 'fast-check';
import sortBy from 'lodash/sortBy';
import { wrap } from 'treetabular/rows';

test('deep runs the operations on every set of siblings', () => {
  const operations = [
    (siblings) => Object.freeze(siblings.slice(0, 2)),
    (siblings) => sortBy(siblings, 'size'),
  ];
  fc.assert(
    fc.property(forests, (rows) => {
      const under = (parent) =>
        sortBy(
          rows.filter((row) => row.parent === parent),
          'size',
        )
          .slice(0, 2)
          .flatMap((row) => [row, ...under(row.id)]);
      expect(wrap({ operations, deep: true })(deepFreeze(rows))).toMatchObject(under(undefined));
    }),
  );
});

test('deep works on a chain 100,000 deep', () => {
  const rows = chain(100_000);
  expect(ids(wrap({ operations: [(siblings) => siblings], deep: true })(rows))).toBe(ids(rows));
});
