'use client';

import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Item } from './items';

interface ItemListProps {
  items: readonly Item[];
  locale: string | undefined;
  isTicked(item: Item): boolean;
  onToggle(item: Item): void;
}

/** In pixels. */
const LINE_HEIGHT = 28;
const LINES_IN_VIEW = 8;
/** How many lines are drawn beyond each edge. */
const OVERSCAN = 12;

/** Checkboxes, of which only those in view are drawn. They are one tab stop, and the arrows move among them. */
export function ItemList({ items, locale, isTicked, onToggle }: ItemListProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [focused, setFocused] = useState(0);
  const wantsFocus = useRef(false);
  const active = Math.min(focused, items.length - 1);

  useBrowserLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    const box = element.current!.querySelector<HTMLElement>('[tabindex="0"]')!;
    box.focus({ preventScroll: true });
    box.closest('li')!.scrollIntoView?.({ block: 'nearest' });
  });

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      PageDown: active + LINES_IN_VIEW,
      PageUp: active - LINES_IN_VIEW,
      Home: 0,
      End: items.length - 1,
    }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(items.length - 1, wanted));
    wantsFocus.current = next !== active;
    setFocused(next);
  }

  const first = Math.max(0, top - OVERSCAN);
  const end = Math.min(items.length, top + LINES_IN_VIEW + OVERSCAN);
  const inView = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
  // The line with the focus stays, wherever the list is scrolled to.
  const drawn = [...new Set([...inView, active])]
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);

  return (
    <div
      ref={element}
      className="filter-list"
      style={{ maxHeight: LINES_IN_VIEW * LINE_HEIGHT }}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / LINE_HEIGHT))}
    >
      <ul style={{ height: items.length * LINE_HEIGHT }} onKeyDown={onKeyDown}>
        {drawn.map((index) => {
          const item = items[index]!;
          return (
            <li
              key={item.key}
              aria-setsize={items.length}
              aria-posinset={index + 1}
              style={{ top: index * LINE_HEIGHT, height: LINE_HEIGHT }}
            >
              <label title={item.label}>
                <input
                  type="checkbox"
                  tabIndex={index === active ? 0 : -1}
                  checked={isTicked(item)}
                  onFocus={() => setFocused(index)}
                  onChange={() => onToggle(item)}
                />
                <bdi>{item.label}</bdi>{' '}
                {item.count !== undefined && (
                  <span className="filter-count">{item.count.toLocaleString(locale)}</span>
                )}
              </label>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
