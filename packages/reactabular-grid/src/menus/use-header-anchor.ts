'use client';

import { useRef } from 'react';
import { useController } from '../context';
import { boxAt, type Box } from './menu';

/** Returns the function that finds a column's header. If that is scrolled away and no longer drawn, its last place stands. */
export function useHeaderAnchor(columnId: string): () => Box {
  const grid = useController();
  const last = useRef(boxAt({ x: 0, y: 0 }));
  return () => {
    const index = grid.view.columns.findIndex(({ id }) => id === columnId);
    const header = grid.frame.current!.querySelector(`th[data-column-index="${index}"]`);
    last.current = header?.getBoundingClientRect() ?? last.current;
    return last.current;
  };
}
