import { compose as reduxCompose } from 'redux';
import * as rowpipe from 'rowpipe';

test("compose is redux's", () => {
  expect(rowpipe.compose).toBe(reduxCompose);
});

test.each([
  ['Table', 'reactabular-table'],
  ['edit', 'react-edit'],
  ['search', 'searchtabular'],
  ['sort', 'sortabular'],
  ['tree', 'treetabular'],
  ['resolve', 'table-resolver'],
])('%s has every export of the original %s', (namespace, name) => {
  const original = Object.keys(jest.requireActual(`original-${name}`));
  expect(original.length).toBeGreaterThan(3);
  expect(Object.keys(rowpipe[namespace])).toEqual(expect.arrayContaining(original));
});
