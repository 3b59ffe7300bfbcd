// The install test compiles this without `strict`, as many applications are.
import { compose, search, sort } from 'rowpipe';
import { paginate } from 'rowpipe/pagetabular';

declare const cities: { id: number; name: string; population: number }[];
const columns = [{ property: 'name' }, { property: 'population' }] as const;
const visible = compose(
  paginate({ page: 1, perPage: 25 }),
  sort.sorter({ columns, sortingColumns: { 1: { direction: 'desc', position: 0 } } }),
  search.multipleColumns({ columns, query: { all: 'san' } }),
)(cities);
export const names: string[] = visible.map((c) => c.name);
export const length: number = compose(Math.round, (t: string) => t.length)('a');
