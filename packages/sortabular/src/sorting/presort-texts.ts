import { CHEAP_STEP_SIZE, inSteps, type Work } from '@rowpipe/common';

type Compare = (a: string, b: string) => number;

/** Texts that agree on this many characters are left to the collator. */
const MAX_LENGTH = 48;

/** A digit weighs this much more for each digit after it, so that longer numbers come later. */
const DIGIT_STEP = 10;
const NUMBER_ROOM = 10 * DIGIT_STEP;

/** Copies the texts' characters into one buffer, each text ended by a 0, and notes where they start. */
function* copyUnits(
  places: number[],
  texts: readonly string[],
  starts: Uint32Array,
  characters: string[],
): Work<Uint16Array> {
  const units = new Uint16Array(places.length * (MAX_LENGTH + 1));
  const isSeen = new Uint8Array(0x10000);
  let size = 0;
  yield* inSteps(places.length, (from, to) => {
    let end = size;
    for (let next = from; next < to; next++) {
      const text = texts[places[next]!]!;
      starts[places[next]!] = end;
      for (let index = 0; index < text.length && index < MAX_LENGTH; index++) {
        const unit = text.charCodeAt(index);
        units[end++] = unit;
        if (!isSeen[unit]) characters.push(text[index]!);
        isSeen[unit] = 1;
      }
      end++;
    }
    size = end;
  });
  return units.subarray(0, size);
}

/** Replaces each character by its letter's place in the locale's alphabet, accents and case aside. */
function* weigh(
  units: Uint16Array,
  characters: string[],
  compareLetters: Compare,
  isNumeric: boolean,
): Work {
  const weights = new Uint16Array(0x10000);
  let weight = 1;
  let before = '';
  for (const character of characters.sort(compareLetters)) {
    if (compareLetters(before, character))
      weight += /\d/.test(before) && /\D/.test(character) ? NUMBER_ROOM : 1;
    weights[character.charCodeAt(0)] = weight;
    before = character;
  }
  weights[0] = 0;

  let extra = 0;
  const weighFromEnd = (from: number, to: number): void => {
    for (let index = units.length - 1 - from; index >= units.length - to; index--) {
      const unit = units[index]!;
      const isDigit = isNumeric && unit >= 48 && unit <= 57;
      units[index] = weights[unit]! + (isDigit ? extra : 0);
      extra = isDigit ? Math.min(extra + DIGIT_STEP, NUMBER_ROOM - DIGIT_STEP) : 0;
    }
  };
  yield* inSteps(units.length, weighFromEnd, CHEAP_STEP_SIZE);
}

/** A three-way quicksort on two weights at a time, which moves on to the next two among equals. */
function* sortByWeights(places: number[], weights: Uint16Array, starts: Uint32Array): Work {
  const keys = new Int32Array(places.length);
  // A range's start and end, and the depth at which to read its keys. Negative if they are read.
  const pending = [0, places.length, 0];

  /** Splits the next range around a pivot, and returns its size. */
  function splitNext(): number {
    let depth = pending.pop()!;
    const end = pending.pop()!;
    const start = pending.pop()!;
    if (depth < 0) depth = ~depth;
    else {
      for (let index = start; index < end; index++) {
        const at = starts[places[index]!]! + depth;
        keys[index] = weights[at]! && (weights[at]! << 16) | weights[at + 1]!;
      }
    }

    // A random pivot has no worst case. It has no say in the final order, which is the collator's.
    const pivot = keys[(start + Math.random() * (end - start)) | 0]!;
    let low = start;
    let high = end;
    for (let index = start; index < high;) {
      const key = keys[index]!;
      const place = places[index]!;
      const target = key < pivot ? low++ : key > pivot ? --high : index;
      keys[index] = keys[target]!;
      places[index] = places[target]!;
      keys[target] = key;
      places[target] = place;
      if (key <= pivot) index++;
    }

    if (low - start > 1) pending.push(start, low, ~depth);
    if (end - high > 1) pending.push(high, end, ~depth);
    // A key that ends in 0 is from texts that have ended.
    if (high - low > 1 && pivot & 0xffff) pending.push(low, high, depth + 2);
    return end - start;
  }

  while (pending.length > 0) {
    let handled = 0;
    while (pending.length > 0 && handled < CHEAP_STEP_SIZE) handled += splitNext();
    yield;
  }
}

/**
 * Puts some places of `texts` in nearly the collator's order, by cheap keys. The collator is slow,
 * and on a nearly sorted list it is called about once for each text instead of twenty times. It has
 * the last word, so the order stays exact in every locale.
 */
export function* presortTexts(
  places: number[],
  texts: readonly string[],
  compareLetters: Compare,
  isNumeric: boolean,
): Work {
  const starts = new Uint32Array(texts.length);
  const characters: string[] = [];
  const units = yield* copyUnits(places, texts, starts, characters);
  yield* weigh(units, characters, compareLetters, isNumeric);
  yield* sortByWeights(places, units, starts);
}
