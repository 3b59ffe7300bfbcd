import { cellReader, type ColumnKey } from '../cells/cell-value';
import { optionError } from '../options/errors';
import type { CacheEngine, CacheOptions, Field } from './types';

export function engineOf(caller: string, { cache }: CacheOptions): CacheEngine | undefined {
  if (cache != null && cache.kind !== 'rowpipe-cache') {
    throw optionError(caller, 'cache', 'the result of createCache()', cache);
  }
  return (cache ?? undefined) as CacheEngine | undefined;
}

/** The value that is shown, searched and sorted. */
export const cellField = (key: ColumnKey): Field => ({
  name: `cell ${key}`,
  read: cellReader(key),
});
