import { filter } from '../filter';
import { parseFilter } from './parse-filter';
import { formatFilter } from './format-filter';

test.each([
  ['text', 'oak ', { search: 'oak ' }],
  ['text', '=Oak (red)', { condition: { $regex: '^Oak \\(red\\)$', $options: 'i' } }],
  ['text', '<>Oak', { condition: { $not: { $regex: '^Oak$', $options: 'i' } } }],
  ['text', '<>', { condition: { $nin: [null, ''] } }],
  [undefined, '=oak', { condition: { $regex: '^oak$', $options: 'i' } }],
  ['date', '1998', { condition: { $gte: '1998-01-01', $lt: '1999-01-01' } }],
  ['date', 'Dez 1998', { condition: { $gte: '1998-12-01', $lt: '1999-01-01' } }],
  ['date', '1998-06', { condition: { $gte: '1998-06-01', $lt: '1998-07-01' } }],
  ['date', '>2005', { condition: { $gte: '2006-01-01' } }],
  ['date', '1998..1999', { condition: { $gte: '1998-01-01', $lt: '2000-01-01' } }],
  ['date', '<>1.2.1998', { condition: { $not: { $gte: '1998-02-01', $lt: '1998-02-02' } } }],
  ['date', '13/1998', { isInvalid: true }],
  [
    'datetime',
    '4.3.2025 19:00',
    { condition: { $gte: '2025-03-04T19:00', $lt: '2025-03-04T19:01' } },
  ],
  ['datetime', '>4.3.2025 23:59', { condition: { $gte: '2025-03-05T00:00' } }],
  ['datetime', '<=4.3.2025 1:02:03', { condition: { $lt: '2025-03-04T01:02:04' } }],
  ['text', 'wait...', { search: 'wait...' }],
  ['number', '1.234,5', { condition: { $eq: 1234.5 } }],
  ['number', '>= 5', { condition: { $gte: 5 } }],
  ['number', '-2..9', { condition: { $gte: -2, $lte: 9 } }],
  ['number', '5..', { condition: { $gte: 5 } }],
  ['number', '<>0', { condition: { $ne: 0 } }],
  ['number', '>', {}],
  ['number', '1abc', { isInvalid: true }],
  ['number', 'n/a', { search: 'n/a' }],
  ['number', '=', { condition: { $in: [null, ''] } }],
  ['date', '31.3.2025', { condition: { $gte: '2025-03-31', $lt: '2025-04-01' } }],
  ['datetime', '>31.3.2025', { condition: { $gte: '2025-04-01' } }],
  ['date', '<=31.12.2025', { condition: { $lt: '2026-01-01' } }],
  ['time', '<2pm', { condition: { $lt: '14:00' } }],
  [undefined, '>5', { condition: { $gt: 5 } }],
  [undefined, '=5', { condition: { $in: ['5', 5] } }],
  [undefined, '<m', { condition: { $lt: 'm' } }],
  [undefined, 'a..b', { search: 'a..b' }],
])('a filter of %s reads %j, and what it writes for that reads the same', (type, text, asked) => {
  expect(parseFilter(text, { column: { type }, locale: 'de' })).toEqual(asked);
  expect(
    parseFilter(formatFilter(asked, { column: { type }, locale: 'de' }), {
      column: { type },
      locale: 'de',
    }),
  ).toEqual(asked.isInvalid ? {} : asked);
});

test.each([{ $in: [1, 2] }, { $gt: 1, $lt: 4 }, { $gte: 2, $lte: 4, $ne: 3 }])(
  '%j is not shown as a simpler condition',
  (condition) =>
    expect(formatFilter({ condition }, { column: { type: 'number' }, locale: 'en' })).toBe('…'),
);

test.each([
  [{ decimals: 2 }, '0.33', [0.325, 1 / 3]],
  [{ decimals: 2 }, '>0.33', [0.335]],
  [{ decimals: 2 }, '<0.33', [-0.335, -0.325, 0, 0.1234]],
  [{ decimals: 2 }, '-0.33', [-0.325]],
  [{ decimals: 2 }, '-0.33..0.12', [-0.325, 0, 0.1234]],
  [{ decimals: 2 }, '<>0', [-0.335, -0.325, 0.1234, 0.325, 1 / 3, 0.335]],
  [{ decimals: 2 }, '=0.1234', [0.1234]],
  [{ style: 'percent' }, '12%', [0.1234]],
  [{ style: 'currency', currency: 'USD' }, '<=0.12', [-0.335, -0.325, 0, 0.1234]],
])(
  'under the format %j, the filter %s keeps the numbers that are shown so',
  (format, text, kept) => {
    const options = { column: { type: 'number', format }, locale: 'en' };
    const asked = parseFilter(text, options);
    const rows = [-0.335, -0.325, 0, 0.1234, 0.325, 1 / 3, 0.335].map((x) => ({ x }));
    expect(filter({ where: { x: asked.condition } })(rows).map(({ x }) => x)).toEqual(kept);
    expect(parseFilter(formatFilter(asked, options), options)).toEqual(asked);
  },
);
