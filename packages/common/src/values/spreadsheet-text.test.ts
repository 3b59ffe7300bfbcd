import { formatValue, parseValue } from './typed-values';

const read = (column, text, locale = 'en-US') => parseValue({ column, locale })(text).value;
const number = (format?) => ({ type: 'number', format });
const DOLLARS = { style: 'currency', currency: 'USD' };

test.each([
  [undefined, '$1,234.50', 1234.5],
  [undefined, '-$5', -5],
  [undefined, ' $ (1,234.50)', -1234.5],
  [undefined, '($5.00)', -5],
  [undefined, '5 €', 5],
  [undefined, 'US$5', 5],
  [undefined, '$-', 0],
  [undefined, ' $ -   ', 0],
  [undefined, '12%', 0.12],
  [undefined, '-0.7%', -0.007],
  [{ suffix: '%' }, '12%', 12],
  [{ suffix: ' %' }, '12%', 12],
  [{ style: 'percent' }, '12%', 0.12],
  [{ style: 'percent' }, '12', 0.12],
  [{ prefix: '$' }, '$-', 0],
  [DOLLARS, '$1,234.50', 1234.5],
  [{ style: 'currency', currency: 'CHF' }, 'CHF 5', 5],
])('in a number column with the format %j, %j is %d', (format, text, value) => {
  expect(read(number(format), text)).toBe(value);
});

test.each([
  [undefined, '-'],
  [undefined, '$'],
  [undefined, '$5%'],
  [undefined, '$5€'],
  [{ prefix: '$' }, '€5'],
  [DOLLARS, '€5'],
])('in a number column with the format %j, %j is refused', (format, text) => {
  expect(read(number(format), text)).toBeUndefined();
});

test.each([
  ['4-Mar-25', 'en-US', '2025-03-04'],
  ['3/4/25', 'en-US', '2025-03-04'],
  ['3/4/50', 'en-US', '1950-03-04'],
  ['3/4/49', 'en-GB', '2049-04-03'],
  ['25/3/4', 'ja', '2025-03-04'],
  ['3/4/2025 0:00', 'en-US', '2025-03-04'],
  ['3/4/2025 12:00:00 AM', 'en-US', '2025-03-04'],
  ['04.03.25 00:00', 'de', '2025-03-04'],
  ['3/4/2025 10:00', 'en-US', undefined],
  ['3/4/68', 'th', undefined],
])('in a date column, %j in %s is %s', (text, locale, day) => {
  expect(read({ type: 'date' }, text, locale)).toBe(day);
});

test.each([
  [number(DOLLARS), -1234.5, '-$1,234.50'],
  [number({ decimals: 2 }), '99999999999999.99', '99,999,999,999,999.99'],
  [number(), '-12345678901234567.89', '-12,345,678,901,234,567.89'],
  [{ type: 'date' }, 'June 12 1998', 'Jun 12, 1998'],
  [{ type: 'date' }, '1998/06/12', 'Jun 12, 1998'],
  [{ type: 'date' }, 'Feb 30 1998', 'Feb 30 1998'],
  [{ type: 'date' }, 'Market 12 1998', 'Market 12 1998'],
  [number({ ...DOLLARS, currencySign: 'accounting' }), -5, '($5.00)'],
  [number({ notation: 'compact' }), 1_234_000, '1.2M'],
  [number({ maximumFractionDigits: 1 }), '2.55001', '2.6'],
  [{ type: 'date', format: { month: 'long', year: 'numeric' } }, '2025-03-01', 'March 2025'],
  [{ type: 'time', format: { hour: '2-digit', hourCycle: 'h23' } }, '09:30', '09'],
  [
    { type: 'datetime', format: { timeZoneName: 'short' } },
    '2025-03-05T02:00Z',
    'Mar 4, 2025, 7:00 PM MST',
  ],
  [{ type: 'datetime', format: { timeZone: 'UTC' } }, '2025-03-05T02:00Z', 'Mar 5, 2025 2:00 AM'],
])('%j shows %j as %j', (column, value, text) => {
  const show = formatValue({ column, locale: 'en-US', timeZone: 'America/Denver' });
  expect(show(value).replace(/\s/g, ' ')).toBe(text);
});

test('a percentage is edited as one', () => {
  const column = number({ style: 'percent' });
  expect(formatValue({ column, locale: 'de', editing: true })(0.0705)).toBe('7,05%');
  expect(read(column, '7,05%', 'de')).toBe(0.0705);
});

test('an unknown zone, or options that Intl refuses, are an error that names them', () => {
  expect(() => formatValue({ column: {}, timeZone: 'Denver' })).toThrow(
    /Invalid timeZone.*"Denver"/,
  );
  expect(() => formatValue({ column: number({ style: 'currency' }) })).toThrow(
    /column\.format.*Currency/,
  );
});
