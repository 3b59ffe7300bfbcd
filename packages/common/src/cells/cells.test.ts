import { cellReader, cellValue } from './cell-value';
import { getField, withField } from './fields';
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
