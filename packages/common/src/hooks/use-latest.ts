'use client';

import { useInsertionEffect, useState } from 'react';

export interface Latest<Value> {
  get(): Value;
  /** Holds until the next render is committed. */
  set(value: Value): void;
}

function box<Value>(held: Value): Latest<Value> {
  return {
    get: () => held,
    set(value) {
      held = value;
    },
  };
}

/** The value of the last committed render, for handlers and effects that must not change with it. */
export function useLatest<Value>(value: Value): Latest<Value> {
  const [latest] = useState(() => box(value));
  // This runs before the layout effects of children, which may call such a handler.
  useInsertionEffect(() => latest.set(value));
  return latest;
}
