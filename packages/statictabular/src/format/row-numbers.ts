/** The characters that JSON does not escape: `#` to `~`, less the backslash. */
const FIRST = 35;
const BACKSLASH = 92;
/** Of these 91, 64 end a number, and the rest are the digits before. */
const ENDS = 64;
const LEADS = 27;

const characterOf = (digit: number): string =>
  String.fromCharCode(FIRST + digit + Number(FIRST + digit >= BACKSLASH));

/** Rising row numbers as text, by the gaps between them. */
export function encodeRows(rows: readonly number[]): string {
  let last = -1;
  return rows
    .map((row) => {
      const gap = row - last - 1;
      last = row;
      let text = characterOf(gap % ENDS);
      for (let rest = Math.floor(gap / ENDS); rest > 0; rest = Math.floor(rest / LEADS))
        text = characterOf(ENDS + (rest % LEADS)) + text;
      return text;
    })
    .join('');
}

export function decodeRows(text: string): number[] {
  const rows = [];
  for (let index = 0, last = -1, lead = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - FIRST - Number(code > BACKSLASH);
    if (digit >= ENDS) lead = lead * LEADS + digit - ENDS;
    else {
      rows.push((last += lead * ENDS + digit + 1));
      lead = 0;
    }
  }
  return rows;
}
