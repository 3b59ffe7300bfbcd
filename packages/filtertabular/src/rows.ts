export { createCache, type RowCache } from '@rowpipe/common';
export type { AnyRowTransform, Operators, Where } from '@rowpipe/common';
export { pickWhere, replaceWhere } from './conditions/column-where';
export { facetRange, facets, type CountingOptions, type Facet, type FacetOptions } from './facets';
export { filter, type FilterOptions } from './filter';
export { histogram, type Bin, type HistogramOptions } from './histogram/histogram';
export { formatFilter } from './text/format-filter';
export { parseFilter, type ColumnFilter } from './text/parse-filter';
