import { fixOrder } from 'treetabular';
import type { City } from './cities';

export interface Place {
  id: string | number;
  parent?: string | number;
  name: string;
  kind: 'Country' | 'Region' | 'City';
  /** For a country or a region, the sum over its cities. */
  population: number;
  showingChildren?: boolean;
}

/** Countries, regions and cities as one flat tree, the largest first among siblings. */
export function toPlaces(cities: City[]): Place[] {
  const areas = new Map<string, Place>();

  function addTo(area: Omit<Place, 'population'> & { id: string }, population: number): string {
    if (!areas.has(area.id)) areas.set(area.id, { ...area, population: 0 });
    areas.get(area.id)!.population += population;
    return area.id;
  }

  const leaves = cities.map(({ id, name, region, country, population }): Place => {
    let parent = addTo({ id: country, name: country, kind: 'Country' }, population);
    if (region) {
      parent = addTo(
        { id: `${country}/${region}`, parent, name: region, kind: 'Region' },
        population,
      );
    }
    return { id, parent, name, kind: 'City', population };
  });

  const largestFirst = [...areas.values()].sort((a, b) => b.population - a.population);
  return fixOrder()(largestFirst.concat(leaves));
}
