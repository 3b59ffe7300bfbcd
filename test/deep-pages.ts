import { arraySource } from 'sourcetabular';

export const deepColumns = [{ property: 'name' }, { property: 'size' }];

/** Enough for offsets that end among the values, among the blanks and past the end, with many ties. */
export const deepRows = Array.from({ length: 6000 }, (_, id) => ({
  id,
  name: [null, '', 'a', 'b', 'c'][(id * 7) % 5],
  size: id % 3 === 0 ? null : (id * 31) % 17,
}));

const key = (property, direction = 'asc') => ({ property, direction });
const QUERIES = [
  {},
  { sort: [key('name')] },
  { sort: [key('size', 'desc')] },
  { sort: [key('name', 'desc'), key('size')] },
  { sort: [key('size'), key('name', 'desc')], where: { size: { $ne: 3 } } },
];

export async function expectSameDeepPages(source) {
  const reference = arraySource({ rows: deepRows, columns: deepColumns });
  for (const query of QUERIES) {
    for (const offset of [1001, 3599, 3600, 3601, 4000, 5555, 5998, 6000, 9000]) {
      const page = await source({ ...query, offset, limit: 3 });
      const next = page.cursor && (await source({ ...query, cursor: page.cursor, limit: 3 }));
      const wanted = await reference({ ...query, offset, limit: 6 });
      expect({
        query,
        offset,
        total: page.total,
        rows: page.rows.concat(next?.rows ?? []),
      }).toEqual({
        query,
        offset,
        total: wanted.total,
        rows: wanted.rows,
      });
    }
  }
}
