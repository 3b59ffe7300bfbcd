/** Freezes plain data all the way down, so that any change to it throws. */
export function deepFreeze<Value>(value: Value): Value {
  const pending: unknown[] = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null || Object.isFrozen(next)) continue;
    // A RegExp writes its own lastIndex.
    if (next instanceof RegExp) continue;
    for (const child of Object.values(Object.freeze(next))) pending.push(child);
  }
  return value;
}
