import { apply, fill } from '..';

/** Fills `count` more rows after some values, or with a negative count, before them. */
function continued(column, values, count = 2, options = {}) {
  const blanks = Array(Math.abs(count)).fill(null);
  const rows = (count > 0 ? [...values, ...blanks] : [...blanks, ...values]).map((a, id) => ({
    id,
    a,
  }));
  const top = Math.max(0, -count);
  const { changes, refused } = fill({
    columns: [{ property: 'a', sample: values[0], ...column }],
    locale: 'de',
    timeZone: 'Europe/Oslo',
    source: { top, bottom: top + values.length - 1, left: 0, right: 0 },
    range: { top: 0, bottom: rows.length - 1, left: 0, right: 0 },
    series: true,
    ...options,
  })(rows);
  expect(refused).toEqual([]);
  const filled = apply({ changes })(rows).map(({ a }) => a);
  return count > 0 ? filled.slice(values.length) : filled.slice(0, top);
}

const date = { type: 'date' };

test.each([
  [{}, [10, 20], [30, 40]],
  [{}, [0.1, 0.2], [0.3, 0.4]],
  [{}, [1, 0.25], [-0.5, -1.25]],
  [{}, [1e-7, 2e-7], [3e-7, 4e-7]],
  [{}, [5n, 6n], [7n, 8n]],
  [{ type: 'number' }, ['1.50', '2.00'], [2.5, 3]],
  [{ type: 'number', format: { style: 'percent' } }, [0.05, 0.1], [0.15, 0.2]],
  [{}, ['Item 1', 'Item 2'], ['Item 3', 'Item 4']],
  [{}, ['Item 9'], ['Item 10', 'Item 11']],
  [{}, ['2025-A-098b', '2025-A-099b'], ['2025-A-100b', '2025-A-101b']],
  [{}, ['007', '009'], ['011', '013']],
  [date, ['2024-02-28'], ['2024-02-29', '2024-03-01']],
  [date, ['2025-03-03', '2025-03-10'], ['2025-03-17', '2025-03-24']],
  [date, ['2025-01-15', '2025-02-15'], ['2025-03-15', '2025-04-15']],
  [date, ['2025-01-31', '2025-02-28'], ['2025-03-31', '2025-04-30']],
  [date, ['2024-12-30', '2025-01-30'], ['2025-02-28', '2025-03-30']],
  [date, ['2023-06-01', '2024-06-01'], ['2025-06-01', '2026-06-01']],
  [date, [new Date('2025-03-29')], [new Date('2025-03-30'), new Date('2025-03-31')]],
  [
    {},
    [new Date('2025-03-29T08:00Z')],
    [new Date('2025-03-30T07:00Z'), new Date('2025-03-31T07:00Z')],
  ],
  [{ type: 'time' }, ['23:00', '23:30'], ['00:00', '00:30']],
  [{ type: 'duration' }, ['PT30M', 'PT1H'], ['PT1H30M', 'PT2H']],
])('continues a series: %#', (column, values, next) => {
  expect(continued(column, values)).toEqual(next);
});

test.each([
  [{}, [5], [5, 5]],
  [{}, [1, 2, 4], [1, 2]],
  [{}, [1, null], [1, null]],
  [{}, [1, 'a'], [1, 'a']],
  [{}, ['00501'], ['00501', '00501']],
  [{}, ['a1', 'b2'], ['a1', 'b2']],
  [date, ['2025-01-01', '2025-01-01'], ['2025-01-01', '2025-01-01']],
  [{ type: 'select', options: ['Q1', 'Q2', 'Q3'] }, ['Q1', 'Q2'], ['Q1', 'Q2']],
])('repeats what is no even series: %#', (column, values, next) => {
  expect(continued(column, values)).toEqual(next);
});

test('continues upward and sideways, and only on request', () => {
  expect(continued({}, [10, 20], -2)).toEqual([-10, 0]);
  expect(continued({}, [10, 20], 2, { series: false })).toEqual([10, 20]);

  const columns = ['a', 'b', 'c', 'd'].map((property) => ({ property, type: 'number' }));
  const source = { top: 0, bottom: 0, left: 1, right: 2 };
  const range = { ...source, left: 0, right: 3 };
  expect(fill({ columns, source, range, series: true })([{ id: 1, b: 2, c: 4 }]).changes).toEqual([
    { type: 'update', id: 1, values: { a: 0, d: 6 } },
  ]);
});
