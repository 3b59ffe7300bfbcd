const SLOTS: Record<string, RegExp> = { '#': /\d/, A: /\p{L}/u, '*': /\S/u };
const SIGNIFICANT = /[\p{L}\p{N}]/u;

export interface Masked {
  /** As much as fits, with the mask's own characters between. */
  text: string;
  /** Every slot is filled, and nothing is left over. */
  isComplete: boolean;
  /** Nothing was left over. */
  fits: boolean;
}

function fill(tokens: string[], typed: string[], takesLiterals: boolean): Masked {
  let text = '';
  let waiting = '';
  let next = 0;
  let open = 0;
  let isAtLiteral = false;
  for (const token of tokens) {
    const slot = SLOTS[token];
    const literal = token.replace(/^\\(?=.)/, '');
    // Another separator may stand for the mask's own, but none elsewhere: 123.4 is not 12.34.
    const isPassed = (character: string): boolean =>
      isAtLiteral ? !SIGNIFICANT.test(character) : /[ ()]/.test(character);
    while (
      slot &&
      open === 0 &&
      next < typed.length &&
      !slot.test(typed[next]!) &&
      isPassed(typed[next]!)
    )
      next++;
    isAtLiteral = !slot;
    const isTaken = slot
      ? open === 0 && slot.test(typed[next] ?? '')
      : open === 0 && typed[next] === literal && (takesLiterals || !SIGNIFICANT.test(literal));
    if (isTaken) [text, waiting] = [text + waiting + typed[next++], ''];
    else if (slot) open++;
    else waiting += literal;
  }
  const fits = !typed
    .slice(next)
    .some((character) => (open > 0 ? /[^ ()]/ : SIGNIFICANT).test(character));
  return { text: open === 0 ? text + waiting : text, isComplete: fits && open === 0, fits };
}

/** Lays text into a mask, where `#` is a digit, `A` a letter, `*` any character, and `\` escapes one. */
export function applyMask(mask: string, text: string): Masked {
  const tokens = mask.match(/\\?./gsu) ?? [];
  const typed = [...text.trimStart()];
  const withLiterals = fill(tokens, typed, true);
  // `+49 ###` takes 491 as well as +49 491.
  const without = fill(tokens, typed, false);
  return without.fits && !mask.startsWith(typed[0] ?? '') ? without : withLiterals;
}
