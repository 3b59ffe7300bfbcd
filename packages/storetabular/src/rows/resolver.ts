import { isObject, type Column } from '@rowpipe/common';
import { resolveCells } from 'table-resolver';
import type { Block } from './blocks';

/** Adds the nested and computed values to a block of rows. `index` is the block's number. */
export type Resolver = (block: Block, index: number) => Block;

/**
 * Resolves a block when it is first read. After an edit, the block's other rows stay the same
 * objects, and so are not redrawn. Columns with nothing to resolve have no resolver.
 */
export function createResolver(columns: readonly Column[]): Resolver | undefined {
  const resolve = resolveCells({ columns });
  const none: unknown[] = [];
  if (resolve(none) === none) return undefined;

  const known = new WeakMap<Block, Block>();
  const latest: ({ given: Block; resolved: Block } | undefined)[] = [];

  return (given, index) => {
    const last = latest[index];
    if (last?.given === given) return last.resolved;
    const resolved =
      known.get(given) ??
      Array.from(given, (row, offset) => {
        if (!isObject(row)) return row;
        return last?.given[offset] === row ? last.resolved[offset] : resolve([row])[0];
      });
    known.set(given, resolved);
    latest[index] = { given, resolved };
    return resolved;
  };
}
