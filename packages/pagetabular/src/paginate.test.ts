import { deepFreeze } from '@test/deep-freeze';
import { chain, forests, ids, tree } from '@test/trees';
import fc from 'fast-check';
import chunk from 'lodash/chunk';
import { countRoots, pageInfo, paginate, paginateTree, resizePage } from 'pagetabular/rows';
import { getChildren } from 'treetabular/rows';

const numbers = (total) => deepFreeze(Array.from({ length: total }, (_, index) => index + 1));
const pagesOf = (items, perPage) =>
  perPage === 0 || items.length === 0 ? [items] : chunk(items, perPage);
const nearest = (pages, page) => pages[page - 1] ?? (page < 1 ? pages[0] : pages.at(-1));
const page = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.constant(Infinity));

test('paginate and pageInfo agree with cutting the rows into chunks', () => {
  fc.assert(
    fc.property(fc.nat(25), page, fc.nat(6), (total, page, perPage) => {
      const pages = pagesOf(numbers(total), perPage);
      const rows = nearest(pages, page);
      expect(paginate({ page, perPage })(numbers(total))).toEqual(rows);
      expect(pageInfo({ page, perPage, total })).toEqual({
        page: pages.indexOf(rows) + 1,
        pageCount: pages.length,
        from: rows[0] ?? 0,
        to: rows.at(-1) ?? 0,
        offset: (rows[0] ?? 1) - 1,
      });
    }),
  );
});

test('a new size keeps the top row', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 40 }),
      page,
      fc.nat(9),
      fc.nat(9),
      (total, page, perPage, nextPerPage) => {
        const [top] = paginate({ page, perPage })(numbers(total));
        expect(
          paginate(resizePage({ page, perPage, nextPerPage, total }))(numbers(total)),
        ).toContain(top);
      },
    ),
  );
});

test('a tree page holds its roots with all their descendants', () => {
  fc.assert(
    fc.property(forests, page, fc.nat(3), (rows, page, perPage) => {
      const branches = rows.flatMap((row, index) =>
        row.parent ? [] : [[row, ...getChildren({ index })(rows)]],
      );
      expect(paginateTree({ page, perPage })(deepFreeze(rows))).toEqual(
        nearest(pagesOf(branches, perPage), page).flat(),
      );
      expect(countRoots()(rows)).toBe(branches.length);
    }),
  );
});

test('tree pages take rows in any order, orphans, and a chain 100,000 deep', () => {
  expect(ids(paginateTree({ page: 2, perPage: 1 })(tree('kid<lost a lost<gone')))).toBe('kid lost');
  expect(paginateTree({ page: 1, perPage: 1 })([...chain(100_000), { id: 'other' }])).toHaveLength(
    100_000,
  );
});

test('one page is the same array', () => {
  const rows = tree('a b');
  for (const perPage of [0, 2]) {
    expect(paginate({ page: 3, perPage })(rows)).toBe(rows);
    expect(paginateTree({ page: 3, perPage })(rows)).toBe(rows);
  }
});

test.each([
  [{ perPage: 5 }, 'Missing page'],
  [{ page: '2', perPage: 5 }, 'Invalid page'],
  [{ page: NaN, perPage: 5 }, 'Invalid page'],
  [{ page: 1, perPage: -1 }, 'Invalid perPage'],
  [{ page: 1, perPage: 2.5 }, 'Invalid perPage'],
])('%j is refused', (options, message) => {
  expect(() => paginate(options)).toThrow(`paginate: ${message}`);
});
