import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { apply, clear, compareDurations, copy, fill, find, paste, replace } from '..';

const TOWNS = { FI: ['Turku', 'Oulu'], SE: ['Lund'] };
const columns = deepFreeze([
  { property: 'name', required: true },
  {
    property: 'price',
    type: 'number',
    editable: (row) => !row.isSold,
    validate: (price) => price >= 0 || 'No debts.',
  },
  { property: 'at.country', type: 'select', options: ['FI', 'SE'] },
  { property: 'at.town', type: 'select', options: (row) => TOWNS[row.at?.country] },
  { property: 'id' },
]);
const rows = deepFreeze([
  { id: 1, name: 'a', price: 1.5, at: { country: 'FI', town: 'Oulu' } },
  { id: 2, name: 'b', price: 2, isSold: true, at: { country: 'SE', town: 'Lund' } },
  { id: 3, name: 'c', price: null, at: { country: 'FI', town: 'Turku' } },
]);
const cells = (top, left, bottom = top, right = left) => ({ top, left, bottom, right });
const options = { columns, locale: 'de' };
const after = ({ changes }, property) => apply({ changes })(rows).map((row) => row[property]);
const reasons = ({ refused }) =>
  refused.map(({ rowIndex, columnIndex, message }) => [rowIndex, columnIndex, message]);

describe('paste', () => {
  const names = (text, range = cells(0, 0)) =>
    after(paste({ columns: [{ property: 'name' }], range, text })(rows), 'name');

  test('a last line end adds no row, and an empty line empties a cell', () => {
    expect(names('x\r\ny\r\n')).toEqual(['x', 'y', 'c']);
    expect(names('x\r\n\r\n')).toEqual(['x', '', 'c']);
    expect(names('')).toEqual(['a', 'b', 'c']);
  });

  test('a block repeats over a larger selection', () => {
    expect(names('x\ny', cells(0, 0, 9, 9))).toEqual(['x', 'y', 'x']);
  });

  test('refuses cell by cell, says why, and takes the rest', () => {
    const result = paste({
      ...options,
      range: cells(0, 0),
      text: '\t-1\tSE\tlund\t9\tspare\nB\t3\nC\t1.5\nlost',
    })(rows);
    expect(result.changes).toEqual([
      { type: 'update', id: 1, values: { 'at.country': 'SE', 'at.town': 'Lund' } },
      { type: 'update', id: 2, values: { name: 'B' } },
      { type: 'update', id: 3, values: { name: 'C' } },
    ]);
    expect(reasons(result)).toEqual([
      [0, 0, 'A value is required.'],
      [0, 1, 'No debts.'],
      [0, 4, 'This cell cannot be edited.'],
      [0, 5, 'There is no cell here.'],
      [1, 1, 'This cell cannot be edited.'],
      [2, 1, expect.stringContaining('separates thousands')],
      [3, 0, 'There is no cell here.'],
    ]);
    expect([result.refused[1], result.range]).toMatchObject([
      { id: 1, property: 'price', text: '-1' },
      cells(0, 0, 2, 4),
    ]);
  });

  test('adds rows past the end', () => {
    let id = 10;
    const result = paste({
      ...options,
      range: cells(2, 0),
      text: 'x\t1\ny\t2,5\nz',
      createRow: () => ({ id: id++ }),
    })(rows);
    expect(apply(result)(rows).slice(3)).toEqual([
      { id: 10, name: 'y', price: 2.5 },
      { id: 11, name: 'z' },
    ]);
    expect(result.range).toEqual(cells(2, 0, 4, 1));
  });

  test('a number stays one in a column with no type', () => {
    expect(
      after(
        paste({ columns: [{ property: 'price' }], range: cells(0, 0), text: '7' })(rows),
        'price',
      )[0],
    ).toBe(7);
  });

  test.each([
    [{}, '7', '7'],
    [{ sample: 1 }, '7', 7],
    [{ sample: 1n }, '7', 7n],
    [{ sample: true }, 'no', false],
    [{ sample: [1] }, '2, 3', [2, 3]],
    [{ type: 'date', sample: new Date('2020-01-01') }, '2025-03-04', new Date('2025-03-04')],
  ])('an empty cell takes the kind of its sample: %p', (keys, text, value) => {
    const columns = [{ property: 'a', ...keys }];
    for (const a of [undefined, null, '']) {
      const { changes } = paste({ columns, range: cells(0, 0), text })([{ id: 1, a }]);
      expect(changes).toEqual([{ type: 'update', id: 1, values: { a: value } }]);
    }
  });

  test('refuses more than two million cells before it reads any', () => {
    const text = [Array(2001).fill('x'), ...Array(1000).fill([])];
    expect(() => paste({ ...options, range: cells(0, 0), text })(rows)).toThrow(
      'at most 2000000 cells',
    );
  });

  test('what is copied pastes over itself with no change, and over other rows as the same values', () => {
    const typed = ['text', 'number', 'boolean', 'date', 'multiselect'].map((type) => ({
      property: type,
      type,
      freeText: true,
    }));
    const row = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'a"\t\n ,') }),
      number: fc.option(
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      ),
      boolean: fc.option(fc.boolean()),
      date: fc.constantFrom('2025-01-02', null),
      multiselect: fc.subarray(['a, b', 'c"']),
    });
    fc.assert(
      fc.property(
        fc.array(row, { minLength: 1 }),
        fc.constantFrom('en', 'de', 'sv'),
        (some, locale) => {
          const all = some.map((one, id) => ({ ...one, id }));
          const shared = { columns: typed, locale, range: cells(0, 0, all.length - 1, 4) };
          const over = paste({ ...shared, text: copy(shared)(all).text });
          expect(over(all)).toMatchObject({ changes: [], refused: [] });
          const others = all.map(({ id }) => ({
            id,
            text: '?',
            number: 7,
            boolean: true,
            date: '1999-01-01',
            multiselect: ['?'],
          }));
          expect(apply(over(others))(others)).toEqual(all);
        },
      ),
    );
  });
});

test('copied HTML marks text as text, and escapes it', () => {
  const { html } = copy({ ...options, range: cells(0, 0, 0, 1) })([{ name: '=1<b>', price: -1.5 }]);
  expect(html).toContain('>=1&#60;b&#62;</td><td>-1,5</td>');
  expect(html.match(/mso-number-format/g)).toHaveLength(1);
  expect(copy({ ...options, range: cells(0, 1) })([{ price: '=A1' }]).html).toContain(
    'mso-number-format',
  );
});

test('fill repeats its source in both directions, through text into other columns, and validates', () => {
  expect(
    after(fill({ ...options, source: cells(1, 0, 2, 0), range: cells(0, 0, 2, 0) })(rows), 'name'),
  ).toEqual(['c', 'b', 'c']);
  expect(
    after(fill({ ...options, source: cells(0, 1), range: cells(0, 0, 0, 1) })(rows), 'name')[0],
  ).toBe('1,5');
  const result = fill({ ...options, source: cells(0, 3), range: cells(0, 3, 2, 3) })(rows);
  expect(result.changes).toEqual([{ type: 'update', id: 3, values: { 'at.town': 'Oulu' } }]);
  expect(reasons(result)).toEqual([[1, 3, '“Oulu” is not one of the options.']]);
});

test('clear empties what it may', () => {
  const result = clear({ ...options, range: cells(0, 0, 2, 1) })(rows);
  expect(result.changes).toEqual([{ type: 'update', id: 1, values: { price: null } }]);
  expect(result.refused).toHaveLength(4);
});

describe('find and replace', () => {
  const towns = [
    { id: 1, name: 'St. Olaf st.', price: 15 },
    { id: 2, name: 'Stx', price: 5 },
  ];
  const replaced = (rest) =>
    apply(replace({ ...options, ...rest })(towns))(towns).map(
      ({ name, price }) => `${name} ${price}`,
    );

  test.each([
    [{ text: 'st.', replacement: '$&' }, ['$& Olaf $& 15', 'Stx 5']],
    [{ text: 'st.', replacement: 'x', matchCase: true }, ['St. Olaf x 15', 'Stx 5']],
    [{ text: '^(S)t(.)', replacement: '$2$1', regex: true }, ['.S Olaf st. 15', 'xS 5']],
    [
      { text: '\\p{Lu}', replacement: '_', regex: true, matchCase: true },
      ['_t. _laf st. 15', '_tx 5'],
    ],
    [{ text: '5', replacement: '6', wholeCell: true }, ['St. Olaf st. 15', 'Stx 6']],
    [{ text: '5', replacement: '6', range: cells(0, 0, 0, 1) }, ['St. Olaf st. 16', 'Stx 5']],
    [{ text: '', replacement: '6' }, ['St. Olaf st. 15', 'Stx 5']],
  ])('%j', (rest, result) => expect(replaced(rest)).toEqual(result));

  test('finds places, refuses a replacement of the wrong type, and names a bad pattern', () => {
    expect(find({ ...options, text: '5' })(towns)).toEqual(
      [0, 1].map((rowIndex) => ({ rowIndex, columnIndex: 1 })),
    );
    expect(replace({ ...options, text: '5', replacement: 'x' })(towns)).toMatchObject({
      changes: [],
      refused: [{ text: '1x' }, { text: 'x' }],
    });
    expect(() => find({ ...options, text: '(', regex: true })).toThrow('Unterminated group');
  });
});

test('durations sort by their length', () => {
  expect(['PT2H', 'P1D', 'PT45M'].sort(compareDurations)).toEqual(['PT45M', 'PT2H', 'P1D']);
});

test('a pair that is valid together is pasted, and an empty required cell of a new row is reported', () => {
  const pair = [
    { property: 'start', validate: (start, row) => start <= row.end },
    { property: 'end' },
  ];
  expect(
    paste({ columns: pair, range: cells(0, 0), text: '10\t20' })([{ id: 1, start: 1, end: 2 }]),
  ).toMatchObject({
    changes: [{ values: { start: 10, end: 20 } }],
    refused: [],
  });
  expect(
    reasons(
      paste({ ...options, range: cells(3, 0), text: '\t1', createRow: () => ({ id: 9 }) })(rows),
    ),
  ).toEqual([[3, 0, 'A value is required.']]);
});

describe('a column with no type', () => {
  const columns = [{ property: 'v' }];
  const of = (...values) => values.map((v, id) => ({ id, v }));
  const range = { top: 0, left: 0, bottom: 1, right: 0 };

  test('shows an object as JSON, and lets no text replace it', () => {
    const rows = of({ e: 1 }, [{ e: 2 }]);
    expect(find({ columns, text: 'object' })(rows)).toEqual([]);
    const { changes, refused } = replace({ columns, text: 'e', replacement: 'a' })(rows);
    expect([changes, refused.length]).toEqual([[], 2]);
    expect(clear({ columns, range })(rows).changes).toHaveLength(2);
  });

  test('keeps a list of numbers one', () => {
    const { changes } = replace({ columns, text: '2', replacement: '3' })(of([1, 2], ['2']));
    expect(changes.map(({ values }) => values.v)).toEqual([[1, 3], ['3']]);
  });

  test.each([
    [1, '1'],
    [new Date(1), new Date(2)],
  ])('is filled with %j over %j, which reads the same', (first, second) => {
    const source = { ...range, bottom: 0 };
    expect(fill({ columns, source, range })(of(first, second)).changes).toEqual([
      { type: 'update', id: 1, values: { v: first } },
    ]);
  });
});

test('a message that is undefined is the English one, and an error names the function called', () => {
  const range = { top: 0, left: 0, bottom: 0, right: 0 };
  const { refused } = clear({ columns, range, i18n: { required: undefined } })(rows);
  expect(refused).toMatchObject([{ message: 'A value is required.' }]);
  expect(() => paste({ columns, range, text: '', locale: '?' })(rows)).toThrow(
    'paste: Invalid locale',
  );
});
