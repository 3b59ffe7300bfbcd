import type { Word } from './words';

/** Every order of this many words is tried. */
const EXACT_WORDS = 8;
/** The most sets that eight words can form at one step: 8 choose 4. */
const BEAM_WIDTH = 70;

/** Where the characters from `from` on are found in `text`, in order, as far as they are. */
export function placesIn(text: string, characters: readonly string[], from = 0): number[] {
  const places: number[] = [];
  for (let index = from, next = 0; index < characters.length; index++) {
    const place = text.indexOf(characters[index]!, next);
    if (place < 0) break;
    places.push(place);
    next = place + characters[index]!.length;
  }
  return places;
}

interface Step {
  word: number;
  places: number[];
}

interface Path {
  /** How many characters are spelled. */
  reached: number;
  /** The words taken, as bits. */
  used: bigint;
  step?: Step;
  before?: Path;
}

function placesAlong(path: Path, words: readonly Word[]): number[] {
  const steps: Step[] = [];
  for (let part: Path | undefined = path; part?.step; part = part.before) steps.push(part.step);
  return steps
    .reverse()
    .flatMap(({ word, places }) => places.map((place) => words[word]!.start + place));
}

/**
 * Spells the characters with the words in any order, each word used once, and gives their places.
 *
 * A word does best to take as many characters as it can, so only the order of words is open. Trying
 * all orders is exponential; a beam that keeps the furthest paths is not, and is exact up to eight words.
 */
export function arrangeWords(
  words: readonly Word[],
  characters: readonly string[],
): number[] | undefined {
  const stepsAt: Step[][] = [];
  const stepsFrom = (reached: number): Step[] =>
    (stepsAt[reached] ??= words
      .map(({ text }, word) => ({ word, places: placesIn(text, characters, reached) }))
      .filter(({ places }) => places.length > 0)
      .sort((a, b) => b.places.length - a.places.length));

  let paths: Path[] = [{ reached: 0, used: 0n }];
  while (paths.length > 0) {
    const furthest = new Map<bigint, Path>();
    for (const before of paths) {
      let tried = 0;
      for (const step of stepsFrom(before.reached)) {
        const used = before.used | (1n << BigInt(step.word));
        if (used === before.used) continue;
        const path = { reached: before.reached + step.places.length, used, step, before };
        if (path.reached === characters.length) return placesAlong(path, words);
        if (path.reached > (furthest.get(used)?.reached ?? 0)) furthest.set(used, path);
        if (++tried === EXACT_WORDS) break;
      }
    }
    paths = [...furthest.values()].sort((a, b) => b.reached - a.reached).slice(0, BEAM_WIDTH);
  }
  return undefined;
}
