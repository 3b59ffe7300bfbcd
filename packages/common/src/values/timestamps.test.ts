import fc from 'fast-check';
import { readTimestamp } from './timestamps';
import { fromWallTime, toWallTime } from './zones';

const moments = fc.date({
  min: new Date('0001-01-02'),
  max: new Date('9999-12-30'),
  noInvalidDate: true,
});

test('ISO text is the instant that Date.parse reads', () => {
  const zones = fc.constantFrom(
    ['Z', 'Z'],
    ['+05:45', '+05:45'],
    ['-0700', '-07:00'],
    ['+09', '+09:00'],
    [' UTC', 'Z'],
  );
  fc.assert(
    fc.property(
      moments,
      fc.constantFrom(16, 19, 21, 23),
      zones,
      (moment, length, [zone, standard]) => {
        const text = moment.toISOString().slice(0, length);
        expect(readTimestamp(text + zone)).toEqual({
          wall: Date.parse(`${text}Z`),
          instant: Date.parse(text + standard),
        });
        expect(readTimestamp(text).instant).toBeUndefined();
      },
    ),
  );
});

test.each([
  '2025-02-29',
  '2025-04-31',
  '2025-13-01',
  '2025-01-00',
  '0000-01-01',
  '2025-01-01T24:00',
  1998,
])('%j is no timestamp', (cell) => expect(readTimestamp(cell)).toBeUndefined());

test.each([
  ['2025-03-09T01:59', '2025-03-09T08:59'],
  // The clocks skip the first of these, and show the second twice.
  ['2025-03-09T02:30', '2025-03-09T09:30'],
  ['2025-11-02T01:30', '2025-11-02T07:30'],
  ['2025-11-02T02:00', '2025-11-02T09:00'],
])('%s in Denver is %s in UTC', (wall, utc) => {
  expect(fromWallTime(Date.parse(`${wall}Z`), 'America/Denver')).toBe(Date.parse(`${utc}Z`));
});

test("with no zone, a wall time is the machine's", () => {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  fc.assert(
    fc.property(
      moments,
      (moment) => toWallTime(+moment, undefined) === toWallTime(+moment, timeZone),
    ),
  );
});
