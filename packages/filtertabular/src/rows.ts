export { createCache, type RowCache } from '@rowpipe/common';
export type { AnyRowTransform, Operators, Where } from '@rowpipe/common';
export { facetRange, facets, type Facet, type FacetOptions } from './facets';
export { filter, type FilterOptions } from './filter';
