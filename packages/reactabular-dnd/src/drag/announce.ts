const ATTRIBUTE = 'data-rowpipe-announcer';

/**
 * Has screen readers say a text. They hear only a region that was on the page before, so call it
 * with no text ahead of time. A modal dialog silences all outside it, and so has a region of its own.
 */
export function announce(near: Element, text?: string): void {
  const host = near.closest('dialog, [aria-modal="true"]') ?? near.ownerDocument.body;
  let region = host.querySelector<HTMLElement>(`:scope > [${ATTRIBUTE}]`);
  if (!region) {
    region = host.appendChild(near.ownerDocument.createElement('div'));
    region.setAttribute(ATTRIBUTE, '');
    region.setAttribute('aria-live', 'assertive');
    region.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  }
  if (text !== undefined) region.textContent = text;
}
