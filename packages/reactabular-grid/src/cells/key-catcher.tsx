'use client';

import { useState, type ReactElement, type SyntheticEvent } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import { openEditor } from '../input/editing';

interface KeyCatcherProps {
  column: PreparedColumn;
  /** The cell's text. */
  text: string;
  description: string | undefined;
}

/**
 * Holds the focus of an editable cell, unseen, and opens the editor with what is typed. An IME
 * works only in an input, so with the focus on the cell itself, its first key would be lost.
 */
export function KeyCatcher({ column, text, description }: KeyCatcherProps): ReactElement {
  const grid = useController();
  const [isComposing, setComposing] = useState(false);

  function open({ currentTarget }: SyntheticEvent<HTMLInputElement>): void {
    if (currentTarget.value !== '') openEditor(grid, { initialText: currentTarget.value });
  }

  return (
    <input
      className="grid-catcher"
      data-composing={isComposing || undefined}
      aria-label={`${column.name}: ${text}`}
      title={description}
      autoComplete="off"
      // A tap on a cell must not bring up the keyboard. The next tap opens the editor, which does.
      inputMode={globalThis.matchMedia?.('(pointer: coarse)').matches ? 'none' : undefined}
      onInput={(event) => event.nativeEvent.isComposing || open(event)}
      onCompositionStart={() => setComposing(true)}
      onCompositionEnd={(event) => {
        setComposing(false);
        open(event);
      }}
    />
  );
}
