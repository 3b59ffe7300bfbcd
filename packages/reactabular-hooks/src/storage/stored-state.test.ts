import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseState, serializeState } from '..';
import { initialState } from '../../../storetabular/src/state/table-state';

const readFixture = (name) => readFileSync(join(__dirname, '../../fixtures', name), 'utf8');
const fixture = readFixture('state-v1.json');
const { version, ...stored } = JSON.parse(fixture);
const columns = [
  { property: 'name' },
  { children: [{ property: 'country' }, { property: 'size' }] },
];

test('version 1 opens whole, and its slices are still written as version 1', () => {
  expect(version).toBe(1);
  expect(parseState(fixture, { columns })).toEqual(stored);
  expect(JSON.parse(serializeState(stored))).toEqual(JSON.parse(fixture));
});

test('version 2 opens whole, and has every slice', () => {
  const text = readFixture('state-v2.json');
  const { version: own, ...slices } = JSON.parse(text);
  expect(own).toBe(2);
  expect(parseState(text, { columns })).toEqual(slices);
  expect(Object.keys(slices)).toEqual(Object.keys(initialState));
  expect(JSON.parse(serializeState(slices))).toEqual(JSON.parse(text));
});

test('leaves out sides and aggregates that do not exist', () => {
  const text = JSON.stringify({
    version: 2,
    columnPinning: { name: 'top', size: false },
    aggregates: { name: 'constructor', gone: 'sum', size: 'max' },
  });
  expect(parseState(text, { columns })).toEqual({
    columnPinning: { size: false },
    aggregates: { size: 'max' },
  });
});

test.each([null, '', '{"version":1', '[]', 'null', '{"page":2}', '{"version":3,"page":2}'])(
  '%p gives nothing',
  (text) => {
    expect(parseState(text)).toEqual({});
  },
);

test('keeps the good parts of a damaged or outdated state', () => {
  const text = JSON.stringify({
    version: 1,
    search: { all: 'a', gone: 'b', name: 7 },
    where: { gone: 1, size: { $near: 1 }, name: { $regex: '(a+)+$' }, country: 'FI' },
    sort: [
      null,
      { property: 'gone', direction: 'asc' },
      { property: 'size', direction: 'up' },
      ...stored.sort,
      ...stored.sort,
    ],
    groupBy: ['gone', 'name', 'name'],
    page: 0,
    perPage: 1e300,
    selection: { ids: [{}], except: true },
    columnWidths: { name: -1, size: 80 },
    other: 1,
  });
  expect(parseState(text, { columns })).toEqual({
    search: { all: 'a' },
    where: { country: 'FI' },
    sort: stored.sort,
    groupBy: ['name'],
    columnWidths: { size: 80 },
  });
});

test('any JSON in any slice is read without an error, and reads the same again', () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.constantFrom(...Object.keys(initialState)), fc.jsonValue()),
      (slices) => {
        const state = parseState(JSON.stringify({ ...slices, version: 1 }));
        expect(parseState(serializeState(state))).toEqual(state);
      },
    ),
  );
});
