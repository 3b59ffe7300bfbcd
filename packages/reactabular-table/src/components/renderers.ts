import type { ElementType } from 'react';

/** A tag name or a component. */
export type Renderer = ElementType;

export interface SectionRenderers {
  wrapper: Renderer;
  row: Renderer;
  cell: Renderer;
}

/** Replacements for the table's elements. */
export interface Renderers {
  table?: Renderer;
  header?: Partial<SectionRenderers>;
  body?: Partial<SectionRenderers>;
  footer?: Partial<SectionRenderers>;
}

export interface AllRenderers {
  table: Renderer;
  header: SectionRenderers;
  body: SectionRenderers;
  footer: SectionRenderers;
}

function completeSection(
  given: Partial<SectionRenderers> | undefined,
  wrapper: Renderer,
  cell: Renderer,
): SectionRenderers {
  return { wrapper: given?.wrapper || wrapper, row: given?.row || 'tr', cell: given?.cell || cell };
}

/** Fills in the default tags, also for `false`, which `condition && Component` leaves. */
export function completeRenderers(
  renderers: Renderers | undefined,
  components: Renderers | undefined,
): AllRenderers {
  const given = components || renderers;
  return {
    table: components?.table || renderers?.table || 'table',
    header: completeSection(given?.header, 'thead', 'th'),
    body: completeSection(given?.body, 'tbody', 'td'),
    footer: completeSection(given?.footer, 'tfoot', 'td'),
  };
}
