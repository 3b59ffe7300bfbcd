import type { KeyboardEvent } from 'react';

export type KeyHandler = (event: KeyboardEvent) => void;

export type KeyboardProps = { tabIndex: number; onKeyDown: KeyHandler };

// Registered, because each package's build has its own copy of this file.
const OURS = Symbol.for('rowpipe.keyHandler');

/**
 * Keyboard support that we add to a cell must not displace the user's own. `own` runs first and
 * can cancel `handler` with `preventDefault()`. The result is marked, so that merging a cell's
 * props can do the same for handlers that a transform never sees.
 */
export function addKeyHandler(own: unknown, handler: KeyHandler): KeyHandler {
  const both: KeyHandler = (event) => {
    if (typeof own === 'function') own(event);
    if (!event.defaultPrevented) handler(event);
  };
  return Object.assign(both, { [OURS]: true });
}

export function isAddedKeyHandler(value: unknown): value is KeyHandler {
  return typeof value === 'function' && OURS in value;
}

/** Props that put an element in the tab order and run `activate` when one of `keys` is pressed. */
export function activateOnKeys(
  keys: readonly string[],
  activate: KeyHandler,
  own?: { tabIndex?: unknown; onKeyDown?: unknown },
): KeyboardProps {
  return {
    tabIndex: (own?.tabIndex as number | undefined) ?? 0,
    onKeyDown: addKeyHandler(own?.onKeyDown, (event) => {
      // Keys pressed in a control inside the element belong to that control.
      if (event.target !== event.currentTarget || !keys.includes(event.key)) return;
      event.preventDefault();
      if (!event.repeat) activate(event);
    }),
  };
}

/** The keys that press a button. */
export const BUTTON_KEYS: readonly string[] = ['Enter', ' '];
