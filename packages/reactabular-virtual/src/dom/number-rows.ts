function setAttribute(element: Element, name: string, value: number): void {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The rows of the sections on one side of the body, in page order. */
function rowsBeside(body: Element, side: 'before' | 'after'): Element[] {
  const sections = [...(body.parentElement?.children ?? [])];
  const place = sections.indexOf(body);
  return (side === 'before' ? sections.slice(0, place) : sections.slice(place + 1)).flatMap(
    (section) => [...section.querySelectorAll(':scope > tr, :scope > [role="row"]')],
  );
}

export const countRowsAbove = (body: Element): number => rowsBeside(body, 'before').length;

/**
 * Tells screen readers the table's true size, and the places of its header and footer rows. Those
 * elements belong to other components, so this sets their attributes, and returns how to undo it.
 */
export function numberRows(body: Element, total: number, loaded: number): () => void {
  const table = body.parentElement!;
  const above = rowsBeside(body, 'before');
  const below = rowsBeside(body, 'after');
  setAttribute(table, 'aria-rowcount', total < 0 ? -1 : above.length + total + below.length);
  above.forEach((row, place) => setAttribute(row, 'aria-rowindex', place + 1));
  below.forEach((row, place) =>
    setAttribute(row, 'aria-rowindex', above.length + Math.max(total, loaded) + place + 1),
  );

  return () => {
    table.removeAttribute('aria-rowcount');
    for (const row of [...above, ...below]) row.removeAttribute('aria-rowindex');
  };
}
