import { optionError } from '../options/errors';
import type { CacheEngine, CacheOptions } from './types';

export function engineOf(caller: string, { cache }: CacheOptions): CacheEngine | undefined {
  if (cache != null && cache.kind !== 'rowpipe-cache') {
    throw optionError(caller, 'cache', 'the result of createCache()', cache);
  }
  return (cache ?? undefined) as CacheEngine | undefined;
}
