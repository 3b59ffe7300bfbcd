import { readFilter, writeFilter } from './filter-text';

test.each([
  ['text', 'oak ', { search: 'oak ' }],
  ['text', '=Oak', { condition: { $eq: 'Oak' } }],
  ['text', 'wait...', { search: 'wait...' }],
  ['number', '1.234,5', { condition: { $eq: 1234.5 } }],
  ['number', '>= 5', { condition: { $gte: 5 } }],
  ['number', '-2..9', { condition: { $gte: -2, $lte: 9 } }],
  ['number', '5..', { condition: { $gte: 5 } }],
  ['number', '<>0', { condition: { $ne: 0 } }],
  ['number', '>', {}],
  ['number', 'abc', { isInvalid: true }],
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
  expect(readFilter(text, { type }, 'de')).toEqual(asked);
  expect(readFilter(writeFilter(asked, { type }, 'de'), { type }, 'de')).toEqual(
    asked.isInvalid ? {} : asked,
  );
});

test.each([{ $in: [1, 2] }, { $gt: 1, $lt: 4 }, { $gte: 2, $lte: 4, $ne: 3 }])(
  '%j is not shown as a simpler condition',
  (condition) => expect(writeFilter({ condition }, { type: 'number' }, 'en')).toBe('…'),
);
