import { getField } from './cells/fields';

/** A drawn row's `rowIndex`: its `_index` if it has one, or else its place. */
export const rowIndexOf = (row: unknown, place: number): number =>
  (getField(row, '_index') as number | undefined) ?? place;

/** React drops or doubles rows that share a key, so this gives each repeat a key of its own. */
export function uniqueKeys(): (key: string, place: number) => string {
  const used = new Set<string>();
  return (key, place) => {
    if (used.has(key)) return `${key}-${place}`;
    used.add(key);
    return key;
  };
}
