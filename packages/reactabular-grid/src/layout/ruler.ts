/** The width of a text in pixels. */
export type Ruler = (text: string, isBold?: boolean) => number;

/** Until the font is known, as on a server. */
export const estimate: Ruler = (text, isBold) => text.length * (isBold ? 8.2 : 7.6);

/** No column is wider than this many characters of any font. */
const MAX_LENGTH = 200;

const DIGITS = [...'0123456789'];

/** Adds up the widths of characters, which is far quicker than measuring each text, and never much too small. */
function rulerFor(context: OffscreenCanvasRenderingContext2D, font: string): Ruler {
  function measure(character: string): number {
    context.font = font;
    return context.measureText(character).width;
  }
  // The grid's digits all have one width.
  const digitWidth = Math.max(...DIGITS.map(measure));
  const widths = new Map(DIGITS.map((digit) => [digit, digitWidth]));

  return (text) => {
    let total = 0;
    for (const character of text.slice(0, MAX_LENGTH)) {
      if (!widths.has(character)) widths.set(character, measure(character));
      total += widths.get(character)!;
    }
    return total;
  };
}

/** Measures in an element's font. */
export function createRuler(element: Element): Ruler {
  const context =
    typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return estimate;
  const { fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  const plain = rulerFor(context, `${fontWeight} ${fontSize} ${fontFamily}`);
  const bold = rulerFor(context, `600 ${fontSize} ${fontFamily}`);
  return (text, isBold) => (isBold ? bold(text) : plain(text));
}
