import type { Match } from '../types';

/** Puts matches in order, and joins those that overlap or touch. */
export function mergeMatches(found: readonly Match[]): Match[] {
  const merged: Match[] = [];
  for (const { startIndex, length } of [...found].sort((a, b) => a.startIndex - b.startIndex)) {
    const last = merged.at(-1);
    if (last && startIndex <= last.startIndex + last.length) {
      last.length = Math.max(last.length, startIndex + length - last.startIndex);
    } else {
      merged.push({ startIndex, length });
    }
  }
  return merged;
}
