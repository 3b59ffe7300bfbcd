'use client';

import type { RowSource } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useRef, useState } from 'react';
import { haveSameItems, useEqual } from '../use-equal';

const isSameKey = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) && haveSameItems(a, b);

/**
 * A number that grows when the table is given another source. An inline function is new on every
 * render and yet the same source, so a new one counts only if it is still there a render later.
 */
export function useSourceVersion<Row>(source: RowSource<Row> | undefined): number {
  const identity = useEqual(source?.key ?? source, isSameKey);
  const [{ version }, setState] = useState({ version: 0 });
  const last = useRef({ identity, isNew: false });

  useBrowserLayoutEffect(() => {
    const isNew = identity !== last.current.identity;
    if (isNew !== last.current.isNew)
      setState((state) => ({ version: state.version + Number(!isNew) }));
    last.current = { identity, isNew };
  });
  return version;
}
