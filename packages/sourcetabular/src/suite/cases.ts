import type { RowQuery, SortKey } from '@rowpipe/common';

export const asc = (property: string): SortKey => ({ property, direction: 'asc' });
export const desc = (property: string): SortKey => ({ property, direction: 'desc' });
const ALL = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Queries, and the ids that answer them. They are written out, so they test `arraySource` too. */
export const ANSWERED: [name: string, query: RowQuery, ids: number[]][] = [
  ['an empty query gives every row', {}, ALL],
  ['empty parts ask for nothing', { search: { all: ' ' }, where: {}, sort: [] }, ALL],
  ['search ignores case', { search: { all: 'OSL' } }, [0]],
  ['search ignores accents', { search: { all: 'brulee' } }, [4]],
  ['search folds its own accents', { search: { all: 'bérgen' } }, [2]],
  ['search folds ł', { search: { all: 'lodz' } }, [1]],
  ['search folds ß', { search: { all: 'strasse' } }, [9]],
  ['search wants every word, in any column', { search: { all: 'lamp green' } }, [0, 7]],
  ['search of one column stays in it', { search: { name: 'green' } }, [7]],
  ['searches combine', { search: { all: 'lamp', name: 'z' } }, [3]],
  ['search of all passes over a column that is not searchable', { search: { all: '2025' } }, []],
  ['such a column can be searched by name', { search: { due: '2024' } }, [4]],
  ['search does not find null', { search: { all: 'null' } }, []],
  ['% is text', { search: { all: '%' } }, [2]],
  ['_ is text', { search: { all: 'a_b' } }, [4]],
  ['an apostrophe is text', { search: { all: "'" } }, [4]],
  ['a quote is text', { search: { all: '"hi"' } }, [8]],
  ['a backslash is text', { search: { all: '\\' } }, [6]],
  ['a pattern is text', { search: { all: '.*' } }, []],
  ['0 is a value', { where: { size: 0 } }, [2]],
  ['false is a value', { where: { open: false } }, [1, 3, 5, 7, 9]],
  ['empty text is not null', { where: { note: '' } }, [5]],
  ['null equals null', { where: { size: null } }, [1, 8]],
  ['equality minds case', { where: { name: 'oslo' } }, []],
  ['$ne keeps nulls', { where: { size: { $ne: 6 } } }, [1, 2, 3, 4, 6, 8, 9]],
  ['a range leaves nulls out', { where: { size: { $gte: -20, $lt: 6 } } }, [2, 3, 4]],
  ['days compare', { where: { due: { $gte: '2025-03-01', $lt: '2025-04-01' } } }, [0, 3, 6]],
  ['$in takes null', { where: { size: { $in: [9, null] } } }, [1, 8, 9]],
  ['an empty $in keeps nothing', { where: { size: { $in: [] } } }, []],
  ['$nin keeps nulls', { where: { size: { $nin: [6, 0, 9] } } }, [1, 3, 4, 6, 8]],
  ['$not keeps nulls', { where: { size: { $not: { $gt: 0 } } } }, [1, 2, 3, 8]],
  ['$or gives a row once', { where: { $or: [{ size: 6 }, { note: 'lamp' }] } }, [0, 5, 7]],
  ['$nor keeps nulls', { where: { $nor: [{ size: 6 }, { open: true }] } }, [1, 3, 9]],
  [
    '$and nests',
    { where: { $and: [{ size: 6 }, { $or: [{ open: true }, { note: '' }] }] } },
    [0, 5],
  ],
  ['$regex finds plain text', { where: { name: { $regex: 'GEN', $options: 'i' } } }, [2]],
  ['$regex takes an anchor', { where: { note: { $regex: '^lamp' } } }, [7]],
  ['numbers sort, with blanks last', { sort: [asc('size')] }, [3, 2, 4, 0, 5, 7, 9, 6, 1, 8]],
  ['blanks and ties stay in reverse', { sort: [desc('size')] }, [6, 9, 0, 5, 7, 4, 2, 3, 1, 8]],
  ['text sorts as a dictionary', { sort: [asc('name')] }, [8, 2, 4, 7, 1, 0, 6, 5, 9, 3]],
  ['empty text sorts as a blank', { sort: [asc('note')], offset: 7 }, [8, 1, 5]],
  ['two columns sort', { sort: [desc('open'), asc('size')] }, [2, 4, 0, 6, 8, 3, 5, 7, 9, 1]],
  ['a page', { offset: 3, limit: 2 }, [3, 4]],
  ['a short last page', { offset: 8, limit: 5 }, [8, 9]],
  ['a page past the end is empty', { offset: 50, limit: 5 }, []],
  ['a limit of 0 gives no rows', { limit: 0 }, []],
  [
    'all parts together',
    { search: { all: 'lamp' }, where: { size: 6 }, sort: [asc('name')], offset: 1, limit: 1 },
    [0],
  ],
];

/** Queries that have to be refused, and a word that the message has to hold. */
export const REFUSED: [name: string, query: unknown, word: string][] = [
  ['a search of an undeclared column', { search: { secret: 'a' } }, 'secret'],
  ['a condition on an undeclared column', { where: { $or: [{ secret: 1 }] } }, 'secret'],
  ['a sort by an undeclared column', { sort: [asc('constructor')] }, 'constructor'],
  ['a sort by a column that is not sortable', { sort: [asc('due')] }, 'due'],
  ['an unknown operator', { where: { size: { $near: 1 } } }, '$near'],
  ['a negative offset', { offset: -1 }, 'offset'],
  ['a limit with a fraction', { limit: 1.5 }, 'limit'],
  ['a made-up cursor', { cursor: 'nonsense' }, 'cursor'],
];
