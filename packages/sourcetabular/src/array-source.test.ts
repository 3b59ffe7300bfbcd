import { arraySource } from '.';

test('searches and sorts nested columns and resolved values, and gives the rows it was given', async () => {
  const rows = [
    { id: 1, by: { name: 'Zoë' }, code: 'a' },
    { id: 2, by: { name: 'Zoe' }, code: 'b' },
    { id: 3, by: { name: 'Ann' }, code: 'b' },
  ];
  const code = { property: 'code', cell: { resolve: (value) => ({ a: 'pine', b: 'elm' })[value] } };
  const source = arraySource({ rows, columns: [{ children: [{ property: 'by.name' }, code] }] });
  const page = await source({
    search: { all: 'zoe' },
    sort: [{ property: 'code', direction: 'asc' }],
  });
  expect(page.rows.map((row) => rows.indexOf(row))).toEqual([1, 0]);
});

test('a page is never the array that the source holds', async () => {
  const source = arraySource({ rows: [{ a: 1 }], columns: [] });
  (await source({})).rows.pop();
  expect(await source({})).toEqual({ rows: [{ a: 1 }], total: 1 });
});

test('names what is wrong with the options or the query', async () => {
  expect(() => arraySource({ columns: [] })).toThrow('arraySource: Missing rows');
  const source = arraySource({ rows: [], columns: [{ property: 'a' }] });
  await expect(source({ page: 1 })).rejects.toThrow('A query has no "page"');
  await expect(source({ search: 'a' })).rejects.toThrow('search takes an object');
  await expect(source({ sort: [{ property: 'a' }] })).rejects.toThrow('sort takes a list');
  await expect(source({ offset: 1, cursor: 'a' })).rejects.toThrow('not both');
});
