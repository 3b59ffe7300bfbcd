import { headerRows } from 'table-resolver';

const spans = (options) => headerRows(options).map((row) => row.map(({ props }) => props));

test('spans follow childrenField', () => {
  expect(spans({ columns: [{}, { sub: [{}, {}] }], childrenField: 'sub' })).toEqual([
    [{ rowSpan: 2 }, { colSpan: 2 }],
    [{ rowSpan: 1 }, { rowSpan: 1 }],
  ]);
});

test('stretch leaves no gap under a shallow group', () => {
  const columns = [{ children: [{}] }, { children: [{ children: [{}] }] }];
  expect(spans({ columns })[1][0]).toEqual({ rowSpan: 1 });
  expect(spans({ columns, stretch: true })[1][0]).toEqual({ rowSpan: 2 });
});
