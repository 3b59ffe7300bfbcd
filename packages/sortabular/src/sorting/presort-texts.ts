/** Digits get a weight for each pair of a digit and how many are left in its number, up to this many. */
const LONGEST_NUMBER = 9;

const isDigit = (unit: number): boolean => unit >= 48 && unit <= 57;

/** Numbers each character that occurs by its letter in the locale's alphabet, accents and case aside. */
function weighCharacters(
  texts: readonly string[],
  compareLetters: (a: string, b: string) => number,
): [Uint32Array, base: number] {
  const weights = new Uint32Array(0x10000);
  for (const text of texts) {
    for (let index = 0; index < text.length; index++) weights[text.charCodeAt(index)] = 1;
  }
  const characters: string[] = [];
  weights.forEach((occurs, unit) => occurs && characters.push(String.fromCharCode(unit)));

  let weight = 0;
  characters.sort(compareLetters).forEach((character, index) => {
    const before = characters[index - 1];
    if (!before || compareLetters(before, character)) weight++;
    weights[character.charCodeAt(0)] = weight;
    if (isDigit(character.charCodeAt(0)) && !isDigit(characters[index + 1]?.charCodeAt(0) ?? 0))
      weight += 10 * LONGEST_NUMBER;
  });
  return [weights, weight + 1];
}

/**
 * Puts the places of `texts` in nearly the collator's order, with native sorts of numbers made from
 * a few characters at a time. The collator is slow, and on a nearly sorted list it is called about
 * once for each text instead of twenty times. It has the last word, so the order stays exact.
 */
export function presortTexts(
  texts: readonly string[],
  compareLetters: (a: string, b: string) => number,
  isNumeric: boolean,
): number[] {
  const [weights, base] = weighCharacters(texts, compareLetters);
  const size = 2 ** Math.ceil(Math.log2(texts.length));
  // A key is some weights followed by the text's place, all within a double's 53 bits.
  const width = Math.floor(Math.log(2 ** 53 / size) / Math.log(base));
  const keys = new Float64Array(texts.length).map((_, place) => place);

  function weightAt(text: string, index: number): number {
    if (index >= text.length) return 0;
    const unit = text.charCodeAt(index);
    let end = index;
    while (isNumeric && end - index < LONGEST_NUMBER && isDigit(text.charCodeAt(end))) end++;
    return weights[unit]! + (end > index ? 10 * (end - index - 1) : 0);
  }

  const pending = [0, keys.length, 0];
  while (pending.length > 0) {
    const [start, end, depth] = pending.splice(-3) as [number, number, number];
    for (let index = start; index < end; index++) {
      const place = keys[index]! % size;
      let key = 0;
      for (let step = 0; step < width; step++)
        key = key * base + weightAt(texts[place]!, depth + step);
      keys[index] = key * size + place;
    }
    keys.subarray(start, end).sort();

    for (let first = start, index = start + 1; index <= end; index++) {
      const key = Math.floor(keys[first]! / size);
      if (index < end && Math.floor(keys[index]! / size) === key) continue;
      // A key that ends in 0 is from texts that have ended.
      if (index - first > 1 && key % base > 0) pending.push(first, index, depth + width);
      first = index;
    }
  }
  return Array.from(keys, (key) => key % size);
}
