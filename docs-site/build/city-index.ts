import type { Plugin } from 'vite';
import type * as StaticVite from 'statictabular/vite';
import { toCities } from '../src/data/cities.ts';
import { prepareCities } from './city-data.ts';
import { loadSource } from './load-source.ts';

/** Writes the cities as a static index. */
export async function cityIndex(): Promise<Plugin> {
  const { staticIndex } = await loadSource<typeof StaticVite>('statictabular/vite');
  return staticIndex({
    path: 'city-index',
    rows: () =>
      toCities(prepareCities()).map(({ id, name, country, population }) => ({
        id,
        name,
        country,
        population,
      })),
    dataChunkSize: 100,
    chunkSize: 3000,
    indices: [
      { column: 'name' },
      { column: 'country' },
      { column: 'population' },
      { type: 'n-gram', id: 'ngram', columns: ['name'] },
    ],
  });
}
