import type { PreparedColumn } from '../columns/prepare-columns';
import type { Row } from '../row';
import type { Ruler } from './ruler';
import { sampleOf, textOf, textsOf, type Sample, type Texts } from './sample-texts';

/** What a column's content asks for, in pixels. */
export interface Fit {
  /** Enough for the header, the first screen and nearly all the other cells. */
  wanted: number;
  /** Enough for every cell of the sample. */
  full: number;
}

/** Longer text is cut, unless there is room to spare. */
export const MAX_TEXT_WIDTH = 360;
const NARROW_TEXT_WIDTH = 200;
const MIN_WIDTH = 72;

// These follow the stylesheet.
export const CELL_PADDING = 23;
const SORT_ARROW = 16;
const MENU_BUTTON = 18;
const REQUIRED_MARK = 10;
const SWATCH = 22;

/** The share of a text column's cells that have to fit. */
const TYPICAL = 0.95;
/** Fewer rows than this say too little, so the widths are judged again when there are more. */
const FEW_ROWS = 50;

export function headerWidth(column: PreparedColumn, ruler: Ruler): number {
  const label = ruler(textOf(column.header?.label), true) + CELL_PADDING;
  if (!column.model) return label;
  return (
    label + SORT_ARROW + (column.hasMenu ? MENU_BUTTON : 0) + (column.required ? REQUIRED_MARK : 0)
  );
}

export function fitOf(column: PreparedColumn, { first, others }: Texts, ruler: Ruler): Fit {
  const around = CELL_PADDING + (column.type === 'color' ? SWATCH : 0);
  const measure = (text: string): number => ruler(text) + around;
  const widths = others.map(measure).sort((a, b) => a - b);
  const header = Math.max(MIN_WIDTH, headerWidth(column, ruler));
  const firstScreen = Math.max(0, ...first.map(measure));
  const content = Math.max(firstScreen, widths.at(-1) ?? 0);
  const typical = Math.max(firstScreen, widths[Math.floor(widths.length * TYPICAL)] ?? 0);
  // A little more room is worth it, if then nothing is cut.
  const text = Math.min(
    MAX_TEXT_WIDTH,
    content <= Math.max(NARROW_TEXT_WIDTH, 1.25 * typical) ? content : typical,
  );
  return {
    wanted: Math.ceil(Math.max(Math.min(MAX_TEXT_WIDTH, header), column.isFigure ? content : text)),
    full: Math.ceil(Math.max(header, content)),
  };
}

interface Known {
  /** Changes with what the column's texts depend on. */
  signature: string;
  sample: Sample;
  texts: Texts;
  ruler: Ruler;
  fit: Fit;
}

const landmarksOf = (rows: readonly Row[]): unknown[] => [
  rows[0],
  rows[rows.length >> 1],
  rows.at(-1),
];

/** Remembers what each column's content asks for, so that an edit, a sort or a scroll changes no width. */
export class ColumnFitter {
  readonly #known = new Map<string, Known>();
  #sample = sampleOf([], 1);
  #rowCount = 0;
  #landmarks: unknown[] = [];

  /** Takes a new sample if these are other rows. A source's rows change with every scroll, and never are. */
  follow(rows: readonly Row[], columnCount: number, isFromSource: boolean): Sample {
    const landmarks = landmarksOf(rows);
    const hasGrown = this.#rowCount < FEW_ROWS && rows.length > 2 * this.#rowCount;
    const isOther =
      !isFromSource && rows.length > 0 && !landmarks.some((row) => this.#landmarks.includes(row));
    this.#landmarks = landmarks;
    if (hasGrown || isOther) {
      this.#sample = sampleOf(rows, columnCount);
      this.#rowCount = rows.length;
    }
    return this.#sample;
  }

  fit(column: PreparedColumn, sample: Sample, ruler: Ruler): Fit {
    const { id, name, type, format, isNumeric, model } = column;
    // The example tells one locale from another.
    const signature = JSON.stringify([name, type, format, isNumeric, type && model?.format(1000)]);
    const last = this.#known.get(id);
    const known = last?.signature === signature ? last : undefined;
    if (known?.sample === sample && known.ruler === ruler) return known.fit;

    const texts = known?.sample === sample ? known.texts : textsOf(column, sample);
    const fit = fitOf(column, texts, ruler);
    // From one page of rows to the next, a column only grows.
    if (known?.ruler === ruler) fit.wanted = Math.max(fit.wanted, known.fit.wanted);
    this.#known.set(id, { signature, sample, texts, ruler, fit });
    return fit;
  }
}
