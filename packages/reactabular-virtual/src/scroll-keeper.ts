import { Component, type ReactNode, type RefObject } from 'react';
import { readScrollArea } from './dom/scroll-area';

interface ScrollKeeperProps {
  body: RefObject<Element | null>;
  rows: unknown;
  children: ReactNode;
}

interface BeforeUpdate {
  focused: Element;
  scroller: Element;
  top: number;
}

/**
 * Chromium lays the page out when the focused element is removed. If React has removed the old rows by then and
 * not yet added the new ones, a view near the end is pushed up. Only a class can read the page just before that.
 */
export class ScrollKeeper extends Component<ScrollKeeperProps> {
  override getSnapshotBeforeUpdate({ rows }: ScrollKeeperProps): BeforeUpdate | null {
    const body = this.props.body.current;
    const focused = body?.ownerDocument.activeElement;
    if (rows === this.props.rows || !focused || !body.contains(focused)) return null;
    const scroller = readScrollArea(body).element;
    return { focused, scroller, top: scroller.scrollTop };
  }

  override componentDidUpdate(_props: unknown, _state: unknown, before: BeforeUpdate | null): void {
    if (before && !before.focused.isConnected && before.scroller.scrollTop < before.top)
      before.scroller.scrollTo({ top: before.top, behavior: 'instant' });
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
