import fc from 'fast-check';
import Papa from 'papaparse';
import { readCsv, writeCsv } from '.';

const lines = (column, cells, options?) =>
  writeCsv({ columns: [{ property: 'a', ...column }], ...options })(cells.map((a) => ({ a })))
    .split('\r\n')
    .slice(1, -1);

test('starts with the mark, ends lines as Excel does, and writes the leaves that are shown', () => {
  const columns = [
    {},
    {
      header: { label: 'Who' },
      children: [
        { property: 'by.name', header: { label: '=Name' } },
        { property: 'secret', visible: false },
      ],
    },
    { property: 'size', cell: { resolve: (size) => size * 2 } },
  ];
  expect(writeCsv({ columns })([{ by: { name: 'Zoë, "Z"' }, secret: 1, size: 0 }])).toBe(
    '\ufeff\'=Name,size\r\n"Zoë, ""Z""",0\r\n',
  );
});

test('a number is untouched, and text never starts a formula', () => {
  expect(
    lines({}, [-42, '=1+1', '=MAX(1,2)', '-42', '+1', '@a', ' =1', '\t=1', ['=1', 2], -Infinity]),
  ).toEqual([
    '-42',
    "'=1+1",
    '"\'=MAX(1,2)"',
    "'-42",
    "'+1",
    "'@a",
    "' =1",
    '"\'\t=1"',
    '"\'=1, 2"',
    "'-Infinity",
  ]);
  for (const type of [
    'number',
    'date',
    'datetime',
    'time',
    'duration',
    'select',
    'multiselect',
    'boolean',
    'color',
  ])
    expect(lines({ type }, ['=1'])).toEqual(["'=1"]);
});

test('writes each type as a spreadsheet reads it', () => {
  expect(lines({}, [true, null, 2n ** 64n, new Date(2025, 0, 2, 3, 4), { b: 2, a: 1 }])).toEqual([
    'TRUE',
    '""',
    '18446744073709551616',
    '2025-01-02 03:04:00',
    '"{""b"":2,""a"":1}"',
  ]);
  expect(
    lines({ type: 'number', format: { decimals: 0, prefix: '$' } }, [-1234.5], { delimiter: ';' }),
  ).toEqual(['-1234,5']);
  expect(lines({ type: 'date' }, [new Date('2025-01-01')])).toEqual(['2025-01-01']);
  expect(lines({ type: 'duration' }, ['PT90M'])).toEqual(['1:30']);
  expect(lines({ type: 'select', options: [{ value: 1, label: 'One' }] }, [1])).toEqual(['One']);
});

test('any rows come back as they were, and no cell of their file is a formula', () => {
  const row = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'a=+-@\'",;|\t\n é😀') }),
    number: fc.double({ noNaN: true, min: -1e14, max: 1e14 }).map((value) => value + 0),
    boolean: fc.option(fc.boolean()),
    date: fc.constantFrom('2025-01-02', null),
    datetime: fc.constant('2025-01-02T03:04'),
  });
  const columns = ['text', 'number', 'boolean', 'date', 'datetime'].map((type) => ({
    property: type,
    type,
  }));
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1 }),
      fc.constantFrom(',', ';', '\t'),
      (rows, delimiter) => {
        const text = writeCsv({ columns, delimiter })(rows);
        const read = readCsv(Buffer.from(text), {
          decimal: delimiter === ';' ? ',' : '.',
          types: { boolean: 'boolean', date: 'date' },
        });
        expect(read).toMatchObject({ rows, warnings: [] });
        expect(
          Papa.parse(text, { delimiter, newline: '\r\n' }).data.filter(([cell]) =>
            /^\s*[=+@-]/.test(cell),
          ),
        ).toEqual([]);
      },
    ),
  );
});

test("a label cannot become Excel's hint at another delimiter", () => {
  expect(
    writeCsv({ columns: [{ property: 'a', header: { label: 'sep=x' } }], bom: false })([]),
  ).toBe("'sep=x\r\n");
});
