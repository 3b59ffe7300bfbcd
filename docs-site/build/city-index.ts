import { runnerImport, type Plugin } from 'vite';
import type * as StaticVite from 'statictabular/vite';
import { toCities } from '../src/data/cities.ts';
import { prepareCities } from './city-data.ts';
import { sourceAliases } from './source-aliases.ts';

/** Writes the cities as a static index. A config cannot use the aliases, so the plugin is loaded through them here. */
export async function cityIndex(): Promise<Plugin> {
  const { module } = await runnerImport<typeof StaticVite>('statictabular/vite', {
    resolve: { alias: sourceAliases },
  });
  return module.staticIndex({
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
