import { group } from 'grouptabular';
import * as search from 'searchtabular/rows';
import * as sort from 'sortabular/rows';
import * as tree from 'treetabular/rows';
import { pipeline } from './pipeline.js';

/** @type {import('../works.js').Contender} */
export default {
  ...pipeline({ search, sort, tree, sortOptions: { locale: 'en' } }),
  group(rows) {
    /** @type {import('grouptabular').Grouped<import('../data.js').City>[]} */
    let groups = [];
    return {
      run: () => (groups = group({ by: ['country'], aggregates: { population: 'sum' } })(rows)),
      result: () => groups.map(({ country, population }) => `${country} ${population}`),
    };
  },
};
