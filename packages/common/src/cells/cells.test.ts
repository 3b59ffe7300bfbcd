import { cellReader, cellValue } from './cell-value';
import { getField, withField } from './fields';
import { valueInterner } from './value-key';
import { isBlank, toText } from './values';

test('keys that every object inherits are ordinary fields', () => {
  for (const key of ['constructor', 'toString', '__proto__']) {
    expect(getField({}, key)).toBeUndefined();
    const row = withField({}, key, { a: 1 });
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    expect(cellReader(key)(row)).toEqual({ a: 1 });
  }
  expect(cellValue({ _proto__: 1 }, '_proto__')).toBe(1);
});

test("a class's getters are fields", () => {
  class Person {
    get name() {
      return 'Ada';
    }
  }
  expect(cellReader('name')(new Person())).toBe('Ada');
});

test.each([0, false, ''])('a resolved %p is the value', (resolved) => {
  expect(cellValue({ a: 'raw', _a: resolved }, 'a')).toBe(resolved);
});

test('blanks', () => {
  expect([null, undefined, NaN, new Date(NaN), ''].map(isBlank)).not.toContain(false);
  expect([0, false, ' ', [], new Date(0), 0n].map(isBlank)).not.toContain(true);
});

test('toText never throws on a row of parsed JSON', () => {
  expect(toText(Object.create(null))).toBe('');
  expect(toText(JSON.parse('{"toString": 1}'))).toBe('');
});

test('objects are one value if their content is, whatever the order of their keys', () => {
  const same = [
    [
      { a: 1, b: [{ c: 2n, d: null }] },
      { b: [{ d: null, c: 2n }], a: 1 },
    ],
    [new Set([1]), new Set([1])],
  ];
  const different = [
    [
      [1, 2],
      [2, 1],
    ],
    [new Set([1]), new Set([2])],
    [new Map([['a', 1]]), new Map([['a', 2]])],
    [/a/, /b/],
    [JSON.parse('{"__proto__": 1}'), JSON.parse('{"__proto__": 2}')],
  ];
  const countOf = (pair) => new Set(pair.map(valueInterner())).size;
  expect(same.map(countOf)).toEqual([1, 1]);
  expect(different.map(countOf)).toEqual([2, 2, 2, 2, 2]);
});
