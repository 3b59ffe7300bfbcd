export { foldAccents, type Column } from '@rowpipe/common';
export { _columnMatches, type ColumnMatchesOptions } from './column-matches';
export { highlighter, type Highlighted, type HighlighterOptions } from './highlighter';
export { matches, type Highlights, type MatchesOptions } from './matches';
export { multipleColumns, type MultipleColumnsOptions } from './multiple-columns';
export { rank } from './rank';
export { singleColumn, type SingleColumnOptions } from './single-column';
export { strategies } from './strategies';
export type { Match, Matcher, Matches, Query, Strategy, Term } from './types';
