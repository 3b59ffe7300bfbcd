import type { Column, Strategy } from '@rowpipe/common';

export type { CellText, Match, Matcher, Matches, Strategy } from '@rowpipe/common';

/** What to look for. `''`, `null`, `undefined` and `false` ask for nothing; `0` is a term. */
export type Term = string | number | bigint | boolean | null | undefined;

/** Terms by column property, combined with AND. The key `all` stands for any column. */
export type Query = Readonly<Record<string, Term>>;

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
