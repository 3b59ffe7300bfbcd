'use client';

import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { usePopup } from 'react-edit';
import { useController, useSettings } from '../context';
import type { MenuItem } from '../props';
import { menuItems } from './menu-items';

/** The item that a key of the ARIA menu pattern leads to. A letter finds the next that starts with it. */
function itemAfter(key: string, items: HTMLElement[], index: number): HTMLElement | undefined {
  const onward = [...items.slice(index + 1), ...items.slice(0, index + 1)];
  if (key.length === 1)
    return onward.find(({ textContent }) =>
      textContent?.toLowerCase().startsWith(key.toLowerCase()),
    );
  return { ArrowDown: onward[0], ArrowUp: onward.at(-2), Home: items[0], End: items.at(-1) }[key];
}

export function ContextMenu({ x, y }: { x: number; y: number }): ReactElement {
  const grid = useController();
  const { labels } = useSettings();
  const [items] = useState(() => menuItems(grid));
  const element = useRef<HTMLDivElement>(null);
  usePopup(element, () => ({ left: x, right: x, top: y, bottom: y }));
  useEffect(
    () =>
      element
        .current!.querySelector<HTMLElement>('[role=menuitem]:not([aria-disabled])')
        ?.focus({ preventScroll: true }),
    [],
  );

  function close(chosen?: MenuItem): void {
    grid.panels.set({ menu: undefined });
    grid.focus.request();
    chosen?.onSelect();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, currentTarget, target } = event;
    if (key === 'Enter' || key === ' ') return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Escape' || key === 'Tab') return close();
    const all = [...currentTarget.querySelectorAll<HTMLElement>('[role=menuitem]')];
    itemAfter(key, all, all.indexOf(target as HTMLElement))?.focus();
  }

  return (
    <div
      ref={element}
      className="grid-menu"
      role="menu"
      tabIndex={-1}
      aria-label={labels.menu}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || grid.panels.set({ menu: undefined })
      }
    >
      {items.map((item, place) =>
        item === '-' ? (
          <hr key={place} />
        ) : (
          <button
            key={place}
            type="button"
            role="menuitem"
            tabIndex={-1}
            aria-disabled={item.disabled || undefined}
            onPointerMove={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
            onClick={() => item.disabled || close(item)}
          >
            {item.label}
            {item.shortcut && <kbd aria-hidden>{item.shortcut}</kbd>}
          </button>
        ),
      )}
    </div>
  );
}
