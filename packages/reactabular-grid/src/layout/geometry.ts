// Where the columns stand in the table, in pixels from its start.
import type { Column } from 'reactabular-table';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Row } from '../row';
import { headerWidth, MAX_TEXT_WIDTH, type Fit } from './column-fitter';
import type { HeaderSpan } from './header-spans';
import type { Ruler } from './ruler';
import { shareRoom, sum, type Claim } from './share-room';

export interface Geometry {
  /** Where each column starts, and then where the last one ends. */
  offsets: number[];
  /** The width of the columns that are pinned at each edge. */
  pinnedStart: number;
  pinnedEnd: number;
  /** The pinned columns would leave too little room for the others, so they scroll too. */
  isUnpinned: boolean;
  /** The table's width if no room is shared out. */
  naturalWidth: number;
}

export interface GeometryInputs {
  columns: readonly PreparedColumn[];
  spans: readonly HeaderSpan[][];
  /** For each column whose width follows its content. */
  fits: readonly (Fit | undefined)[];
  ruler: Ruler;
  /** By column id, widths that drawn cells have turned out to need. */
  needed: ReadonlyMap<string, number>;
  /** The width of the frame, or 0 until it is known. */
  room: number;
  /** How far the toggles of groups or a tree push the first column's text in. */
  indent: number;
}

/** The most of the frame that pinned columns may take, and that a pinned text takes by itself. */
const MAX_PINNED_SHARE = 0.66;
const PINNED_TEXT_SHARE = 0.4;
/** The least room for the other columns that is always enough. */
const ENOUGH_ROOM = 240;

// These follow the stylesheet.
const TOGGLE_WIDTH = 24;
const LEVEL_INDENT = 14;

export function indentOf(
  { groupBy }: { groupBy: readonly string[] },
  { tree }: { tree?: boolean },
): number {
  const levels = groupBy.length || (tree ? 1 : 0);
  return levels > 0 ? TOGGLE_WIDTH + levels * LEVEL_INDENT : 0;
}

/** The column that draws the names of groups, and the toggles of a tree. */
export const outlineColumnOf = (columns: readonly Column<Row>[]): number =>
  columns.findIndex(({ property }) => property !== undefined);

function claimsOf({ columns, fits, needed, indent }: GeometryInputs): Claim[] {
  const indented = outlineColumnOf(columns);
  return columns.map((column, index) => {
    const { id, width, ownWidth, minWidth = 0, maxWidth: max = Infinity } = column;
    const fit = fits[index];
    if (!fit) {
      const wanted = ownWidth ?? width!;
      return { wanted, full: wanted, max: wanted, chosen: width === wanted ? undefined : width };
    }
    const extra = index === indented ? indent : 0;
    const content = Math.max(fit.wanted + extra, needed.get(id) ?? 0);
    const wanted = Math.max(minWidth, Math.min(max, content));
    return { wanted, full: fit.full + extra, max, chosen: width };
  });
}

/** A shared header that is wider than its columns widens them. */
function widenForGroups(claims: Claim[], { spans, ruler }: GeometryInputs): void {
  for (const { column, start, end, isGroup } of spans.toReversed().flat()) {
    if (!isGroup) continue;
    const under = claims.slice(start, end);
    const label = Math.min(MAX_TEXT_WIDTH, headerWidth(column as PreparedColumn, ruler));
    const lack = label - sum(under.map(({ wanted }) => wanted));
    const open = lack > 0 ? under.filter(({ wanted, max }) => wanted < max) : [];
    for (const claim of open)
      claim.wanted = Math.min(claim.max, claim.wanted + Math.ceil(lack / open.length));
  }
}

/** On a narrow screen, a pinned text is cut so that other columns show. */
function withNarrowPinnedTexts(claims: Claim[], { columns, fits, room }: GeometryInputs): Claim[] {
  return claims.map((claim, index) => {
    const { pinned, isFigure, minWidth = 0 } = columns[index]!;
    if (room === 0 || !pinned || isFigure || !fits[index]) return claim;
    const most = Math.max(minWidth, Math.floor(room * PINNED_TEXT_SHARE));
    return { ...claim, wanted: Math.min(claim.wanted, most) };
  });
}

function offsetsOf(widths: readonly number[]): number[] {
  const offsets = [0];
  for (const width of widths) offsets.push(offsets.at(-1)! + width);
  return offsets;
}

export function geometryOf(inputs: GeometryInputs): Geometry {
  const { columns, room } = inputs;
  const claims = claimsOf(inputs);
  widenForGroups(claims, inputs);
  const naturalWidth = sum(claims.map(({ wanted, chosen }) => chosen ?? wanted));

  const widths = shareRoom(withNarrowPinnedTexts(claims, inputs), room);
  const pinnedAt = (side: string): number =>
    sum(widths.filter((_, index) => columns[index]!.pinned === side));
  const pinnedStart = pinnedAt('left');
  const pinnedEnd = pinnedAt('right');
  const limit = room === 0 ? Infinity : Math.max(room * MAX_PINNED_SHARE, room - ENOUGH_ROOM);
  if (pinnedStart + pinnedEnd <= limit)
    return { offsets: offsetsOf(widths), pinnedStart, pinnedEnd, isUnpinned: false, naturalWidth };
  const offsets = offsetsOf(shareRoom(claims, room));
  return { offsets, pinnedStart: 0, pinnedEnd: 0, isUnpinned: true, naturalWidth };
}

/** The scroll position nearest to the present one at which a column is clear of the pinned ones. */
export function scrollToShow(
  { offsets, pinnedStart, pinnedEnd }: Geometry,
  index: number,
  { scroll, room }: { scroll: number; room: number },
): number {
  const start = offsets[index];
  const end = offsets[index + 1];
  if (start === undefined || end === undefined) return scroll;
  const isPinned = end <= pinnedStart || start >= offsets.at(-1)! - pinnedEnd;
  return isPinned
    ? scroll
    : Math.min(start - pinnedStart, Math.max(scroll, end + pinnedEnd - room));
}

/**
 * The room for a group's name: its own column, and those after it up to the first with an aggregate.
 * A pinned name keeps to the pinned columns once the others move, or it would cover their totals.
 */
export function groupLabelWidth(
  columns: readonly Column<Row>[],
  { offsets, pinnedStart }: Geometry,
  isScrolled: boolean,
): number {
  const first = Math.max(0, outlineColumnOf(columns));
  const start = offsets[first]!;
  const end = offsets.at(columns.findIndex(({ aggregate }, index) => index > first && aggregate))!;
  return (isScrolled && start < pinnedStart ? Math.min(end, pinnedStart) : end) - start;
}
