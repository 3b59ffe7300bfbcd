'use client';

import { useContext, type ReactElement } from 'react';
import { IconsContext } from '../context';

/** Strokes on a square of 20. */
const PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  add: 'M10 4v12M4 10h12',
  // A magnifying glass over lines of text.
  find: 'M3 4h14M3 9h3.5M3 14h3.5M13 8a3.3 3.3 0 1 0 0 6.6A3.3 3.3 0 0 0 13 8m2.5 5.8L18 16.5',
  columns: 'M3 4h14v12H3zm4.7 0v12m4.6-12v12',
  export: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  close: 'm5 5 10 10M15 5 5 15',
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M13 13l4 4',
  menu: 'M10 4.6v.8M10 9.6v.8M10 14.6v.8',
  filtered: 'M4 5h12l-4.5 5.5V15l-3 1.5v-6z',
  more: 'M4.6 10h.8M9.6 10h.8M14.6 10h.8',
  expandAll: 'm6 7.5 4-4 4 4m-8 5 4 4 4-4',
  collapseAll: 'm6 3.5 4 4 4-4m-8 13 4-4 4 4',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactElement {
  const own = useContext(IconsContext)?.[name];
  if (own !== undefined) {
    return (
      <span className="grid-icon" aria-hidden>
        {own}
      </span>
    );
  }
  return (
    <svg className="grid-icon" data-icon={name} viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
