import type { TreeOptions } from '@rowpipe/common';

/**
 * Queries read only the rows around `index`, so that calling one for each drawn row stays cheap.
 * They need rows in tree order, which `fixOrder` gives.
 */
export interface QueryOptions extends TreeOptions {
  /** The row's place in the array. */
  index: number;
}
