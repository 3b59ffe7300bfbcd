import {
  paginate,
  type PageOptions,
} from 'pagetabular';
import { compose, type Column } from 'rowpipe';
import {
  foldAccents,
  highlighter,
  matches,
  rank,
  strategies,
} from 'searchtabular';
import type { City } from '../../data/cities';
import {
  country,
  kind,
  name,
  population,
} from '../../parts/columns';

export interface View {
  text: string;
  strategy: keyof typeof strategies;
  words: boolean;
  folds: boolean;
}

export const columns: Column<City>[] = [
  name,
  country,
  kind,
  population,
];

// #region
const searchFor = (view: View) => ({
  columns,
  query: { all: view.text },
  strategy: strategies[view.strategy],
  transform: view.folds ? foldAccents : undefined,
  words: view.words,
});

// Ties keep their order: the largest first.
export const find = (view: View) =>
  rank(searchFor(view));

export const show = (
  view: View,
  paging: PageOptions,
) =>
  compose(
    highlighter({ ...searchFor(view), matches }),
    paginate(paging),
  );
// #endregion
