'use client';

import { useRef, type ReactElement, type ReactNode } from 'react';
import type { Draft } from './use-draft';
import { usePopup } from '../use-popup';

interface PopupProps {
  children?: ReactNode;
  /** Lies over the cell, and not under it. */
  isOver?: boolean;
  draft: Pick<Draft<never>, 'message' | 'messageId'>;
}

/** What an editor shows outside its cell: the reason for a refusal, and any list or larger field. */
export function Popup({ children, isOver, draft }: PopupProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  usePopup(element, (popup) => {
    const { left, right, top, bottom } = (
      popup.closest('[data-editing]') ?? popup.parentElement!
    ).getBoundingClientRect();
    return isOver ? { left, right, top: bottom, bottom: top } : { left, right, top, bottom };
  });

  return (
    <div
      ref={element}
      className="editor-popup"
      // A press must leave the focus in the field.
      onMouseDown={(event) =>
        (event.target as Element).localName === 'textarea' || event.preventDefault()
      }
    >
      {draft.message !== undefined && (
        <div id={draft.messageId} className="editor-message" role="alert">
          {draft.message}
        </div>
      )}
      {children}
    </div>
  );
}
