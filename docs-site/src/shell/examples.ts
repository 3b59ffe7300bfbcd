import type { ComponentType } from 'react';
import type { City } from '../data/cities';
import { CityTable } from '../examples/cities/city-table';
import { YourCsv } from '../examples/csv/your-csv';
import { EditedEvents } from '../examples/edit/edited-events';
import { FilteredCities } from '../examples/filter/filtered-cities';
import { GridDemo } from '../examples/grid/grid-demo';
import { GroupedCities } from '../examples/group/grouped-cities';
import { WiredCities } from '../examples/hook/wired-cities';
import { MillionCities } from '../examples/million/million-cities';
import { Itinerary } from '../examples/reorder/itinerary';
import { RankedCities } from '../examples/search/ranked-cities';
import { SelectablePlaces } from '../examples/select/selectable-places';
import { SortedCities } from '../examples/sort/sorted-cities';
import { StaticCities } from '../examples/static/static-cities';
import { PlaceTree } from '../examples/tree/place-tree';
import { WorkerCities } from '../examples/worker/worker-cities';
import { exampleTexts, type ExampleText } from './example-texts';

interface Live {
  Table: ComponentType<{ cities: City[] }>;
  /** The code goes under the example, and not beside it. */
  isWide?: boolean;
  /** The example is given no cities, and does not wait for them. */
  hasOwnRows?: boolean;
}

export type Example = ExampleText & Live;

const live: Record<(typeof exampleTexts)[number]['path'], Live> = {
  '': { Table: CityTable },
  tree: { Table: PlaceTree },
  search: { Table: RankedCities },
  sort: { Table: SortedCities },
  filter: { Table: FilteredCities },
  group: { Table: GroupedCities },
  select: { Table: SelectablePlaces },
  million: { Table: MillionCities },
  hook: { Table: WiredCities },
  worker: { Table: WorkerCities, hasOwnRows: true },
  static: { Table: StaticCities, hasOwnRows: true },
  reorder: { Table: Itinerary },
  edit: { Table: EditedEvents },
  grid: { Table: GridDemo, isWide: true },
  csv: { Table: YourCsv, isWide: true },
};

export const examples = exampleTexts.map((text): Example => ({ ...text, ...live[text.path] }));
