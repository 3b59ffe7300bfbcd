'use client';

import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { fitTable, widthOf } from '../dom/measure';
import { startResize, type Resize } from './resize';

export interface ResizeHandleProps {
  label: string;
  width: number | undefined;
  min: number;
  max: number;
  tabIndex: number;
  onResize(widths: Record<string, number>): void;
}

/** Pixels for a press of an arrow, and with Shift. */
const STEP = 10;
const LONG_STEP = 50;

// The header's own handlers, which sort, are for the rest of the cell.
const stop = (event: SyntheticEvent): void => event.stopPropagation();

export function ResizeHandle(props: ResizeHandleProps): ReactElement {
  const { label, width, min, max, tabIndex, onResize } = props;
  const element = useRef<HTMLSpanElement>(null);
  const drag = useRef<{ resize: Resize; x: number; width: number }>(undefined);
  const [measured, setMeasured] = useState(min);
  const limit = (wanted: number): number => Math.round(Math.max(min, Math.min(max, wanted)));
  const measure = (): void => setMeasured(Math.round(widthOf(element.current!.closest('th, td'))));
  useEffect(measure, [width]);

  function finish(resize: Resize, isKept: boolean): void {
    const table = element.current!.closest('table')!;
    drag.current = undefined;
    const widths = resize.end();
    if (isKept) onResize(widths);
    // The owner may refuse the widths. Until it has drawn, a narrower table would lose its scroll position.
    requestAnimationFrame(() => fitTable(table));
  }

  function resizeTo(choose: (resize: Resize) => number): void {
    const resize = startResize(element.current!);
    resize.show(limit(choose(resize)));
    finish(resize, true);
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || drag.current) return;
    event.stopPropagation();
    const resize = startResize(event.currentTarget);
    drag.current = { resize, x: event.clientX, width: resize.width };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ clientX }: PointerEvent): void {
    if (!drag.current) return;
    const { resize, x } = drag.current;
    drag.current.width = limit(resize.width + ((clientX - x) * resize.sign) / resize.scale);
    resize.show(drag.current.width);
  }

  function endDrag(isKept: boolean): void {
    const { current } = drag;
    if (current) finish(current.resize, isKept && current.width !== current.resize.width);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = event.shiftKey ? LONG_STEP : STEP;
    const choose = {
      ArrowRight: (resize: Resize) => resize.width + step * resize.sign,
      ArrowLeft: (resize: Resize) => resize.width - step * resize.sign,
      Home: () => min,
      End: () => max,
      Enter: (resize: Resize) => resize.contentWidth(),
    }[event.key];

    if (drag.current && event.key === 'Escape') endDrag(false);
    else if (choose && !drag.current && !event.altKey) resizeTo(choose);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <span
      ref={element}
      className="resize-handle"
      role="separator"
      tabIndex={tabIndex}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={width ?? measured}
      aria-valuemin={min}
      aria-valuemax={max}
      onFocus={measure}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => endDrag(true)}
      onLostPointerCapture={() => endDrag(false)}
      onKeyDown={onKeyDown}
      onClick={stop}
      onDoubleClick={(event) => {
        stop(event);
        resizeTo((resize) => resize.contentWidth());
      }}
    />
  );
}
