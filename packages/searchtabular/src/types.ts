import type { Column } from '@rowpipe/common';

/** What to look for. `''`, `null`, `undefined` and `false` ask for nothing; `0` is a term. */
export type Term = string | number | bigint | boolean | null | undefined;

/** Terms by column property, combined with AND. The key `all` stands for any column. */
export type Query = Readonly<Record<string, Term>>;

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

/** Prepares the term and each cell's text before they are compared. */
export type TextTransform = (text: string) => string;

export interface MatchingOptions {
  /** @default strategies.infix */
  strategy?: Strategy;
  /** @default lower-casing */
  transform?: TextTransform;
  /** Splits each term at spaces. Every word has to match, in any searched column. @default false */
  words?: boolean;
}

export interface CellMatchingOptions<Row> extends MatchingOptions {
  /**
   * Turns a cell's value into what `transform` and `strategy` get.
   * @default `String`, on each item of an array
   */
  castingStrategy?(value: unknown, column: Column<Row>): unknown;
}
