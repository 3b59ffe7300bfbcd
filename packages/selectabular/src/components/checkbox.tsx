'use client';

import { useEffect, useRef, type ReactElement } from 'react';
import type { Checked } from '../selection/selection-state';

interface CheckboxProps {
  label: string;
  checked: Checked;
  disabled: boolean;
  onToggle(withShift: boolean): void;
}

export function Checkbox({ label, checked, disabled, onToggle }: CheckboxProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  // HTML has no attribute for this state, and a click clears it, so it is set after each render.
  useEffect(() => {
    input.current!.indeterminate = checked === 'mixed';
  });

  return (
    <input
      ref={input}
      type="checkbox"
      aria-label={label}
      checked={checked === true}
      disabled={disabled}
      // React's change event for a checkbox is its click, which Space also sends.
      onChange={({ nativeEvent }) => onToggle((nativeEvent as MouseEvent).shiftKey)}
      // The row's own click handler is for the rest of the row.
      onClick={(event) => event.stopPropagation()}
    />
  );
}
