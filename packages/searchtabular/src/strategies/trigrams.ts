const PADDING = 32;

/** Calls `visit` with each trigram as a number. Padding makes a word's start weigh the most. */
function eachTrigram(word: string, visit: (trigram: number) => void): void {
  let first = PADDING;
  let second = PADDING;
  for (let index = 0; index <= word.length; index++) {
    const third = index < word.length ? word.charCodeAt(index) : PADDING;
    visit((first * 0x10000 + second) * 0x10000 + third);
    first = second;
    second = third;
  }
}

/** Makes a function for the share of trigrams that a word has in common with `word`, from 0 to 1. */
export function similarityTo(word: string): (other: string) => number {
  const counts = new Map<number, number>();
  eachTrigram(word, (trigram) => counts.set(trigram, (counts.get(trigram) ?? 0) + 1));

  return (other) => {
    const shared: number[] = [];
    eachTrigram(other, (trigram) => {
      const available = counts.get(trigram);
      if (!available) return;
      counts.set(trigram, available - 1);
      shared.push(trigram);
    });
    for (const trigram of shared) counts.set(trigram, counts.get(trigram)! + 1);
    return shared.length / (Math.max(word.length, other.length) + 1);
  };
}
