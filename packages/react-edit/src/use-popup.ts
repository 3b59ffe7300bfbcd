'use client';

import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import type { RefObject } from 'react';

type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

const MARGIN = 4;

function place(popup: HTMLElement, anchor: Box): void {
  const { clientWidth, clientHeight } = popup.ownerDocument.documentElement;
  const { style } = popup;
  const above = anchor.top - MARGIN;
  const below = clientHeight - anchor.bottom - MARGIN;
  style.setProperty('--anchor-width', `${anchor.right - anchor.left}px`);
  // Measured with all the room that there is, so that its last place does not decide the next.
  style.setProperty('--room', `${Math.max(above, below)}px`);
  style.left = '0';
  const { offsetWidth: width, offsetHeight: height } = popup;

  const start = getComputedStyle(popup).direction === 'rtl' ? anchor.right - width : anchor.left;
  const top = height > below && above > below ? anchor.top - height : anchor.bottom;
  style.left = `${Math.max(MARGIN, Math.min(start, clientWidth - width - MARGIN))}px`;
  style.top = `${Math.max(MARGIN, Math.min(top, clientHeight - height - MARGIN))}px`;
}

/**
 * Shows an element in the top layer, where nothing clips it, under an anchor or else above it. It
 * stays where it is in the document, so focus, events and styles work as usual.
 */
export function usePopup(
  element: RefObject<HTMLElement | null>,
  anchorOf: (popup: HTMLElement) => Box,
): void {
  useBrowserLayoutEffect(() => {
    const popup = element.current!;
    Object.assign(popup.style, { position: 'fixed', right: 'auto', bottom: 'auto', margin: '0' });
    if (!popup.hasAttribute('popover') && typeof popup.showPopover === 'function') {
      popup.setAttribute('popover', 'manual');
      popup.showPopover();
    }

    function follow(event?: Event): void {
      if (!(event?.target instanceof Node && popup.contains(event.target)))
        place(popup, anchorOf(popup));
    }
    follow();
    addEventListener('scroll', follow, { capture: true, passive: true });
    addEventListener('resize', follow);
    // Content that loads later may need another place.
    const sizes =
      typeof ResizeObserver === 'function' ? new ResizeObserver(() => follow()) : undefined;
    sizes?.observe(popup, { box: 'border-box' });
    return () => {
      sizes?.disconnect();
      removeEventListener('scroll', follow, { capture: true });
      removeEventListener('resize', follow);
    };
  });
}
