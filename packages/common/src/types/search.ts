export interface Match {
  startIndex: number;
  length: number;
}

/** The matches in a cell. An array cell has a list for each item, in the same shape. */
export type Matches = (Match | Matches | undefined)[];

/** A cell's text. An array cell stays an array. */
export type CellText = string | readonly CellText[];

export interface Matcher {
  /** Whether the text matches. */
  evaluate(text: CellText): boolean;
  /** Where it matches. */
  matches(text: CellText): Matches;
  /** How close an approximate match is, for `rank`. Higher is better. */
  score?(text: string): number;
  /** Removes the differences that the strategy ignores, so that `rank` can ignore them too. */
  fold?(text: string): string;
}

/** Makes the matcher for a term, once for each search. */
export type Strategy = (term: string) => Matcher;
