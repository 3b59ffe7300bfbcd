import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

const EVENTS = ['keydown', 'keyup', 'input', 'change', 'pointerdown'] as const;

/**
 * The key that opens an editor is still down when the editor takes the focus. Its repeats and its
 * release would reach the editor, and one that commits on Enter would close at once.
 */
export function ignoreOpeningKey({ key, currentTarget }: ReactKeyboardEvent): void {
  const page = currentTarget.ownerDocument;

  function watch(event: Event): void {
    const { type, repeat, key: pressed } = event as KeyboardEvent;
    const isRepeat = type === 'keydown' && repeat;
    if (pressed === key && (isRepeat || type === 'keyup')) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (!isRepeat) for (const name of EVENTS) page.removeEventListener(name, watch, true);
  }

  for (const name of EVENTS) page.addEventListener(name, watch, true);
}
