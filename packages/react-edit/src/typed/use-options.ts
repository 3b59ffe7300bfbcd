'use client';

import { foldAccents, type Choice } from '@rowpipe/common';
import { useId, useState, type KeyboardEvent } from 'react';

/** More would be slow to draw, and no help to read. */
const MAX_DRAWN = 200;

export interface Options {
  id: string;
  drawn: Choice[];
  /** How many more match. */
  rest: number;
  active: Choice | undefined;
  activeId: string | undefined;
  /** Whether the arrow keys put the highlight there. */
  isBrowsed: boolean;
  forget(): void;
  /** Moves the highlight on an arrow key, and says whether it was one. */
  onArrow(event: KeyboardEvent): boolean;
}

/** The options that match a text, those that start with it first, and the highlight among them. */
export function useOptions(
  all: Choice[],
  text: string,
  { start, suggests }: { start?: unknown; suggests: boolean },
): Options {
  const id = useId();
  const [browsed, setBrowsed] = useState<{ value: unknown }>();
  const needle = foldAccents(text.trim());
  const places = all.map(({ label }) => (needle ? foldAccents(label).indexOf(needle) : 0));
  const matching = [
    ...all.filter((_, at) => places[at] === 0),
    ...all.filter((_, at) => places[at]! > 0),
  ];
  // A long list is drawn around its present value.
  const first = needle
    ? 0
    : Math.max(
        0,
        Math.min(
          all.findIndex(({ value }) => value === start) - MAX_DRAWN / 2,
          all.length - MAX_DRAWN,
        ),
      );
  const drawn = matching.slice(first, first + MAX_DRAWN);

  // Where free text is not allowed, the one option that starts with the text is meant: `male` is not Female.
  const isSuggested =
    suggests && needle !== '' && places.filter((place) => place === 0).length === 1;
  const wanted = browsed ? browsed.value : needle ? undefined : start;
  const index = isSuggested && !browsed ? 0 : drawn.findIndex(({ value }) => value === wanted);

  return {
    id,
    drawn,
    rest: matching.length - drawn.length,
    active: drawn[index],
    activeId: index < 0 ? undefined : `${id}-${index}`,
    isBrowsed: browsed !== undefined,
    forget: () => setBrowsed(undefined),
    onArrow(event) {
      if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return false;
      event.preventDefault();
      event.stopPropagation();
      const next = event.key === 'ArrowDown' ? index + 1 : Math.max(0, index) - 1;
      if (!event.altKey) setBrowsed(drawn.at(next % drawn.length));
      return true;
    },
  };
}
