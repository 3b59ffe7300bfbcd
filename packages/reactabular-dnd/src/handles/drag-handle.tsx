'use client';

import { activateOnKeys, BUTTON_KEYS } from '@rowpipe/common';
import { useLatest } from '@rowpipe/common/react';
import { useEffect, useRef, type ReactElement } from 'react';
import { announce } from '../drag/announce';
import { followKeys } from '../drag/follow-keys';
import { followPointer } from '../drag/follow-pointer';
import { handles } from '../drag/items';
import { ENGLISH } from '../drag/labels';
import type { Item } from '../drag/types';

export interface DragHandleProps extends Item {
  /** `-1` takes the handle out of the tab order. @default 0 */
  tabIndex?: number;
}

/**
 * A grip that moves the table row, header cell or list item around it.
 *
 * @example <li><DragHandle id={id} name={name} onMove={onMove} /> {name}</li>
 */
export function DragHandle(props: DragHandleProps): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const latest = useLatest(props);
  useEffect(() => void handles.set(element.current!, latest.get), [latest]);

  return (
    <span
      ref={element}
      className="drag-handle"
      role="button"
      aria-label={(props.i18n?.handle ?? ENGLISH.handle)(props.name)}
      {...activateOnKeys(
        BUTTON_KEYS,
        (event) => {
          event.stopPropagation();
          followKeys(event.currentTarget as HTMLElement);
        },
        props,
      )}
      onFocus={({ currentTarget }) => announce(currentTarget)}
      onPointerDown={(event) => {
        if (event.button !== 0 || !event.isPrimary) return;
        event.stopPropagation();
        // A virtual body keeps the row that has the focus.
        event.currentTarget.focus({ preventScroll: true });
        followPointer(event.currentTarget, event.nativeEvent);
      }}
      onClick={(event) => {
        event.stopPropagation();
        // A screen reader presses a button with a click that has no pointer.
        const { currentTarget: handle, detail } = event;
        if (detail === 0 && !handle.closest('[data-dragging]')) followKeys(handle);
      }}
    />
  );
}
