'use client';

import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { usePopup } from 'react-edit';
import { useSettings } from '../context';
import type { Point } from '../controller';
import { isRtl } from '../input/viewport';
import type { Entries, Entry } from './entries';

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

export const boxAt = ({ x, y }: Point): Box => ({ left: x, right: x, top: y, bottom: y });

interface MenuProps {
  label: string;
  /** Called once, as the menu opens. */
  getEntries(): Entries;
  anchorOf(): Box;
  /** The user has chosen an item or pressed a key, and the focus has to go back. */
  onClose(): void;
  /** The focus has gone elsewhere. */
  onLeave(): void;
}

const ITEM = '[role^=menuitem]';

/** The item that a key of the ARIA menu pattern leads to. A letter finds the next that starts with it. */
function itemAfter(key: string, items: HTMLElement[], index: number): HTMLElement | undefined {
  const onward = [...items.slice(index + 1), ...items.slice(0, index + 1)];
  if (key.length === 1)
    return onward.find(({ textContent }) =>
      textContent?.toLowerCase().startsWith(key.toLowerCase()),
    );
  return { ArrowDown: onward[0], ArrowUp: onward.at(-2), Home: items[0], End: items.at(-1) }[key];
}

function roleOf({ checked, isToggle }: Entry): string {
  if (checked === undefined) return 'menuitem';
  return isToggle ? 'menuitemcheckbox' : 'menuitemradio';
}

/** A submenu takes the place of its parent, so that it fits a phone too. */
export function Menu({ label, getEntries, anchorOf, onClose, onLeave }: MenuProps): ReactElement {
  const { labels } = useSettings();
  const [top] = useState(getEntries);
  const [level, setLevel] = useState<{ parent?: Entry; focused?: number }>({});
  const { parent } = level;
  const back: Entry = { label: labels.back };
  const entries: Entries = parent ? [...parent.entries!, '-', back] : top;
  const element = useRef<HTMLDivElement>(null);
  usePopup(element, anchorOf);
  useEffect(() => {
    const menu = element.current!;
    const first =
      menu.children[level.focused ?? -1] ??
      (level.parent && menu.querySelector('[aria-checked=true]')) ??
      menu.querySelector(`${ITEM}:not([aria-disabled])`);
    (first as HTMLElement | null)?.focus({ preventScroll: true });
  }, [level]);

  function show(next: Entry | undefined): void {
    // The item that has the focus is about to go.
    element.current!.focus({ preventScroll: true });
    setLevel(next ? { parent: next } : { focused: top.indexOf(parent!) });
  }

  function choose(chosen: Entry): void {
    if (chosen.disabled) return;
    if (chosen === back || chosen.entries) return show(chosen === back ? undefined : chosen);
    onClose();
    chosen.onSelect?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, currentTarget } = event;
    const target = event.target as HTMLElement;
    if (key === 'Enter' || key === ' ') return;
    event.preventDefault();
    event.stopPropagation();
    const inward = isRtl(currentTarget) ? 'ArrowLeft' : 'ArrowRight';
    const outward = isRtl(currentTarget) ? 'ArrowRight' : 'ArrowLeft';
    if (parent && (key === 'Escape' || key === outward)) return show(undefined);
    if (key === 'Escape' || key === 'Tab') return onClose();
    if (key === inward && target.matches('[aria-haspopup]')) return target.click();
    const all = [...currentTarget.querySelectorAll<HTMLElement>(ITEM)];
    itemAfter(key, all, all.indexOf(target))?.focus();
  }

  return (
    <div
      ref={element}
      className="grid-menu"
      role="menu"
      tabIndex={-1}
      aria-label={parent?.label ?? label}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || onLeave()
      }
    >
      {entries.map((item, place) =>
        item === '-' ? (
          <hr key={place} />
        ) : (
          <button
            key={place}
            type="button"
            role={roleOf(item)}
            tabIndex={-1}
            aria-checked={item.checked}
            aria-haspopup={item.entries && 'menu'}
            aria-disabled={item.disabled || undefined}
            onPointerMove={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
            onClick={() => choose(item)}
          >
            {item.label}
            {item.shortcut && <kbd aria-hidden>{item.shortcut}</kbd>}
          </button>
        ),
      )}
    </div>
  );
}
