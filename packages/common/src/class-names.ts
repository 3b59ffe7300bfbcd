/** Joins the names that are given, and skips the rest. */
export function joinClassNames(...names: unknown[]): string {
  return names.filter(Boolean).join(' ');
}
