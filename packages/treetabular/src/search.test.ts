import { deepFreeze } from '@test/deep-freeze';
import { forests, ids, tree } from '@test/trees';
import fc from 'fast-check';
import { getParents, search } from 'treetabular/rows';

const having = (text) => ({
  operation: (rows) => rows.filter(({ id }) => id.toLowerCase().includes(text)),
});

test('two matching roots keep a child each', () => {
  expect(ids(search(having('x'))(tree('x1 a<x1 y x2 b<x2')))).toBe('x1 a x2 b');
});

test.each(['jig', 'saws'])('%s gives the branch', (text) => {
  const rows = tree('Tools Saws<Tools Jigsaw<Saws Drills<Tools');
  expect(ids(search(having(text))(rows))).toBe('Tools Saws Jigsaw');
});

test('keeps each match with its ancestors and descendants, once, in input order', () => {
  fc.assert(
    fc.property(forests, fc.nat(5), (rows, size) => {
      const lines = rows.map((row, index) => [...getParents({ index })(rows), row]);
      const expected = rows.filter((row) =>
        lines.some((line) => line.includes(row) && line.some((member) => member.size === size)),
      );
      const operation = (all) => all.filter((row) => row.size === size).reverse();
      const found = search({ operation })(deepFreeze(rows));
      expect(found.map((row) => rows.indexOf(row))).toEqual(
        expected.map((row) => rows.indexOf(row)),
      );
    }),
  );
});

test('rows with no id, or a shared one, are told apart', () => {
  const rows = [{ v: 1 }, { v: 2 }, { id: 'a', v: 2 }, { id: 'k', parent: 'a' }, { id: 'a', v: 3 }];
  const operation = (all) => all.filter(({ v }) => v === 2);
  expect(search({ operation })(rows)).toEqual(rows.slice(1, 4));
  const copying = (all) =>
    operation(all)
      .slice(0, 1)
      .map((row) => ({ ...row }));
  expect(search({ operation: copying })(rows)).toEqual([{ v: 2 }]);
});

test('an idle operation gives the same array', () => {
  const rows = tree('a b<a');
  expect(search({ operation: (all) => all })(rows)).toBe(rows);
});

test('descendants: false keeps the matches and their ancestors', () => {
  const rows = tree('Tools Saws<Tools Jig<Saws Bandsaws<Saws Drills<Tools');
  expect(ids(search({ ...having('saws'), descendants: false })(rows))).toBe('Tools Saws Bandsaws');
});
