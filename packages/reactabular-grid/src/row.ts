/** A row, as the grid's own code sees it. Only `Grid` itself is generic. */
export type Row = Record<string, unknown>;

export const formatCount = (count: number, locale: string | undefined): string =>
  count.toLocaleString(locale);

export const messageOf = (error: unknown): string =>
  typeof error === 'string' ? error : String((error as Error | undefined)?.message ?? '');
