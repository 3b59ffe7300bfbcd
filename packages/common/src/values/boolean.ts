import { foldAccents } from '../text/fold-accents';
import { invalid, valid, type ValueEditing, type ValueType } from './value-type';

/** SQLite and MySQL store 1 and 0, PostgreSQL's text form is t and f, and files hold words. */
export function readBoolean(cell: unknown): boolean | undefined {
  if (typeof cell === 'boolean') return cell;
  if (typeof cell === 'object') return undefined;
  if (/^(1|t|true|yes)$/i.test(String(cell))) return true;
  return /^(0|f|false|no)$/i.test(String(cell)) ? false : undefined;
}

export const booleanType: ValueType = {
  read: readBoolean,
  show(cell, { format: { labels = ['Yes', 'No'] } }) {
    const value = readBoolean(cell);
    return value === undefined ? undefined : labels[value ? 0 : 1];
  },
  samples: () => [true, false],
  isConverted: true,
};

// With the words that Excel copies in its larger European languages.
const TRUE =
  /^(true|yes|y|1|on|x|✓|✔|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sann|tosi|prawda)$/;
const FALSE = /^(false|no|n|0|off|✗|✘|falsch|faux|falso|onwaar|falskt?|usann|epatosi|falsz)$/;

export const booleanEditing: ValueEditing = {
  parse(typed, { format: { labels = ['Yes', 'No'] }, messages }) {
    const text = foldAccents(typed.trim());
    const own = labels.findIndex((label) => foldAccents(label) === text);
    if (own >= 0) return valid(own === 0);
    return TRUE.test(text) || FALSE.test(text)
      ? valid(TRUE.test(text))
      : invalid(messages.boolean(...labels));
  },
  spell: (cell) => readBoolean(cell)?.toString().toUpperCase(),
};
