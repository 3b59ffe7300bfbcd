'use client';

import { useEffect, type ReactElement, type ReactNode } from 'react';

export interface ByArrowKeysOptions {
  rows: readonly unknown[];
  /** The keys do nothing while this is negative or missing. */
  selectedRowIndex?: number;
  onSelectRow(selectedRowIndex: number): void;
}

export function ArrowKeys(props: ByArrowKeysOptions & { children: ReactNode }): ReactElement {
  const { rows, selectedRowIndex = -1, onSelectRow, children } = props;

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (selectedRowIndex < 0 || event.defaultPrevented) return;
      const isUp = (event.key === 'ArrowUp' || event.keyCode === 38) && selectedRowIndex > 0;
      const isDown =
        (event.key === 'ArrowDown' || event.keyCode === 40) && selectedRowIndex < rows.length - 1;
      if (!isUp && !isDown) return;
      event.preventDefault();
      onSelectRow(selectedRowIndex + (isUp ? -1 : 1));
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [rows, selectedRowIndex, onSelectRow]);

  return <div>{children}</div>;
}
