import { KINDS, type CityFile } from './city-file';

export interface City {
  id: number;
  name: string;
  /** `''` where the region's name is not known. */
  region: string;
  country: string;
  population: number;
  kind: (typeof KINDS)[number];
  isCapital: boolean;
}

export const CITIES_URL = 'data/cities.json';

export async function fetchCities(url: string): Promise<City[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { regions, cities }: CityFile = await response.json();
  return cities.map(([id, name, regionIndex, population, kindIndex]) => {
    const [country, region] = regions[regionIndex]!;
    const kind = KINDS[kindIndex]!;
    return { id, name, region, country, population, kind, isCapital: kind === 'Capital' };
  });
}
