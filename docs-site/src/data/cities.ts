import { KINDS, type CityFile } from './city-file.ts';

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
  return toCities(await response.json());
}

export function toCities({ regions, cities }: CityFile): City[] {
  return cities.map(([id, name, regionIndex, population, kindIndex]) => {
    const [country, region] = regions[regionIndex]!;
    const kind = KINDS[kindIndex]!;
    return { id, name, region, country, population, kind, isCapital: kind === 'Capital' };
  });
}
