import { runs } from '@test/runs';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { applyMask, formatValue, parseValue, readCell, validateValue } from '..';

const read = (type, locale, text, rest?) => {
  const parsed = parseValue({ column: { type, ...rest }, locale })(text);
  return parsed.$type === 'Valid' ? parsed.value : new Error(parsed.message);
};

test.each([
  ['number', 'de-DE', '2.750', 2750],
  ['number', 'de-DE', '2,75', 2.75],
  ['number', 'en-US', '2,750', 2750],
  ['number', 'en-US', ' −1,234.5 ', -1234.5],
  ['number', 'en-US', '(12)', -12],
  ['number', 'en-US', '.5', 0.5],
  ['number', 'en-US', '1.5E+3', 1500],
  ['number', 'en-US', '-0', 0],
  ['number', 'fr-FR', '1 234,5', 1234.5],
  ['number', 'fr-FR', '1\u202f234,5', 1234.5],
  ['number', 'sv-SE', '-3', -3],
  ['number', 'de-CH', "1'234.5", 1234.5],
  ['number', 'en-IN', '12,34,567', 1234567],
  ['number', 'ar-EG', '١٢٫٥', 12.5],
  ['number', 'ja-JP', '１２３', 123],
  ['number', 'en-US', '', null],
  ['date', 'en-US', '1/2/2025', '2025-01-02'],
  ['date', 'en-GB', '1/2/2025', '2025-02-01'],
  ['date', 'de-DE', '1.2.2025', '2025-02-01'],
  ['date', 'de-DE', '3. März 2025', '2025-03-03'],
  ['date', 'de-DE', '2024-02-29', '2024-02-29'],
  ['date', 'en-US', 'March 3rd, 2025', '2025-03-03'],
  ['date', 'en-US', '5-Jan-2025', '2025-01-05'],
  ['date', 'ja-JP', '2025年3月4日', '2025-03-04'],
  ['time', 'en-US', '2:30 PM', '14:30'],
  ['time', 'en-US', '12 a.m.', '00:00'],
  ['time', 'de-DE', '2:30pm', '14:30'],
  ['time', 'en-US', '14:30:05', '14:30:05'],
  ['time', 'fi-FI', '14.30', '14:30'],
  ['time', 'fr-FR', '14h30', '14:30'],
  ['time', 'ko-KR', '오후 2:30', '14:30'],
  ['datetime', 'en-US', '1/2/2025, 2:30 PM', '2025-01-02T14:30'],
  ['datetime', 'en-US', 'Jan 2 2025 at 9am', '2025-01-02T09:00'],
  ['datetime', 'de-DE', '2.1.2025', '2025-01-02T00:00'],
  ['datetime', 'de-DE', '2025-01-02T14:30:00+02:00', '2025-01-02T14:30+02:00'],
  ['duration', 'en-US', '2h 30m', 'PT2H30M'],
  ['duration', 'en-US', '2:30', 'PT2H30M'],
  ['duration', 'en-US', '2h30', 'PT2H30M'],
  ['duration', 'en-US', '150 min', 'PT2H30M'],
  ['duration', 'de-DE', '2,5 Std.', 'PT2H30M'],
  ['duration', 'en-US', '1 day and 2 hours', 'PT26H'],
  ['duration', 'en-US', 'pt90s', 'PT1M30S'],
  ['duration', 'en-US', '0:00', 'PT0S'],
  ['boolean', 'en-US', 'TRUE', true],
  ['boolean', 'de-DE', 'FALSCH', false],
  ['color', 'en-US', '#A0F', '#aa00ff'],
  ['color', 'en-US', 'rgb(255, 0, 16)', '#ff0010'],
  ['text', 'en-US', ' 007 ', ' 007 '],
  ['multiselect', 'en-US', ' ', []],
])('%s in %s: %p is %p', (type, locale, text, value) =>
  expect(read(type, locale, text)).toEqual(value),
);

test.each([
  ['number', 'en-US', '1,5', '“,” separates thousands. Write a number as 1,234.5.'],
  ['number', 'en-US', '0,500', 'separates thousands'],
  ['number', 'de-DE', '1.5', '“.” separates thousands'],
  ['number', 'fr-FR', '1.500', 'Enter a number'],
  ...['12abc', '--1', '(-1)', '-', '.', '0x10', '10²', '1 2', 'Infinity', 'e5'].map((text) => [
    'number',
    'en-US',
    text,
    'Enter a number',
  ]),
  ['number', 'en-US', '9007199254740993', 'more digits'],
  ['number', 'en-US', '1e999', 'more digits'],
  ['date', 'de-DE', '31.2.2025', 'Februar 2025 has no day 31.'],
  ['date', 'en-US', '31.2.2025', 'There is no month 31. Write a date as 12/31/2025.'],
  ['date', 'en-US', '1.2.2025', 'either way round'],
  ['date', 'en-US', '2/29/2023', 'has no day 29'],
  ['date', 'en-US', '1/2/202', 'four digits'],
  ['date', 'sv-SE', '1/2/2025', 'Enter a date'],
  ['date', 'en-US', '1 Foo 2025', 'Enter a date'],
  ['date', 'en-US', '1/2', 'Enter a date'],
  ['date', 'th', '31/12/2568', 'Gregorian'],
  ['date', 'fa', '1403/10/11', 'Gregorian'],
  ['duration', 'tr', '30s', 'Enter a duration'],
  ['time', 'en-US', '5 min', 'Enter a time'],
  ['time', 'en-US', '24:00', 'no hour 24'],
  ['time', 'en-US', '13 pm', 'no hour 13'],
  ['time', 'en-US', '2:60', 'not 60'],
  ['time', 'en-US', '2:3', 'Enter a time'],
  ['time', 'en-US', '1 2', 'Enter a time'],
  ['datetime', 'de-DE', '31.2.2025 10:00', 'has no day 31'],
  ['datetime', 'de-DE', '1.2.2025 25:00', 'no hour 25'],
  ['datetime', 'de-DE', '2025-01-01T10:00+99:00', 'Enter a date'],
  ...['90', '2:75', '30m 2h', 'P1M', '1,5h', '-2h', '2 apples', '.'].map((text) => [
    'duration',
    'en-US',
    text,
    'Enter a duration',
  ]),
  ['boolean', 'en-US', 'maybe', 'Enter Yes or No.'],
  ['color', 'en-US', 'rgb(256,0,0)', 'Enter a colour'],
])('%s in %s: %p is refused with %p', (type, locale, text, message) =>
  expect(read(type, locale, text)?.message).toContain(message),
);

const LOCALES =
  'en-US en-GB en-IN de-DE de-CH fr-FR fr-CA es-ES ca pt-BR sv-SE fi-FI pl cs hu ru tr he ar-EG fa hi bn th vi ja ko zh-CN zh-TW'.split(
    ' ',
  );
const moment = fc
  .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString());
const toTime = (iso) => iso.slice(11, 19).replace(/:00$/, '');
const VALUES = {
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  boolean: fc.boolean(),
  date: moment.map((iso) => iso.slice(0, 10)),
  time: moment.map(toTime),
  datetime: moment.map((iso) => `${iso.slice(0, 10)}T${toTime(iso)}`),
  duration: fc
    .tuple(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 59 }))
    .map(([h, s]) => `PT${h}H${s}S`),
};

test.each(Object.keys(VALUES))(
  'a %s comes back from the text that is edited, in any locale',
  (type) => {
    fc.assert(
      fc.property(VALUES[type], fc.constantFrom(...LOCALES), (value, locale) => {
        expect(
          read(type, locale, formatValue({ column: { type }, locale, editing: true })(value)),
        ).toEqual(value);
      }),
      runs(600),
    );
  },
);

test.each(LOCALES)('what %s shows can be typed back', (locale) => {
  const days = Array.from({ length: 12 }, (_, month) =>
    new Date(Date.UTC(2025, month, 13)).toISOString().slice(0, 10),
  );
  for (const [type, format, values] of [
    ['number', { prefix: '€ ', suffix: ' net', decimals: 2 }, [-1234567.5, 0.25]],
    ['date', {}, days],
    ['date', { dateStyle: 'long' }, days],
    ['time', {}, ['00:05', '12:00', '21:30:15']],
    ['time', { hourCycle: 'h12' }, ['09:05', '21:30']],
    ['datetime', {}, ['2025-03-13T21:30']],
  ]) {
    const show = formatValue({ column: { type, format }, locale });
    expect(values.map((value) => read(type, locale, show(value), { format }))).toEqual(values);
  }
});

test('any text is valid or has a message', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0129-+.,:/ ()ePTHMhmap#"', 'Jan') });
  const type = fc.constantFrom(...Object.keys(VALUES), 'color', 'multiselect');
  fc.assert(
    fc.property(type, text, (one, typed) => {
      const result = read(one, 'en', typed);
      expect(result instanceof Error ? result.message : String(result)).not.toMatch(
        /NaN|undefined/,
      );
    }),
    runs(3000),
  );
});

test.each([
  [{ type: 'number', format: { prefix: '$', decimals: 2 } }, -1234.5, '-$1,234.50'],
  [{ type: 'number', format: { decimals: 1 } }, -0.01, '0.0'],
  [{ type: 'number' }, 0.1 + 0.2, '0.3'],
  [{ type: 'number', format: { grouping: false } }, 9007199254740991, '9007199254740991'],
  [{ type: 'number' }, 'n/a', 'n/a'],
  [{ type: 'date' }, '2025-02-31', '2025-02-31'],
  [{ type: 'duration' }, 'PT150M', '2h 30m'],
  [{ type: 'duration', format: { durationStyle: 'long' } }, 'PT1H5S', '1 hour 5 seconds'],
  [{ type: 'boolean', format: { labels: ['Ja', 'Nein'] } }, false, 'Nein'],
  [{ type: 'select', options: [{ value: 0, label: 'None' }] }, 0, 'None'],
])('%j shows %p as %p', (column, value, text) =>
  expect(formatValue({ column, locale: 'en-US' })(value)).toBe(text),
);

test('options match by label or value, whatever the case, and can depend on the row', () => {
  const options = [
    { value: 1, label: 'Málaga' },
    { value: 2, label: 'A, "B"' },
  ];
  expect(['malaga', '2', 'x'].map((text) => read('select', 'en', text, { options }))).toEqual([
    1,
    2,
    new Error('“x” is not one of the options.'),
  ]);
  expect(read('select', 'en', 'x', { options, freeText: true })).toBe('x');
  const text = formatValue({ column: { type: 'multiselect', options }, editing: true })([2, 1]);
  expect([text, read('multiselect', 'en', text, { options })]).toEqual([
    '"A, ""B""", Málaga',
    [2, 1],
  ]);
  const parse = parseValue({ column: { type: 'select', options: (row) => row.towns } });
  expect([parse('a', { towns: ['a'] }).$type, parse('a', { towns: [] }).$type]).toEqual([
    'Valid',
    'Invalid',
  ]);
});

test.each([
  ['(###) ###-####', '555.123.4567', '(555) 123-4567'],
  ['AA## ####', 'FI211234', 'FI21 1234'],
  ['+49 ###', '491', '+49 491'],
  ['+49 ###', '+49 123', '+49 123'],
  ['\\A-*#', '?1', 'A-?1'],
  ['##.##', '123.4', new Error('Write it as ##.##.')],
  ['###', '-123', new Error('Write it as ###.')],
  ['+49 ###', '49123', '+49 123'],
  ['##-##', '123', new Error('Write it as ##-##.')],
  ['##-##', '12345', new Error('Write it as ##-##.')],
  ['##-##', '12x34', new Error('Write it as ##-##.')],
])('the mask %s reads %p as %p', (mask, text, value) =>
  expect(read('text', 'en', text, { mask })).toEqual(value),
);

test('a mask adds its characters only once something follows them, so that Backspace works', () => {
  expect(['5', '555', '(555)', '5551'].map((text) => applyMask('(###) ###', text).text)).toEqual([
    '(5',
    '(555',
    '(555)',
    '(555) 1',
  ]);
});

test('required and validate give errors and warnings, and 0 and false are values', () => {
  const validate = (value, row) =>
    value > row.most
      ? 'Too many.'
      : value === 7
        ? { severity: 'warning', message: 'Odd.' }
        : value !== 8;
  const check = validateValue({ column: { required: true, validate } });
  expect([0, false, ' ', [], 10, 7, 8].map((value) => check(value, { most: 9 }))).toEqual([
    undefined,
    undefined,
    ...Array(2).fill({ severity: 'error', message: 'A value is required.' }),
    { severity: 'error', message: 'Too many.' },
    { severity: 'warning', message: 'Odd.' },
    { severity: 'error', message: 'This value is not allowed.' },
  ]);
});

test('opening and saving untouched changes nothing, even for a value that would be refused', () => {
  const column = { type: 'number', format: { decimals: 0 }, validate: () => false };
  expect(readCell({ column, locale: 'de-DE' })('2,75', 2.75, {})).toEqual({
    $type: 'Valid',
    value: 2.75,
  });
});

test('messages can be translated, and bad options are named', () => {
  expect(parseValue({ column: { type: 'color' }, i18n: { color: 'Farbe?' } })('x').message).toBe(
    'Farbe?',
  );
  expect(() => parseValue({ column: { type: 'Number' } })).toThrow(
    'parseValue: Invalid column.type',
  );
  expect(() => formatValue({ column: {}, locale: 'en_US' })).toThrow('formatValue: Invalid locale');
});

test.each([
  ['America/Denver', '2025-01-02T16:00:00.000Z'],
  ['Pacific/Kiritimati', '2025-01-01T19:00:00.000Z'],
])(
  '1 January is shown, edited and filtered as that day in %s, and a moment stays one',
  (TZ, moved) => {
    // A process reads its time zone once, so this needs one of its own.
    const output = execFileSync(
      process.execPath,
      [
        require.resolve('@test/run-source.js'),
        `
    const { formatValue, readCell } = require('@rowpipe/common');
    const { filter } = require('filtertabular/rows');
    const options = { column: { type: 'date' }, locale: 'en-US' };
    const days = ['2025-01-01', new Date('2025-01-01'), new Date(2025, 0, 1), '2025-01-01T00:00:00Z'];
    const edited = days.map((day) => readCell(options)('1/1/2025', day, {}).value);
    const due = { $gte: '2025-01-01', $lt: '2025-01-02' };
    console.log(JSON.stringify([
      [...new Set([...days, ...edited].map(formatValue(options)))],
      filter({ where: { due } })([{ due: edited[0] }]).length,
      readCell({ ...options, column: { type: 'datetime' } })('1/2/2025 9am', '2025-01-01T12:00:00Z', {}).value,
    ]));`,
      ],
      { env: { ...process.env, TZ }, encoding: 'utf8' },
    );
    expect(JSON.parse(output)).toEqual([['Jan 1, 2025'], 1, moved]);
  },
);

test('a digit that a mask has too is not swallowed, and a separator in the wrong place does not fit', () => {
  expect(applyMask('+49 ###', '4').text).toBe('+49 4');
  expect(applyMask('##/##', '1/').fits).toBe(false);
});

test('a cell with no type keeps its kind, and two options with one label stay apart', () => {
  expect(readCell({ column: {} })('x, b', ['a', 'b'], {}).value).toEqual(['x', 'b']);
  expect(readCell({ column: {} })('2025-01-02 03:04', new Date(0), {}).value).toEqual(
    new Date(2025, 0, 2, 3, 4),
  );
  const options = [1, 2].map((value) => ({ value, label: 'Ann' }));
  expect(
    read('select', 'en', formatValue({ column: { type: 'select', options }, editing: true })(2), {
      options,
    }),
  ).toBe(2);
});

test('options that are changed in place are read anew', () => {
  const column = { type: 'select', options: ['a', 'b'] };
  expect(parseValue({ column })('b').$type).toBe('Valid');
  column.options[1] = 'c';
  expect(['b', 'c'].map((text) => parseValue({ column })(text).$type)).toEqual([
    'Invalid',
    'Valid',
  ]);
});

test('a moment is shown with a space before its zone, and one that does not exist as it is', () => {
  const show = formatValue({ column: { type: 'datetime' }, locale: 'en' });
  expect(show('2025-01-01 10:00:00 +02:00')).toBe(show('2025-01-01T08:00Z'));
  expect(show('2025-13-45T10:00Z')).toBe('2025-13-45T10:00Z');
});
