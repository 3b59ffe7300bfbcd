import { toText } from '../cells/values';
import { invalid, valid, type ValueEditing, type ValueType } from './value-type';

export const colorType: ValueType = {
  read: (cell) =>
    toText(cell)
      .toLowerCase()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3'),
  show: () => undefined,
  samples: () => [],
};

export const colorEditing: ValueEditing = {
  parse(typed, { messages }) {
    const text = typed.trim().toLowerCase();
    if (/^#?[\da-f]{6}$/.test(text)) return valid(`#${text.slice(-6)}`);
    if (/^#[\da-f]{3}$/.test(text)) return valid(text.replace(/\w/g, '$&$&'));
    const channels = /^rgb\( *(\d+)[, ]+(\d+)[, ]+(\d+) *\)$/.exec(text)?.slice(1).map(Number);
    return channels?.every((channel) => channel < 256)
      ? valid(`#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`)
      : invalid(messages.color);
  },
  spell: toText,
};
