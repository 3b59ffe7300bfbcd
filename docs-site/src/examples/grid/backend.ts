import type { CellProblem } from 'reactabular-grid';
import type { City } from '../../data/cities';

export const BACKENDS = {
  quick: 'Quick',
  slow: 'Slow: 2 seconds',
  failing: 'Failing',
  strict: 'Tidies names, refuses over 50 million',
};

export type Backend = keyof typeof BACKENDS;

const tidied = (name: string): string =>
  name.trim().replace(/^\p{Ll}/u, (first) => first.toUpperCase());

/** A server that lives in the page. It answers with the rows as it has saved them. */
export async function saveCities(backend: Backend, cities: City[]): Promise<City[]> {
  await new Promise((resolve) =>
    setTimeout(resolve, backend === 'quick' ? 80 : backend === 'slow' ? 2000 : 700),
  );
  if (backend === 'failing') throw new Error('The server is not answering.');
  if (backend !== 'strict') return cities;

  const problems = cities
    .filter(({ population }) => population > 50e6)
    .map(({ id }): CellProblem => ({
      id,
      property: 'population',
      message: 'No city has over 50 million people.',
    }));
  if (problems.length > 0) throw Object.assign(new Error('The server refused it.'), { problems });
  return cities.map((city) => ({ ...city, name: tidied(city.name ?? '') }));
}
