import { getField, toText } from '@rowpipe/common';
import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { Highlights } from '../matches';
import type { Match } from '../types';

export interface HighlightClassNames {
  searchResult?: string;
  highlight?: string;
}

const DEFAULT_CLASS_NAMES = { searchResult: 'search-result', highlight: 'highlight' };

function drawPieces(text: string, found: Match[], className: string | undefined): ReactElement[] {
  const pieces: ReactElement[] = [];
  let drawn = 0;
  for (const { startIndex, length } of found) {
    const start = Math.max(startIndex, drawn);
    const end = startIndex + length;
    if (end <= start) continue;
    if (start > drawn) pieces.push(<span key={pieces.length}>{text.slice(drawn, start)}</span>);
    pieces.push(
      <span key={pieces.length} className={className}>
        {text.slice(start, end)}
      </span>,
    );
    drawn = end;
  }
  pieces.push(<span key={pieces.length}>{text.slice(drawn)}</span>);
  return pieces;
}

/**
 * Draws a value with its matches marked. An array gives an element for each item.
 *
 * @example highlightValue('oak', [{ startIndex: 0, length: 2 }])
 */
export function highlightValue(
  value: unknown,
  highlights?: Highlights,
  key: string | number = 0,
  classNames: HighlightClassNames = DEFAULT_CLASS_NAMES,
): ReactNode {
  if (!highlights || isValidElement(value)) return <span>{value as ReactNode}</span>;

  if (Array.isArray(value)) {
    return value.map((item, index) => (
      <Fragment key={index}>
        {highlightValue(item, getField(highlights, index) as Highlights, index, classNames)}
      </Fragment>
    ));
  }

  // An earlier formatter may have joined an array, whose nested matches no longer fit the text.
  const found = Array.isArray(highlights)
    ? highlights.filter((match): match is Match => match != null && !Array.isArray(match))
    : [];
  found.sort((a, b) => a.startIndex - b.startIndex);

  return (
    <span key={`result-${key}`} className={classNames.searchResult}>
      {drawPieces(toText(value), found, classNames.highlight)}
    </span>
  );
}
