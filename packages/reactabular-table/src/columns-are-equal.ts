import isEqualWith from 'lodash/isEqualWith';

/**
 * Compares columns deeply, counting any two functions as equal. It is for a renderer's own
 * `shouldComponentUpdate`: the table itself compares by identity.
 *
 * @example columnsAreEqual([{ property: 'a' }], [{ property: 'a' }]) // true
 */
export function columnsAreEqual(a: unknown, b: unknown): boolean {
  return isEqualWith(a, b, (x, y) =>
    typeof x === 'function' && typeof y === 'function' ? true : undefined,
  );
}
