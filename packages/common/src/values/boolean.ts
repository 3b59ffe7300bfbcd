import { foldAccents } from '../text/fold-accents';
import { invalid, valid, type ValueType } from './value-type';

// With the words that Excel copies in its larger European languages.
const TRUE =
  /^(true|yes|y|1|on|x|✓|✔|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sann|tosi|prawda)$/;
const FALSE = /^(false|no|n|0|off|✗|✘|falsch|faux|falso|onwaar|falskt?|usann|epatosi|falsz)$/;

export const booleanType: ValueType = {
  parse(typed, { format: { labels = ['Yes', 'No'] }, messages }) {
    const text = foldAccents(typed.trim());
    const own = labels.findIndex((label) => foldAccents(label) === text);
    if (own >= 0) return valid(own === 0);
    return TRUE.test(text) || FALSE.test(text)
      ? valid(TRUE.test(text))
      : invalid(messages.boolean(...labels));
  },
  show: (value, { format: { labels = ['Yes', 'No'] } }) =>
    typeof value === 'boolean' ? labels[value ? 0 : 1] : undefined,
  spell: (value) => (typeof value === 'boolean' ? String(value).toUpperCase() : undefined),
};
