import { runs } from '@test/runs';
import fc from 'fast-check';
import { formatClipboard, parseClipboard } from '..';

test.each([
  ['x\r\ny\r\n', [['x'], ['y']]],
  ['x\r\n\r\n', [['x'], ['']]],
  [
    'a\tb\nc\t',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ['a\rb', [['a'], ['b']]],
  ['"Flat 2\nElm ""B"""\t6" nail\r\n', [['Flat 2\nElm "B"', '6" nail']]],
  ['"a\r\nb"', [['a\nb']]],
  ['"Hi"\t"Hi" she said\t""', [['"Hi"', '"Hi" she said', '""']]],
  ['"open\tb\nc', [['"open', 'b'], ['c']]],
  ['\t', [['', '']]],
  ['', []],
])('reads %j', (text, cells) => expect(parseClipboard(text)).toEqual(cells));

test('writes as a spreadsheet does, and ends a trailing blank', () => {
  expect(
    formatClipboard([
      ['6" nail', 'a\nb'],
      [0, null],
    ]),
  ).toBe('6" nail\t"a\nb"\r\n0\t');
  expect(formatClipboard([['x'], ['']])).toBe('x\r\n\r\n');
});

test('any cells come back from their text', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a "\t\n'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1, maxLength: 3 })), (cells) => {
      expect(parseClipboard(formatClipboard(cells))).toEqual(cells);
    }),
    runs(2000),
  );
});
