import { defined } from './defined.js';

/**
 * @typedef {object} Line
 * @property {string} label
 * @property {number} size
 * @property {Record<string, import('./measure.js').Measurement | undefined>} by Ours is under `Rowpipe`.
 * @property {string[]} [unordered]
 */

/** @param {number} value */
export const round = (value) =>
  Math.max(0, value).toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 });

/**
 * The peers whose result is not the same as ours.
 *
 * @param {Line} line
 */
export function disagreeing({ by, unordered = [] }) {
  const ours = defined(by.Rowpipe);
  return Object.keys(by).filter((name) => {
    const theirs = by[name];
    const hash = unordered.includes(name) ? 'unordered' : 'ordered';
    return theirs && (theirs.count !== ours.count || theirs[hash] !== ours[hash]);
  });
}

/**
 * A Markdown table, with each peer's figure and how many times ours it is.
 *
 * @param {Line[]} lines
 * @param {string[]} peers
 * @param {string} [unit]
 */
export function toTable(lines, peers, unit) {
  const rows = lines.map((line) => {
    const ours = defined(line.by.Rowpipe).value;
    const cells = peers.map((peer) => {
      const theirs = line.by[peer]?.value;
      if (theirs === undefined) return '';
      const ratio = ours > 0 && theirs / ours >= 0.05 ? ` (${round(theirs / ours)}×)` : '';
      return `${round(theirs)}${ratio}${disagreeing(line).includes(peer) ? ' DISAGREES' : ''}`;
    });
    return [line.label, round(line.size), round(ours), ...cells];
  });
  const head = ['Work', 'Rows', unit ? `Rowpipe, ${unit}` : 'Rowpipe', ...peers];
  return [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
