/**
 * If the focus is in an editor, gives it to the editor's cell when the editor goes, which may be
 * long after its commit. A focus that has moved elsewhere by then is left there.
 */
export function returnFocusOnClose(): void {
  const focused = globalThis.document?.activeElement;
  const cell = focused?.closest<HTMLElement>('[data-editing]');
  if (!focused || !cell || focused === cell) return;

  const observer = new MutationObserver(() => {
    if (focused.isConnected) return;
    observer.disconnect();
    if (document.activeElement === document.body) cell.focus();
  });
  observer.observe(cell, { childList: true, subtree: true });
}
