import type { ComponentType } from 'react';
import type { City } from '../data/cities';
import { CityTable } from '../examples/cities/city-table';
import citiesSource from '../examples/cities/pipeline.ts?raw';
import { PlaceTree } from '../examples/tree/place-tree';
import treeSource from '../examples/tree/pipeline.ts?raw';

export interface Page {
  /** What follows `#/` in the address. */
  path: string;
  name: string;
  title: string;
  lead: string;
  Example: ComponentType<{ cities: City[] }>;
  /** The file that drives the example. */
  source: string;
}

export const pages: [Page, ...Page[]] = [
  {
    path: '',
    name: 'Cities',
    title: 'A table is a pipeline.',
    lead: 'Plain rows go in, small pure functions search and sort them, and components draw what comes out. Try it on 135,233 real cities, all in your browser.',
    Example: CityTable,
    source: citiesSource,
  },
  {
    path: 'tree',
    name: 'Tree',
    title: 'A tree is just rows with parents.',
    lead: 'The same cities by country and region, with the same search and the same sorter. A match brings its branch along. The population of an area is the sum of its cities.',
    Example: PlaceTree,
    source: treeSource,
  },
];
