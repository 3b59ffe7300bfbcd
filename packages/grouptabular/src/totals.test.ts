import { group, totals } from 'grouptabular';

const over = (values, aggregate) =>
  totals({ aggregates: { v: aggregate } })(values.map((v) => ({ v }))).v;

test.each([
  ['sum', 132, 0],
  ['mean', 33, null],
  ['median', 14.5, null],
  ['min', 3, null],
  ['max', 100, null],
  ['extent', [3, 100], null],
  ['count', 4, 0],
  ['unique', [100, 9, 20, 3], []],
  ['uniqueCount', 4, 0],
  ['first', 100, null],
  ['last', 3, null],
])('the %s of 100, null, 9, 20, 3 is %j, and of blanks %j', (name, result, ofBlanks) => {
  expect(over([100, null, 9, 20, 3], name)).toEqual(result);
  expect(over([null, '', NaN, undefined, new Date(NaN)], name)).toEqual(ofBlanks);
});

test('0 and false are values; dates, text and bigints keep their kind', () => {
  expect([over([0, 1], 'first'), over([true, false], 'min'), over([0, false], 'count')]).toEqual([
    0,
    false,
    2,
  ]);
  expect(over([new Date(5), new Date(1), new Date(5)], 'unique')).toEqual([
    new Date(5),
    new Date(1),
  ]);
  expect(over([new Date(5), new Date(1)], 'min')).toEqual(new Date(1));
  expect(over(['b', 'a'], 'extent')).toEqual(['a', 'b']);
  expect(over([2n ** 60n, 1n], 'sum')).toBe(2n ** 60n + 1n);
});

test('a function gets the values without blanks, and all the rows', () => {
  expect(over([1, null, 2], (values, rows) => `${values}/${rows.length}`)).toBe('1,2/3');
});

test('mistakes are named', () => {
  expect(() => over([1, '2'], 'sum')).toThrow('value for the sum of v. It takes numbers, not "2"');
  expect(() => over([], 'average')).toThrow(/Invalid aggregates.v.*"mean".*not "average"/);
  expect(() => over([], 'constructor')).toThrow(/Invalid aggregates.v/);
  expect(() => totals({ aggregates: {} })(group({ by: ['v'] })([{}]))).toThrow(
    'These rows are grouped',
  );
});
