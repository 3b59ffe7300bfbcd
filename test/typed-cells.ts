// Random columns of each type. Every cell comes with its meaning and its text, worked out here from
// `Intl` alone, and is stored in one of the forms that its type has.
import fc from 'fast-check';

const pad = (number) => String(number).padStart(2, '0');
const DAY = 86_400_000;

/** The wall clock of an instant, as ISO text. */
function wallClock(time, timeZone) {
  const options = { timeZone, dateStyle: 'short', timeStyle: 'medium' };
  return new Intl.DateTimeFormat('sv', options).format(time).replace(' ', 'T');
}

const dayText = (time, { locale, timeZone }) =>
  new Intl.DateTimeFormat(locale, { dateStyle: 'medium', calendar: 'gregory', timeZone }).format(
    time,
  );
const clockText = (time, { locale, timeZone }) =>
  new Intl.DateTimeFormat(locale, { hour: 'numeric', minute: '2-digit', timeZone }).format(time);

/** Codes that sort the other way round from their labels. */
const OPTIONS = [
  { value: 3, label: 'Ash' },
  { value: 2, label: 'Élm tree' },
  { value: 1, label: 'Oak' },
];
const labelOf = (index) => OPTIONS[index].label;

/**
 * For each type: a `meaning` is a number in the order of the values, `forms` are its stored forms,
 * and `stray` is a cell of another type.
 */
const KINDS = {
  text: {
    meanings: fc.nat(2),
    forms: (index) => [labelOf(index)],
    text: labelOf,
  },
  number: {
    keys: { format: { decimals: 2, prefix: '$' } },
    meanings: fc.constantFrom(-2_000_010, -300, 0, 110, 220, 1050, 123_456, 14_608_300),
    forms: (cents) => [
      cents / 100,
      (cents / 100).toFixed(2),
      String(cents / 100),
      ...(cents % 100 ? [] : [BigInt(cents / 100)]),
    ],
    text(cents, { locale }) {
      const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
      const minus = format.formatToParts(-1).find(({ type }) => type === 'minusSign').value;
      return `${cents < 0 ? minus : ''}$${format.format(Math.abs(cents) / 100)}`;
    },
    total: (cents) => cents / 100,
    stray: 'n/a',
  },
  boolean: {
    meanings: fc.nat(1),
    forms: (bit) => [Boolean(bit), bit, String(bit), String(Boolean(bit)), bit ? 't' : 'f'],
    text: (bit) => (bit ? 'Yes' : 'No'),
    stray: 'maybe',
  },
  select: {
    keys: { options: OPTIONS },
    meanings: fc.nat(2),
    forms: (index) => [OPTIONS[index].value, String(OPTIONS[index].value)],
    text: labelOf,
    isUnordered: true,
  },
  multiselect: {
    keys: { options: OPTIONS },
    meanings: fc.nat(1),
    forms: (index) => [
      [OPTIONS[index].value, 1],
      [String(OPTIONS[index].value), '1'],
    ],
    text: (index) => `${labelOf(index)}, Oak`,
    isUnordered: true,
  },
  date: {
    meanings: fc.constantFrom(-400, 0, 10_389, 20_151, 20_152, 20_156),
    forms(days, { timeZone }) {
      const day = new Date(days * DAY).toISOString().slice(0, 10);
      const hours = [-11, 1, 13].map((hour) => days * DAY + hour * 3_600_000);
      const moment = hours.find((time) => wallClock(time, timeZone).startsWith(day));
      return [day, `${day}T23:30`, `${day} 00:00:00`, new Date(days * DAY), new Date(moment)];
    },
    text: (days, { locale }) => dayText(days * DAY, { locale, timeZone: 'UTC' }),
    stray: 'soon',
  },
  datetime: {
    // Hours around midnight, and on both sides of a change of the clocks in Denver.
    meanings: fc
      .constantFrom(
        '1998-06-12T12:00Z',
        '2025-03-04T23:30Z',
        '2025-03-05T02:00Z',
        '2025-03-09T08:30Z',
        '2025-03-09T09:30Z',
      )
      .map(Date.parse),
    forms(time, { timeZone }) {
      const iso = new Date(time).toISOString();
      const inTokyo = `${wallClock(time, 'Asia/Tokyo')}+09:00`;
      const ofPostgres = `${iso.slice(0, 19).replace('T', ' ')}+00`;
      return [new Date(time), time, iso, inTokyo, ofPostgres, wallClock(time, timeZone)];
    },
    text: (time, display) => `${dayText(time, display)} ${clockText(time, display)}`,
    stray: 'never',
  },
  time: {
    meanings: fc.constantFrom(0, 545, 720, 870, 1439),
    forms(minutes) {
      const rest = `:${pad(minutes % 60)}`;
      const hours = Math.floor(minutes / 60);
      return [hours + rest, pad(hours) + rest, `${pad(hours)}${rest}:00`];
    },
    text: (minutes, { locale }) => clockText(minutes * 60_000, { locale, timeZone: 'UTC' }),
    stray: 'late',
  },
  duration: {
    keys: { format: { durationStyle: 'iso' } },
    meanings: fc.constantFrom(45, 120, 150, 1500),
    forms: (minutes) => [
      `PT${minutes}M`,
      `PT${minutes * 60}S`,
      `${Math.floor(minutes / 60)}:${pad(minutes % 60)}:00`,
    ],
    text: (minutes) => isoDuration(minutes),
    total: (minutes) => isoDuration(minutes),
    stray: 'long',
  },
  color: {
    meanings: fc.nat(2),
    forms: (index) => [['#aabbcc', '#bbccdd', '#ffffff'][index]],
    text: (index) => ['#aabbcc', '#bbccdd', '#ffffff'][index],
  },
};

function isoDuration(minutes) {
  const hours = Math.floor(minutes / 60);
  return minutes
    ? `PT${hours ? `${hours}H` : ''}${minutes % 60 ? `${minutes % 60}M` : ''}`
    : 'PT0S';
}

/** The ways in which a column can reach its cells, each with the row that holds one. */
const ACCESS = [
  [{ property: 'x' }, (cell) => ({ x: cell })],
  [{ property: 'a.x' }, (cell) => ({ a: { x: cell } })],
  [{ id: 'x', property: (row) => row.held }, (cell) => ({ held: cell, x: 'other' })],
  [
    { property: 'x', cell: { resolve: (_, { rowData }) => rowData.held } },
    (cell) => ({ held: cell }),
  ],
];

const displays = fc.record({
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'sv-SE', 'ar-EG', 'ja-JP', 'tr-TR'),
  timeZone: fc.constantFrom('UTC', 'America/Denver', 'Asia/Kathmandu', 'Pacific/Kiritimati'),
});

export const TYPE_NAMES = Object.keys(KINDS);

/** A table of one column. `cells[id]` says what the row with that id means and shows. */
export function typedTable(type) {
  const kind = KINDS[type];
  const others = fc.constantFrom(null, undefined, '', ...(kind.stray ? [kind.stray] : []));
  const picks = fc.oneof(
    { weight: 4, arbitrary: fc.record({ meaning: kind.meanings, form: fc.nat(11) }) },
    { weight: 1, arbitrary: fc.record({ other: others }) },
  );
  return fc
    .tuple(displays, fc.constantFrom(...ACCESS), fc.array(picks, { minLength: 1, maxLength: 10 }))
    .map(([display, [keys, toRow], picked]) => {
      const cells = picked.map(({ meaning, form, other }) => {
        if (meaning === undefined)
          return { stored: other, text: other ?? '', isStray: Boolean(other) };
        const forms = kind.forms(meaning, display);
        return { meaning, stored: forms[form % forms.length], text: kind.text(meaning, display) };
      });
      const column = { type, ...kind.keys, ...keys };
      const rows = cells.map(({ stored }, id) => ({ id, ...toRow(stored) }));
      return { ...display, kind, column, key: keys.id ?? keys.property, rows, cells };
    });
}
