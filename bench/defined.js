/**
 * For a value that has to be there, where the types cannot tell. Keep it out of timed code.
 *
 * @template Value
 * @param {Value} value
 */
export function defined(value) {
  if (value == null) throw new Error(`Expected a value, and got ${value}.`);
  return value;
}
