import { readFileSync } from 'node:fs';
import { apply, copy, paste, readClipboard } from '..';

/** What LibreOffice Calc 7.4 put on the X11 clipboard for five rows of ten cells. */
const fixture = (type) =>
  readFileSync(`${__dirname}/../../fixtures/calc-clipboard.${type}`, 'utf8');
const calc = { text: fixture('txt'), html: fixture('html') };

const CORNER = { top: 0, left: 0, bottom: 0, right: 0 };

/** Pastes into new rows, and returns each row's values in the order of the columns. */
function pasted(clipboard, types, locale = 'en-US') {
  const columns = types.map((type, at) => ({
    property: `c${at}`,
    ...(typeof type === 'string' ? { type } : type),
  }));
  let id = 0;
  const options = { columns, locale, range: CORNER, createRow: () => ({ id: id++ }) };
  const { changes, refused } = paste({ ...options, text: readClipboard(clipboard) })([]);
  const rows = apply({ changes })([]).map((row) => columns.map(({ property }) => row[property]));
  return { rows, refused: refused.map(({ text }) => text) };
}

const texts = (clipboard) => readClipboard(clipboard).map((row) => row.map((c) => c.text ?? c));
const cell = (attributes, text) => ({ html: `<table><tr><td ${attributes}>${text}</table>` });

describe('from LibreOffice Calc', () => {
  const types = 'text number number number date datetime time duration boolean text'.split(' ');
  const first = [
    'Oslo',
    64.123,
    1234.5678,
    0.12345,
    '2021-03-04',
    '2025-03-04T05:06:07',
    '14:30:15',
  ];
  const second = [
    'Flat 2\nElm "B"',
    -0.4,
    1234.56,
    1,
    '1999-04-03',
    '1969-12-31T23:59:59',
    '00:00',
  ];

  test.each([
    ['both formats', calc, 'en-US'],
    ['both formats, in another language', calc, 'de-DE'],
    ['HTML alone', { html: calc.html }, 'en-US'],
  ])(
    'cells get the values that the sheet holds, not those it shows: %s',
    (_, clipboard, locale) => {
      const { rows, refused } = pasted(clipboard, types, locale);
      expect(refused).toEqual([]);
      expect(rows[0]).toEqual([...first, 'PT26H30M', true, '00501']);
      expect(rows[1]).toEqual([...second, 'PT45M', false, '007']);
      expect(rows.slice(2).map((row) => [row[1], row[2], row[9]])).toEqual([
        [1e21, undefined, '=1+1'],
        [undefined, 5, 'Åsa 川'],
        [undefined, 6, 'end'],
      ]);
    },
  );

  test('a text column gets what the sheet shows, with every space', () => {
    const { rows } = pasted(calc, Array(10).fill('text'));
    expect([rows[0].slice(1, 5), rows[2][0]]).toEqual([
      ['64', '$1,234.57', '12%', 'Mar 4'],
      'a <b> &   c',
    ]);
  });

  test('a date, a time or a truth value never becomes its serial number', () => {
    const { rows, refused } = pasted(calc, ['text', ...Array(8).fill('number'), 'text']);
    expect(rows[0].slice(4, 9)).toEqual(Array(5).fill(undefined));
    expect(refused.slice(0, 5)).toEqual(['Mar 4', '2025-03-04 05:06', '14:30', '26:30', 'TRUE']);
  });
});

describe('the number behind a cell', () => {
  const excel = (format, attributes, text) => ({
    html: `<html><head><style><!--.xl65\n{mso-number-format:${format};}--></style></head><body><table><tr><!--StartFragment--><td class=xl65 ${attributes}>${text}</td><!--EndFragment--></tr></table></body></html>`,
  });
  const sheets = (value, format, text) =>
    cell(
      `data-sheets-value="{&quot;1&quot;:3,&quot;3&quot;:${value}}" data-sheets-numberformat='{"1":2,"2":"${format}"}'`,
      text,
    );
  const percentSign = { type: 'number', format: { suffix: '%' } };
  const euros = { type: 'number', format: { suffix: ' €' } };

  test.each([
    [excel('0', 'x:num="64.123"', '64'), 'number', 64.123],
    [excel('0', 'x:num', '64'), 'number', 64],
    [excel('Fixed', 'x:num="1.005"', '####'), 'number', 1.005],
    [excel('"Short Date"', 'x:num="44259"', '04/03/2021'), 'date', '2021-03-04'],
    [excel('"d\\-mmm"', 'x:num="44259.6"', '4-Mar'), 'date', '2021-03-04'],
    [sheets(64.123, '#,##0', '64'), 'number', 64.123],
    [sheets(44259, 'd mmm', '4 Mar'), 'date', '2021-03-04'],
    [cell('sdval="64,123" sdnum="1031;0;0"', '64'), 'number', 64.123],
    [cell('sdval="0.12345" sdnum="1033;0;0%"', '12%'), percentSign, 12.345],
    [cell('sdval="-5.555" sdnum="1031;0;0,00 [$€-407]"', '-5,56 €'), euros, -5.555],
    [cell('sdval="5.5" sdnum="1033;0;0"', '6'), { sample: 1 }, 5.5],
  ])('is read: %#', (clipboard, type, value) => {
    expect(pasted(clipboard, [type])).toEqual({ rows: [[value]], refused: [] });
  });

  test('is not trusted if it is a day counted from 1904', () => {
    const clipboard = excel('"Short Date"', 'x:num="42797"', '3/4/2021');
    expect(pasted(clipboard, ['date']).rows).toEqual([['2021-03-04']]);
  });

  test("does not get another currency past a column's own", () => {
    expect(pasted(cell('sdval="5.5"', '$6'), [euros]).refused).toEqual(['$5.5']);
  });
});

test.each([
  [
    '<table><tr><th>a<th>b<tr><td> 1\n 2 <td><b>x</b> &amp;&#229;&#x1F600;</table>',
    [
      ['a', 'b'],
      ['1 2', 'x &å😀'],
    ],
  ],
  ['<table><tr><td><p>a</p>\n<p>b</p></td><td>&nbsp;</td></tr></table>', [['a\nb', '']]],
  [
    '<table><tr><td rowspan=2>a<td colspan=2>b<tr><td>c<td>d</table>',
    [
      ['a', 'b', ''],
      ['', 'c', 'd'],
    ],
  ],
  ['<table><tr><td>a<table><tr><td>b</table><td>c</table>', [['a\nb', 'c']]],
  [
    '<table><tr><td title="a > b">x<script>alert(1)</script><comment>note</comment></table>',
    [['x']],
  ],
  ['<tr><td>a<td>&lt;img&gt; &constructor;', [['a', '<img> &constructor;']]],
])('HTML alone is read as a table: %s', (html, cells) => {
  expect(texts({ html })).toEqual(cells);
});

test('plain text is used if the HTML is no table, or more than one', () => {
  expect(texts({ text: 'a\tb', html: '<b>a</b> b' })).toEqual([['a', 'b']]);
  expect(texts({ text: 'Title\nx', html: '<h1>Title</h1><table><td>x</table>' })).toEqual([
    ['Title'],
    ['x'],
  ]);
  expect(readClipboard({})).toEqual([]);
});

test('spans that would make millions of cells are refused', () => {
  const html = `<table>${'<tr><td colspan=1000 rowspan=9999>'.repeat(3000)}</table>`;
  expect(() => readClipboard({ html })).toThrow(RangeError);
});

test('a copy with headers reads back whole, also from its HTML alone', () => {
  const columns = [{ property: 'a', header: { label: '=Name' } }, { property: 'b' }];
  const rows = [{ a: ' x  y\n<z> ', b: 0.1 + 0.2 }];
  const { text, html } = copy({
    columns,
    range: { ...CORNER, right: 1 },
    headers: true,
    locale: 'en',
  })(rows);
  const cells = [
    ['=Name', 'b'],
    [rows[0].a, '0.30000000000000004'],
  ];
  expect([texts({ text }), texts({ html }), texts({ text, html })]).toEqual([cells, cells, cells]);
});

describe('a copy of typed cells', () => {
  const types = ['date', 'datetime', 'time', 'duration', 'boolean'].map((type) => ({ type }));
  const columns = [...types, { type: 'number', format: { style: 'percent' } }].map(
    (column, at) => ({
      property: `c${at}`,
      ...column,
    }),
  );
  const values = ['2025-03-04', '2025-03-04T05:06:07', '14:30', 'PT26H30M', true, 0.12345];
  const row = { id: 1, ...Object.fromEntries(values.map((value, at) => [`c${at}`, value])) };
  const options = { columns, range: { ...CORNER, right: 5 }, locale: 'en-GB', timeZone: 'UTC' };

  test('has their values, so that a sheet or a grid in another language reads them right', () => {
    const { text, html } = copy(options)([row]);
    expect(html).toContain('<td sdval="45720" sdnum="1033;1033;YYYY-MM-DD">04/03/2025</td>');
    expect(pasted({ text, html }, columns, 'en-US')).toEqual({ rows: [values], refused: [] });
  });

  test('changes nothing when it is pasted over itself', () => {
    const rows = [{ ...row, c0: new Date('2025-03-04T14:30Z'), c1: new Date(1741064767891) }];
    const text = readClipboard(copy(options)(rows));
    expect(paste({ ...options, text })(rows)).toMatchObject({ changes: [], refused: [] });
  });
});
