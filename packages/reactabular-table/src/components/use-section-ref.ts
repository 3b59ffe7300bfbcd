'use client';

import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react';

/** What a ref on `Header`, `Body` or `Footer` holds. */
export interface SectionHandle {
  /** The section's element, or whatever a custom wrapper gives for a ref. */
  getRef(): HTMLTableSectionElement | null;
  /** The same as `getRef()`, for code that reads the field of Reactabular's classes. */
  readonly ref?: HTMLTableSectionElement | null;
}

/** The ref for a section's wrapper, if one is wanted: React 18 warns of a ref on a function. */
export function useSectionRef(
  forwarded: ForwardedRef<SectionHandle>,
): RefObject<HTMLTableSectionElement | null> | undefined {
  const wrapper = useRef<HTMLTableSectionElement>(null);
  useImperativeHandle(
    forwarded,
    () => ({
      getRef: () => wrapper.current,
      get ref() {
        return wrapper.current;
      },
    }),
    [],
  );
  return forwarded ? wrapper : undefined;
}
