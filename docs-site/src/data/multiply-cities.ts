import type { City } from './cities';

const COPIES = 8;
/** Above every GeoNames id. */
const ID_STEP = 1e8;

/** The cities eight times over, with a number after the names of the copies. */
export function multiplyCities(cities: City[]): City[] {
  const copies = Array.from({ length: COPIES - 1 }, (_, copy) =>
    cities.map((city) => ({
      ...city,
      id: city.id + (copy + 1) * ID_STEP,
      name: `${city.name} ${copy + 2}`,
    })),
  );
  return cities.concat(...copies);
}
