import type { AggregateName, SummaryQuery } from '@rowpipe/common';
import { asc, desc } from './cases';

/** A group's values, its count, and then its aggregates in the order of the query's. */
type Group = [values: unknown[], count: number, ...aggregates: unknown[]];

export type SummaryCase = [name: string, query: SummaryQuery, groups: Group[], total?: number];

/** Each aggregate of `size` among the places: of all, of the closed, of the open, and of none. */
const OF_SIZE: [AggregateName, all: unknown, closed: unknown, open: unknown, none: unknown][] = [
  ['sum', 108.5, 1, 107.5, 0],
  ['mean', 13.5625, 0.25, 26.875, null],
  ['median', 6, 6, 3.75, null],
  ['min', -20, -20, 0, null],
  ['max', 100, 9, 100, null],
  ['extent', [-20, 100], [-20, 9], [0, 100], null],
  ['count', 8, 4, 4, 0],
  ['unique', [6, 0, -20, 1.5, 100, 9], [-20, 6, 9], [6, 0, 1.5, 100], []],
  ['uniqueCount', 6, 3, 4, 0],
  ['first', 6, -20, 6, null],
  ['last', 9, 9, 100, null],
];

/** Summaries of the places. The answers are written out, so they test `arraySource` too. */
export const OF_PLACES: SummaryCase[] = [
  ['no properties make one group', { by: [] }, [[[], 10]]],
  [
    'groups are in the order of their values, with blanks last',
    { by: ['size'] },
    [
      [[-20], 1],
      [[0], 1],
      [[1.5], 1],
      [[6], 3],
      [[9], 1],
      [[100], 1],
      [[null], 2],
    ],
  ],
  [
    'blanks stay last in reverse',
    { by: ['size'], sort: [desc('size')], offset: 5 },
    [
      [[-20], 1],
      [[null], 2],
    ],
    7,
  ],
  ['null and empty text are one group', { by: ['note'], offset: 8 }, [[[null], 2]], 9],
  [
    'ties are in the order of their values',
    { by: ['size'], sort: [desc('$count')], limit: 4 },
    [
      [[6], 3],
      [[null], 2],
      [[-20], 1],
      [[0], 1],
    ],
    7,
  ],
  [
    'two properties',
    { by: ['open', 'size'], where: { size: { $in: [6, null] } } },
    [
      [[false, 6], 2],
      [[false, null], 1],
      [[true, 6], 1],
      [[true, null], 1],
    ],
  ],
  [
    'a search',
    { by: ['open'], search: { all: 'LAMP' } },
    [
      [[false], 2],
      [[true], 1],
    ],
  ],
  ['a page past the end is empty', { by: ['open'], offset: 5, limit: 5 }, [], 2],
  ['a limit of 0 counts the groups', { by: ['open'], limit: 0 }, [], 2],
  ['no rows make no groups', { by: ['open'], where: { size: 1234 } }, []],
  ['a count leaves out empty text', { by: [], aggregates: { note: 'count' } }, [[[], 10, 8]]],
  [
    'text has the extent of its sort',
    { by: [], aggregates: { name: 'extent', due: 'max' } },
    [[[], 10, ['Ábalos', 'Zürich'], '2026-01-01']],
  ],
  ...OF_SIZE.flatMap(([size, all, closed, open, none]): SummaryCase[] => [
    [`${size} of all rows`, { by: [], aggregates: { size } }, [[[], 10, all]]],
    [
      `${size} of each group`,
      { by: ['open'], aggregates: { size } },
      [
        [[false], 5, closed],
        [[true], 5, open],
      ],
    ],
    [`${size} of blanks`, { by: [], aggregates: { size }, where: { size: null } }, [[[], 2, none]]],
    [
      `${size} of no rows`,
      { by: [], aggregates: { size }, where: { size: 1234 } },
      [[[], 0, none]],
    ],
  ]),
];

/** Summaries of the sales. */
export const OF_SALES: SummaryCase[] = [
  [
    'totals are exact, and keep to the scope',
    { by: [], aggregates: { amount: 'sum', units: 'max' } },
    [[[], 9, 3.92, 7]],
  ],
  [
    'decimals add up as on paper',
    { by: ['region'], aggregates: { amount: 'sum' } },
    [
      [['bay'], 2, 0.02],
      [['east'], 1, 0],
      [['north'], 3, 0.3],
      [['south'], 1, 0.3],
      [[null], 2, 3.3],
    ],
  ],
  [
    'equal sums are a tie',
    { by: ['region'], aggregates: { amount: 'sum' }, sort: [asc('amount')], offset: 2, limit: 2 },
    [
      [['north'], 3, 0.3],
      [['south'], 1, 0.3],
    ],
    5,
  ],
  [
    'a mean is exact, and a blank one sorts last',
    { by: ['region'], aggregates: { amount: 'mean' }, sort: [desc('amount')] },
    [
      [[null], 2, 1.65],
      [['south'], 1, 0.3],
      [['north'], 3, 0.1],
      [['bay'], 2, 0.01],
      [['east'], 1, null],
    ],
  ],
  [
    'a median is exact',
    { by: ['region'], aggregates: { amount: 'median', units: 'first' }, sort: [asc('amount')] },
    [
      [['bay'], 2, 0.01, 4],
      [['north'], 3, 0.1, 3],
      [['south'], 1, 0.3, null],
      [[null], 2, 1.65, 2],
      [['east'], 1, null, 7],
    ],
  ],
  [
    'dates are grouped by day',
    { by: ['sold'], aggregates: { units: 'sum' } },
    [
      [['2024-12-31'], 1, 3],
      [['2025-03-31'], 4, 8],
      [['2025-04-01'], 2, 2],
      [[null], 2, 9],
    ],
  ],
  [
    'a condition cannot leave the scope',
    { by: ['region'], where: { $or: [{ region: 'west' }, { units: { $gte: 5 } }] } },
    [[['east'], 1]],
  ],
];

/** Summaries of the places that have to be refused, and a word that the message has to hold. */
export const REFUSED_SUMMARIES: [name: string, query: unknown, word: string][] = [
  ['no by', {}, 'by'],
  ['groups of an undeclared column', { by: ['secret'] }, 'secret'],
  ['an aggregate of an undeclared column', { by: [], aggregates: { secret: 'max' } }, 'secret'],
  ['a condition on an undeclared column', { by: [], where: { secret: 1 } }, 'secret'],
  ['an unknown aggregate', { by: [], aggregates: { size: 'mode' } }, 'mode'],
  ['a sort by what is not in the groups', { by: ['open'], sort: [asc('name')] }, 'name'],
  ['a negative limit', { by: [], limit: -1 }, 'limit'],
];
