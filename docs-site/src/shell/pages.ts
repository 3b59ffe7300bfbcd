import type { ComponentType } from 'react';
import type { City } from '../data/cities';
import { CityTable } from '../examples/cities/city-table';
import citiesSource from '../examples/cities/pipeline.ts?raw';
import csvSource from '../examples/csv/pipeline.tsx?raw';
import { YourCsv } from '../examples/csv/your-csv';
import { EditedEvents } from '../examples/edit/edited-events';
import editSource from '../examples/edit/pipeline.ts?raw';
import { FilteredCities } from '../examples/filter/filtered-cities';
import filterSource from '../examples/filter/pipeline.ts?raw';
import { GridDemo } from '../examples/grid/grid-demo';
import gridSource from '../examples/grid/pipeline.tsx?raw';
import { GroupedCities } from '../examples/group/grouped-cities';
import groupSource from '../examples/group/pipeline.ts?raw';
import hookSource from '../examples/hook/pipeline.ts?raw';
import { WiredCities } from '../examples/hook/wired-cities';
import { MillionCities } from '../examples/million/million-cities';
import millionSource from '../examples/million/pipeline.ts?raw';
import { Itinerary } from '../examples/reorder/itinerary';
import reorderSource from '../examples/reorder/pipeline.ts?raw';
import searchSource from '../examples/search/pipeline.ts?raw';
import { RankedCities } from '../examples/search/ranked-cities';
import selectSource from '../examples/select/pipeline.ts?raw';
import { SelectablePlaces } from '../examples/select/selectable-places';
import sortSource from '../examples/sort/pipeline.ts?raw';
import { SortedCities } from '../examples/sort/sorted-cities';
import staticSource from '../examples/static/pipeline.ts?raw';
import { StaticCities } from '../examples/static/static-cities';
import { PlaceTree } from '../examples/tree/place-tree';
import treeSource from '../examples/tree/pipeline.ts?raw';
import workerSource from '../examples/worker/pipeline.ts?raw';
import { WorkerCities } from '../examples/worker/worker-cities';
import { pageTexts, type PageText } from './page-texts';

interface Example {
  Example: ComponentType<{ cities: City[] }>;
  /** The file that drives the example. */
  source: string;
  /** The code goes under the example, and not beside it. */
  isWide?: boolean;
  /** The example is given no cities, and does not wait for them. */
  hasOwnRows?: boolean;
}

export type Page = PageText & Example;

const examples: Record<(typeof pageTexts)[number]['path'], Example> = {
  '': { Example: CityTable, source: citiesSource },
  tree: { Example: PlaceTree, source: treeSource },
  search: { Example: RankedCities, source: searchSource },
  sort: { Example: SortedCities, source: sortSource },
  filter: { Example: FilteredCities, source: filterSource },
  group: { Example: GroupedCities, source: groupSource },
  select: { Example: SelectablePlaces, source: selectSource },
  million: { Example: MillionCities, source: millionSource },
  hook: { Example: WiredCities, source: hookSource },
  worker: { Example: WorkerCities, source: workerSource, hasOwnRows: true },
  static: { Example: StaticCities, source: staticSource, hasOwnRows: true },
  reorder: { Example: Itinerary, source: reorderSource },
  edit: { Example: EditedEvents, source: editSource },
  grid: { Example: GridDemo, source: gridSource, isWide: true },
  csv: { Example: YourCsv, source: csvSource, isWide: true },
};

export const pages = pageTexts.map((text): Page => ({ ...text, ...examples[text.path] })) as [
  Page,
  ...Page[],
];
