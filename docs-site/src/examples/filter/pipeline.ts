import {
  facetRange,
  facets,
  filter,
  type Where,
} from 'filtertabular';
import type { City } from '../../data/cities';

// #region
export function find(
  where: Where<City>,
  cities: City[],
) {
  // A control's facets ignore its own
  // condition, so its choices remain.
  function without(key: keyof City) {
    const { [key]: own, ...others } = where;
    return filter({ where: others })(cities);
  }

  return {
    rows: filter({ where })(cities),
    countries: facets({ property: 'country' })(
      without('country'),
    ),
    kinds: facets({ property: 'kind' })(
      without('kind'),
    ),
    range: facetRange({ property: 'population' })(
      without('population'),
    ),
  };
}
// #endregion
