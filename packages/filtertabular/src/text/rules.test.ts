import fc from 'fast-check';
import { runs } from '@test/runs';
import { filter } from '../filter';
import { rulesOfWhere, whereOfRules } from './rules';

const optionsOf = (column) => ({
  column: { property: 'x', ...column },
  locale: 'en-US',
  timeZone: 'UTC',
});
const kept = (where, options, values) =>
  filter({ ...options, columns: [options.column], where })(values.map((x) => ({ x }))).map(
    ({ x }) => x,
  );

const AMOUNTS = ['equals', 'notEquals', 'above', 'atLeast', 'below', 'atMost', 'blank', 'notBlank'];
const WORDS = ['contains', 'notContains', 'startsWith', 'endsWith', 'equals', 'notEquals', 'blank'];
const TEXTS = ['Oak', 'oak tree', 'a.b', 'axb', '$5', '^', '=1', 'a..b', '', null];

test.each([
  ['contains', 'OAK', ['Oak', 'oak tree']],
  ['contains', 'a.b', ['a.b']],
  ['startsWith', '$', ['$5']],
  ['endsWith', 'tree', ['oak tree']],
  ['equals', '=1', ['=1']],
  ['notContains', 'a', ['$5', '^', '=1', '', null]],
  ['blank', '', ['', null]],
])('text %s %p', (operator, text, wanted) => {
  const options = optionsOf({});
  const where = whereOfRules({ join: 'and', rules: [{ operator, text }] }, 'x', options);
  expect(kept(where, options, TEXTS)).toEqual(wanted);
});

describe.each([
  ['text', {}, WORDS, TEXTS.filter(Boolean), TEXTS],
  ['numbers', { type: 'number' }, AMOUNTS, ['-1', '0', '2.5', '7'], [-1, 0, 1, 2.5, 7, 9, null]],
  [
    'rounded numbers',
    { type: 'number', format: { decimals: 0 } },
    AMOUNTS,
    ['-1', '0', '3'],
    [-1.4, -0.5, 0.4, 0.5, 2.5, 3.49, 3.5, null],
  ],
  [
    'dates',
    { type: 'date' },
    AMOUNTS,
    ['1998', 'Mar 1999', '2/3/1999'],
    ['1997-12-31', '1998-01-01', '1998-12-31', '1999-02-03', '1999-03-31', '1999-04-01', null],
  ],
])('rules on %s', (_name, column, operators, texts, values) => {
  const options = optionsOf(column);
  const rule = fc.record({
    operator: fc.constantFrom(...operators),
    text: fc.constantFrom(...texts),
  });
  const rules = fc.record({
    join: fc.constantFrom('and', 'or'),
    rules: fc.array(rule, { minLength: 1, maxLength: 3 }),
  });
  const keptBy = (set) => kept(whereOfRules(set, 'x', options), options, values);

  test('keep the rows that all, or any, of them keep', () => {
    fc.assert(
      fc.property(rules, (set) => {
        const each = set.rules.map((one) => keptBy({ join: 'and', rules: [one] }));
        const method = set.join === 'and' ? 'every' : 'some';
        expect(keptBy(set)).toEqual(
          values.filter((value) => each[method]((list) => list.includes(value))),
        );
      }),
      runs(150),
    );
  });

  test('are read back from JSON as rules that keep the same rows', () => {
    fc.assert(
      fc.property(rules, (set) => {
        const stored = JSON.parse(JSON.stringify(whereOfRules(set, 'x', options)));
        expect(keptBy(rulesOfWhere(stored, 'x', options))).toEqual(keptBy(set));
      }),
      runs(300),
    );
  });
});
