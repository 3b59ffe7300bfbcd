/** What one column asks of the table's width, in pixels. */
export interface Claim {
  wanted: number;
  /** Room that would show more of its text. */
  full: number;
  max: number;
  /** The width that the user has given it. */
  chosen?: number;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Hands out whole pixels in proportion to the weights, and never past a limit. */
function grow(widths: number[], limits: number[], weights: number[], room: number): void {
  for (let spare = room - sum(widths); spare >= 1; spare = room - sum(widths)) {
    const open = [...widths.keys()].filter((index) => widths[index]! < limits[index]!);
    const total = sum(open.map((index) => weights[index]!));
    if (!(total > 0)) return;
    let left = Math.floor(spare);
    for (const index of open) {
      const share = Math.min(left, Math.ceil((spare * weights[index]!) / total));
      const width = Math.min(limits[index]!, widths[index]! + share);
      left -= width - widths[index]!;
      widths[index] = width;
    }
  }
}

/** Each column's width. Spare room goes first to the columns whose text is cut, and then to all that can grow. */
export function shareRoom(claims: readonly Claim[], room: number): number[] {
  const widths = claims.map(({ wanted }) => wanted);
  const fulls = claims.map(({ wanted, full, max }) => Math.max(wanted, Math.min(full, max)));
  grow(
    widths,
    fulls,
    fulls.map((full, index) => full - widths[index]!),
    room,
  );
  grow(
    widths,
    claims.map(({ max }) => max),
    [...widths],
    room,
  );

  // The shares ignore what the user has done, or a dragged edge would jump when it is let go.
  const shown = claims.map(({ chosen }, index) => chosen ?? widths[index]!);
  const last = claims.findLastIndex(
    ({ wanted, max, chosen }) => chosen !== undefined || max > wanted,
  );
  const claim = claims[last];
  if (claim && claim.chosen === undefined)
    shown[last] = Math.max(claim.wanted, Math.min(claim.max, shown[last]! + room - sum(shown)));
  return shown;
}
