/** Prints a warning, in development only. Callers warn once a call, never once a row. */
export function warn(caller: string, message: string): void {
  try {
    if (process.env.NODE_ENV === 'production') return;
  } catch {
    // A page with no bundler has no `process`, and counts as development.
  }
  console.warn(`${caller}: ${message}`);
}
