import { useEffect, useState } from 'react';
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

async function fetchCities(): Promise<City[]> {
  const response = await fetch('data/cities.json');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { regions, cities }: CityFile = await response.json();
  return cities.map(([id, name, regionIndex, population, kindIndex]) => {
    const [country, region] = regions[regionIndex]!;
    const kind = KINDS[kindIndex]!;
    return { id, name, region, country, population, kind, isCapital: kind === 'Capital' };
  });
}

let request: Promise<City[]> | undefined;

/** Every city, largest first. They are fetched once. */
export function useCities(): { cities?: City[]; error?: Error } {
  const [state, setState] = useState({});
  useEffect(() => {
    (request ??= fetchCities()).then(
      (cities) => setState({ cities }),
      (error: Error) => setState({ error }),
    );
  }, []);
  return state;
}
