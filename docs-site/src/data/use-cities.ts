import { useEffect, useState } from 'react';
import { CITIES_URL, fetchCities, type City } from './cities';

let request: Promise<City[]> | undefined;

/** Every city, largest first. They are fetched once. */
export function useCities(isWanted: boolean): { cities?: City[]; error?: Error } {
  const [state, setState] = useState({});
  useEffect(() => {
    if (!isWanted) return;
    (request ??= fetchCities(CITIES_URL)).then(
      (cities) => setState({ cities }),
      (error: Error) => setState({ error }),
    );
  }, [isWanted]);
  return state;
}
