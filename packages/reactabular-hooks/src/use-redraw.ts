'use client';

import { useReducer } from 'react';

/** Returns a function that renders the component again. It stays the same function. */
export function useRedraw(): () => void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  return redraw;
}
