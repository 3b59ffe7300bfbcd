/** What a spreadsheet takes for the start of a formula or for its own `sep=` line, behind any apostrophes and spaces. */
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r]|sep=)/i;

/** An apostrophe makes a spreadsheet read a cell as text. */
export const guard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguard = (text: string): string =>
  text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
