import { readCsv } from '.';

const PLAIN = 'name,size,due\nZoë,1.5,2025-03-31\n“Åke” €,-20,\n';
const ROWS = [
  { name: 'Zoë', size: 1.5, due: '2025-03-31' },
  { name: '“Åke” €', size: -20, due: null },
];
const values = (text, options?) => readCsv(text, options).rows.map((row) => Object.values(row));
const column = (cells, options?) => {
  const { columns, rows, warnings } = readCsv(
    ['a;b', ...cells.map((cell) => `${cell};x`)].join('\n'),
    options,
  );
  return [columns[0].type, rows.map(({ a }) => a), ...warnings.map(({ message }) => message)];
};
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('gives typed columns, rows and no warnings', () => {
  expect(readCsv(PLAIN, { idField: 'id' })).toEqual({
    columns: Object.entries({ name: 'text', size: 'number', due: 'date' }).map(([label, type]) => ({
      property: label,
      header: { label },
      type,
    })),
    rows: ROWS.map((row, place) => ({ id: place + 1, ...row })),
    warnings: [],
  });
});

test.each([
  ['UTF-8', Buffer.from(PLAIN)],
  ['an ArrayBuffer', new Uint8Array(Buffer.from(PLAIN)).buffer],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${PLAIN}`)],
  ['text with a mark', `\ufeff${PLAIN}`],
  ['UTF-16 LE', utf16(`\ufeff${PLAIN}`)],
  ['UTF-16 BE', utf16(`\ufeff${PLAIN}`).swap16()],
  ['UTF-16 with no mark', utf16(PLAIN)],
  ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
  ['CR', PLAIN.replaceAll('\n', '\r')],
  ['mixed line ends, and none at the end', PLAIN.replace('\n', '\r\n').trim()],
  ['tabs', PLAIN.replaceAll(',', '\t')],
  ['bars', PLAIN.replaceAll(',', '|')],
  ['semicolons and decimal commas', PLAIN.replaceAll(',', ';').replace('1.5', '1,5')],
  ['sep=', `sep=^\n${PLAIN.replaceAll(',', '^')}`],
  ['empty rows', `\n${PLAIN.replaceAll('\n', '\n,,\n \n')}`],
  ['a delimiter at the end of each row', PLAIN.replaceAll('\n', ',\n')],
  ['the same, but for the header', PLAIN.replaceAll('\n', ',\n').replace('due,', 'due')],
  ['every cell in quotes', PLAIN.replace(/[^,\n]+/g, '"$&"')],
  ['a dotted date', PLAIN.replace('2025-03-31', '31.03.2025')],
  ['an American date', PLAIN.replace('2025-03-31', '3/31/2025')],
  ['a space after each delimiter', PLAIN.replace('1.5', '"1.5"').replaceAll(',', ', ')],
  ['Ctrl+Z at the end', `${PLAIN}\x1a`],
])('reads %s', (_, input) => expect(readCsv(input)).toMatchObject({ rows: ROWS, warnings: [] }));

describe('encodings', () => {
  const western = Buffer.from('name\nplain\n\x93\xc5ke\x94\x80\n', 'latin1');

  test('a legacy file is read as Windows-1252, with a warning that the option settles', () => {
    expect(readCsv(western)).toMatchObject({
      rows: [{ name: 'plain' }, { name: '“Åke”€' }],
      warnings: [{ option: 'encoding', line: 3, message: expect.stringContaining('“Åke”€') }],
    });
    expect(readCsv(western, { encoding: 'latin1' })).toMatchObject({
      rows: [{}, { name: '“Åke”€' }],
      warnings: [],
    });
    expect(values(Buffer.from('a\n\xcc\xe8\xf0', 'latin1'), { encoding: 'windows-1251' })).toEqual([
      ['Мир'],
    ]);
    expect(values(Buffer.from('a\n\x93\x8c\x8b\x9e', 'latin1'), { encoding: 'shift_jis' })).toEqual(
      [['東京']],
    );
  });

  test('one stray byte does not spoil a UTF-8 file', () => {
    expect(
      readCsv(Buffer.concat([Buffer.from(PLAIN), Buffer.from('\xff,1,', 'latin1')])),
    ).toMatchObject({
      rows: [...ROWS, { name: '\ufffd' }],
      warnings: [{ option: 'encoding', line: 4 }],
    });
  });

  test.each([
    [Buffer.concat([Buffer.from('\ufeff'), western]), 'Line 3: These bytes are not utf-8'],
    [Buffer.from('PK\x03\x04...'), 'This is an Excel workbook'],
    [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'UTF-32'],
    [Buffer.from('some text to begin with\nb\0c'), 'Line 2: There is a zero byte'],
    [{ name: 'a.csv' }, 'await file.arrayBuffer()'],
  ])('refuses what is not text: %#', (input, message) =>
    expect(() => readCsv(input)).toThrow(message),
  );
});

describe('the header', () => {
  test.each([
    'Stock report\n',
    'Stock report,,\n',
    'Stock report\nMade today\n\n',
    'Stock; all of it\n\n',
  ])('is found under %j', (title) => {
    expect(readCsv(title + PLAIN)).toMatchObject({
      rows: ROWS,
      warnings: [{ option: 'header', line: 1 }],
    });
    expect(readCsv(title + PLAIN, { header: title.split('\n').length })).toMatchObject({
      rows: ROWS,
      warnings: [],
    });
  });

  test('is not taken for a title when its other names are empty', () => {
    expect(readCsv('name,,\na,1,2\nb,3,4').rows[0]).toEqual({
      name: 'a',
      'Column 2': 1,
      'Column 3': 2,
    });
  });

  test('gets a warning if it looks like data', () => {
    expect(readCsv('a,1\nb,2').warnings).toMatchObject([{ option: 'header', line: 1 }]);
    expect(values('a,1\nb,2', { header: false })).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
    expect(readCsv('land,2024,2025\na,1,2').warnings).toEqual([]);
  });

  test('gives each column a plain property of its own, and keeps its label', () => {
    const { columns, rows } = readCsv(
      'a,a,,a.b,a_b,_a,__proto__,constructor,a 2, id \nq,r,s,t,u,v,w,x,y,z',
      { idField: 'id' },
    );
    expect(columns.map(({ property }) => property)).toEqual([
      'a',
      'a 3',
      'Column 3',
      'a_b 2',
      'a_b',
      'a 4',
      'proto__',
      'constructor',
      'a 2',
      'id 2',
    ]);
    expect(columns.map(({ header }) => header.label).slice(0, 4)).toEqual([
      'a',
      'a',
      'Column 3',
      'a.b',
    ]);
    expect(Object.values(rows[0]).join('')).toBe('1qrstuvwxyz');
  });

  test('may be all that there is', () => {
    expect(readCsv('a,b\n')).toMatchObject({
      columns: [{ type: 'text' }, {}],
      rows: [],
      warnings: [],
    });
    expect(readCsv('')).toEqual({ columns: [], rows: [], warnings: [] });
  });
});

test('one column keeps its commas', () => {
  expect(values('price\n1,5\n2,25\n')).toEqual([[1.5], [2.25]]);
  expect(values('note\nfirst\nsalt, pepper\nlast')).toEqual([
    ['first'],
    ['salt, pepper'],
    ['last'],
  ]);
});

describe('types', () => {
  test.each([
    [
      ['1', '', ' 2 '],
      ['number', [1, null, 2]],
    ],
    [
      ['1.234,5', '2.000'],
      ['number', [1234.5, 2000]],
    ],
    [
      ['1,234.5', '(3)', '1.5E+3'],
      ['number', [1234.5, -3, 1500]],
    ],
    [
      ['1 234,5', '−2'],
      ['number', [1234.5, -2]],
    ],
    [
      ["1'234.5", '42-', '１２'],
      ['number', [1234.5, -42, 12]],
    ],
    [
      ['0.123', '1.234'],
      ['number', [0.123, 1.234]],
    ],
    [
      ['TRUE', 'false', ''],
      ['boolean', [true, false, null]],
    ],
    [
      ['NO', 'no'],
      ['text', ['NO', 'no']],
    ],
    [
      ['1/2/2025', '13/2/2025'],
      ['date', ['2025-02-01', '2025-02-13']],
    ],
    [['1.2.2025'], ['date', ['2025-02-01']]],
    [
      ['5-Jan-2025', 'March 3, 2025'],
      ['date', ['2025-01-05', '2025-03-03']],
    ],
    [
      ['2025-01-02 03:04:05', '2025-01-02', '2025-01-02T03:04Z'],
      ['datetime', ['2025-01-02T03:04:05', '2025-01-02T00:00', '2025-01-02T03:04Z']],
    ],
    [
      ['09:30', '2:15 PM'],
      ['time', ['09:30', '14:15']],
    ],
    ...[
      ['1', '2', '3', '4', '007'],
      ['1234567890123456'],
      ['+35840123456'],
      ['12E3'],
      ['1.2.3'],
      ['3:45'],
    ].map((cells) => [cells, ['text', cells]]),
  ])('%j', (cells, result) => expect(column(cells)).toEqual(result));

  test('come from the whole column', () => {
    const cells = [...Array(5000).fill('1'), 'n/a'];
    expect(column(cells)).toEqual([
      'text',
      cells,
      'Line 5002: “n/a” in “a” is not a number as the others are, so the column stays text. Set types to read it as one.',
    ]);
    expect(column(['1', 'n/a'], { types: { a: 'number' } })).toEqual([
      'number',
      [1, 'n/a'],
      'Line 3: “n/a” in “a” is not a number, and stays text.',
    ]);
    expect(column(['1'], { types: 'text' })).toEqual(['text', ['1']]);
  });

  test.each([
    [
      ['1/1/2025', '1/2/2025'],
      'Line 3: “1/2/2025” in “a” could be 2025-02-01 or 2025-01-02',
      { dateOrder: 'mdy' },
      ['2025-01-01', '2025-01-02'],
    ],
    [['1.234'], 'Line 2: “1.234” in “a” could be 1.234 or 1234', { decimal: ',' }, [1234]],
    [['1,234'], 'Line 2: “1,234” in “a” could be 1234 or 1.234', { decimal: ',' }, [1.234]],
  ])('%j stays text until an option settles it', (cells, message, options, settled) => {
    expect(column(cells)).toEqual(['text', cells, expect.stringContaining(message)]);
    expect(column(cells, options).slice(1)).toEqual([settled]);
  });

  test('another column can settle it', () => {
    expect(values('a;b;c;d\n1.234;0,5;1/2/2025;1/13/2025')).toEqual([
      [1234, 0.5, '2025-01-02', '2025-01-13'],
    ]);
    expect(values('a,b\n1.234,x')).toEqual([[1.234, 'x']]);
  });
});

describe('faults', () => {
  const ragged = 'a,b\n"two\nlines",1\n\nshort\nx,2,extra\ny,3';

  test('a ragged row is kept whole, and named by its line', () => {
    expect(values(ragged)).toEqual([
      ['two\nlines', 1, ''],
      ['short', null, ''],
      ['x', 2, 'extra'],
      ['y', 3, ''],
    ]);
    expect(readCsv(ragged).warnings).toMatchObject([
      { option: 'ragged', line: 5 },
      { option: 'ragged', line: 6 },
    ]);
    expect(readCsv(ragged, { ragged: 'keep' }).warnings).toEqual([]);
    expect(values(ragged, { ragged: 'skip' })).toEqual([
      ['two\nlines', 1],
      ['y', 3],
    ]);
    expect(() => readCsv(ragged, { ragged: 'error' })).toThrow(
      'Line 5: This row has 1 cell, and the header has 2.',
    );
  });

  test('many warnings of a kind are counted', () => {
    const { warnings } = readCsv(`a,b\n${'1,2\n1,2\n3\n'.repeat(100)}`);
    expect([warnings.length, warnings[20].message]).toEqual([
      21,
      expect.stringContaining('79 more'),
    ]);
  });

  test.each([
    'a,b\n1,2\n3,"open\n5,6\n',
    'a,b\n1,2\n3,"open\n5,"six"\n',
    'a,b\n1,2\n3,"6" nail"x\n',
  ])('a broken quote in %j is an error', (text) => {
    expect(() => readCsv(text)).toThrow(/Line 3: The quoted cell “"(open|6)/);
    expect(values(text, { quotes: false })[1][1][0]).toBe('"');
  });

  test('a quote inside a plain cell is text', () =>
    expect(values('a,b\n6" nail,x')).toEqual([['6" nail', 'x']]));

  test('a file past the limits, and bad options, are refused', () => {
    expect(() => readCsv(new Uint8Array(64 * 2 ** 20 + 1))).toThrow('the limit is 67108864');
    expect(() => readCsv('a,'.repeat(20_000), { delimiter: ',' })).toThrow('more than 16384 cells');
    expect(() =>
      readCsv(`${'a,'.repeat(10_000)}\n${'b\n'.repeat(5000)}`, { delimiter: ',' }),
    ).toThrow('the limit is 40000000');
    expect(() => readCsv('a', { types: { b: 'number' } })).toThrow('"b", which is not a column');
    expect(() => readCsv(Buffer.from('a'), { encoding: 'ansi' })).toThrow('Invalid encoding');
  });
});

describe('what only looks like evidence', () => {
  const options = (text, given?) => readCsv(text, given).warnings.map(({ option }) => option);

  test('chapters and addresses settle no decimal mark, but a dotted date follows its neighbour', () => {
    expect(options('chapter;count\n1.1;1.200\n1.2;2.500')).toEqual(['decimal']);
    expect(values('ip,x\n192.168.100.200,1.234')).toEqual([['192.168.100.200', 1.234]]);
    expect(values('a,b\n12.31.2025,1.2.2025')).toEqual([['2025-12-31', '2025-01-02']]);
    expect(values('a,b\n1:30 min,x')).toEqual([['1:30 min', 'x']]);
  });

  test('pairs of digits may be decimals, and years may be data', () => {
    expect(options('1,5\n2,25', { header: false })).toEqual(['delimiter']);
    expect(options('Price, EUR\n1,5\n2,25')).toEqual(['delimiter']);
    expect(options('x,y\n1,5\n2,25')).toEqual([]);
    expect(options('Ann,1990\nBob,1985')).toEqual(['header']);
    expect(() => readCsv('a\nb', { header: 9 })).toThrow('Line 9: The file ends');
  });

  test('a header is not taken for a title to suit another delimiter', () => {
    expect(values('Name,Tags,X\nAnn,a;b,1\nBob,c;d,2\nCy,e;f\nDi,g;h,4')[0]).toEqual([
      'Ann',
      'a;b',
      1,
    ]);
    expect(
      values(`Konto;123\nZeit;2025\n\nTag;Betrag;Text\n${'01.01.2025;5,5;a\n'.repeat(8)}`)[0],
    ).toEqual(['2025-01-01', 5.5, 'a']);
  });
});
