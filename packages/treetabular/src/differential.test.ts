import { deepFreeze } from '@test/deep-freeze';
import { forests } from '@test/trees';
import fc from 'fast-check';
import cloneDeep from 'lodash/cloneDeep';
import orderBy from 'lodash/orderBy';
import * as original from 'original-treetabular';
import * as ours from 'treetabular';

function agree(...args) {
  const run = args.pop();
  fc.assert(
    fc.property(...args, (...values) => {
      expect(run(ours, ...deepFreeze(values))).toEqual(run(original, ...cloneDeep(values)));
    }),
  );
}

const rename = (rows) => rows.map(({ id, parent, ...rest }) => ({ key: id, up: parent, ...rest }));
const renamed = { idField: 'key', parentField: 'up' };

test.each(['getLevel', 'getParents', 'getChildren', 'getImmediateChildren', 'hasChildren'])(
  '%s',
  (name) => {
    agree(forests, fc.integer({ min: -1, max: 25 }), (lib, rows, index) => [
      lib[name]({ index })(rows),
      lib[name]({ index, ...renamed })(rename(rows)),
    ]);
  },
);

test('filter', () => {
  agree(forests, (lib, rows) => [
    lib.filter({ fieldName: 'open' })(rows),
    lib.filter({ fieldName: 'open', ...renamed })(rename(rows)),
  ]);
});

test.each(['expandAll', 'collapseAll'])('%s', (name) => {
  agree(forests, (lib, rows) => [lib[name]()(rows), lib[name]({ property: 'open' })(rows)]);
});

test('pack and unpack', () => {
  agree(forests, fc.constantFrom(undefined, 'top'), (lib, rows, parent) => [
    lib.pack({ ...renamed, childrenField: 'sub' })(rename(rows)),
    lib.unpack({ parent })(lib.pack()(rows)),
  ]);
});

test('wrap', () => {
  const operations = [(roots) => orderBy(roots, 'size'), (roots) => roots.slice(1).reverse()];
  agree(forests, (lib, rows) => lib.wrap({ operations })(rows));
});

test('fixOrder', () => {
  const shuffled = forests.chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }));
  agree(shuffled, (lib, rows) => lib.fixOrder()(rows));
});

test('search, for one match: the original loses rows with more', () => {
  agree(forests, fc.nat(25), (lib, rows, id) => {
    const operation = (all) =>
      all.filter((row) => row.id === id).map((row) => ({ ...row, hit: true }));
    return lib.search({ operation })(rows.map((row, _index) => ({ ...row, _index })));
  });
});

test('moveRows', () => {
  agree(
    forests,
    fc.nat(),
    fc.nat(),
    fc.subarray(['open', 'size', 'absent']),
    (lib, rows, from, to, retain) => {
      function operation(all) {
        const moved = all.slice();
        moved.splice(to % all.length, 0, ...moved.splice(from % all.length, 1));
        return moved;
      }
      return [
        lib.moveRows({ operation, retain })(rows),
        lib.moveRows({ operation: () => null })(rows),
      ];
    },
  );
});

test('rows that have not loaded', () => {
  for (const name of ['pack', 'unpack', 'fixOrder']) {
    expect(ours[name]()(undefined)).toEqual(original[name]()(undefined));
  }
});

test('missing options throw at the same call', () => {
  for (const lib of [original, ours]) {
    const filterRows = lib.filter({});
    expect(() => filterRows([{ id: 1 }])).toThrow('Missing fieldName');
    expect(() => lib.search({})).toThrow('Missing operation');
    expect(() => lib.moveRows()).toThrow('Missing operation');
    expect(() => lib.wrap({})).toThrow('Missing operations');
    expect(() => lib.toggleChildren()).toThrow('Missing getRows');
    expect(() => lib.toggleChildren({ getRows() {} })).toThrow('Missing getShowingChildren');
    expect(() => lib.toggleChildren({ getRows() {}, getShowingChildren() {} })).toThrow(
      'Missing toggleShowingChildren',
    );
  }
});
