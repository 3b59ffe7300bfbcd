'use client';

import { dayOf, wallClockOf, type ColumnType, type Parsed } from '@rowpipe/common';
import type { ReactElement } from 'react';

/** For each type that the browser has a picker for: its input's type, and a value as that input takes it. */
const PICKERS: Partial<
  Record<ColumnType, [string, (value: unknown, timeZone?: string) => string | undefined]>
> = {
  date: ['date', dayOf],
  datetime: ['datetime-local', (value, timeZone) => wallClockOf(value, timeZone)?.slice(0, 16)],
  time: ['time', (value) => /^\d\d:\d\d/.exec(String(value))?.[0]],
  color: ['color', (value) => /^#[\da-f]{6}$/i.exec(String(value))?.[0] ?? '#000000'],
};

export const hasPicker = (type: ColumnType): boolean => type in PICKERS;

export function openPicker(frame: Element | null): void {
  try {
    frame?.querySelector<HTMLInputElement>('.editor-picker input')?.showPicker();
  } catch {
    // A browser may refuse, as in a frame of another origin. The text still works.
  }
}

interface PickerProps {
  type: ColumnType;
  label: string;
  /** What the text stands for. */
  current: Parsed;
  timeZone: string | undefined;
  onPick(value: string): void;
}

/** The browser's own picker, which opens in the top layer, behind a small button. */
export function Picker({ type, label, current, timeZone, onPick }: PickerProps): ReactElement {
  const [inputType, toInput] = PICKERS[type]!;
  const value = toInput(current.$type === 'Valid' ? current.value : undefined, timeZone) ?? '';
  return (
    <span className="editor-picker" data-type={type}>
      <input
        type={inputType}
        tabIndex={-1}
        aria-hidden
        value={value}
        onChange={({ target }) => onPick(target.value)}
      />
      <button
        type="button"
        tabIndex={-1}
        aria-label={label}
        style={type === 'color' ? { color: value } : undefined}
        onMouseDown={(event) => event.preventDefault()}
        onClick={({ currentTarget }) => openPicker(currentTarget.parentElement)}
      />
    </span>
  );
}
