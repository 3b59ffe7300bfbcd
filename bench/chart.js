import { round } from './report.js';

const COLOURS = { Rowpipe: '#0b7268', 'AG Grid': '#c58a2a' };
const WIDTH = 760;
const LEFT = 96;
const RIGHT = 80;
const BAR = 15;

/**
 * Bars for each work, on a scale of its own.
 *
 * @param {import('./report.js').Line[]} lines
 * @returns {string} SVG.
 */
export function toChart(lines) {
  const parts = [];
  let y = 6;
  for (const { label, size, by } of lines) {
    const bars = Object.entries(COLOURS).flatMap(([name, colour]) =>
      by[name] ? { name, colour, value: by[name].value } : [],
    );
    const longest = Math.max(...bars.map(({ value }) => value));
    parts.push(
      `<text x="16" y="${(y += 24)}" font-weight="600">${label.replace(/, ms$/, '')}, ${round(size)} rows</text>`,
    );
    y += 6;
    for (const { name, colour, value } of bars) {
      const width = Math.max(2, Math.round(((WIDTH - LEFT - RIGHT) * value) / longest));
      parts.push(
        `<text x="16" y="${y + 12}">${name}</text>`,
        `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR}" rx="2" fill="${colour}"/>`,
        `<text x="${LEFT + width + 6}" y="${y + 12}">${round(value)} ms</text>`,
      );
      y += BAR + 3;
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 14}" font-family="system-ui, sans-serif" font-size="13" fill="#14201e">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
