import { addKeyHandler, isAddedKeyHandler, isObject, setField, type Props } from '@rowpipe/common';
import { clsx, type ClassValue } from 'clsx';

function mergeStyles(earlier: Props, later: Props): Props {
  const style = { ...earlier };
  for (const [name, value] of Object.entries(later)) {
    if (value !== undefined) setField(style, name, value);
  }
  return style;
}

function mergeProp(name: string, earlier: unknown, later: unknown, source: Props): unknown {
  if (name === 'className') return clsx(earlier as ClassValue, later as ClassValue);
  if (earlier == null) return later;

  switch (name) {
    case 'children':
      return earlier;
    case 'style':
      return isObject(earlier) && isObject(later) ? mergeStyles(earlier, later) : later;
    // The keyboard support of our own transforms gives way to what the application set.
    case 'onKeyDown':
      return isAddedKeyHandler(later) ? addKeyHandler(earlier, later) : later;
    case 'tabIndex':
      return later === 0 && isAddedKeyHandler(source.onKeyDown) ? earlier : later;
    default:
      return later;
  }
}

/**
 * Merges props: classes join, styles merge, the first `children` win, and otherwise the later
 * value wins unless it is `undefined`.
 *
 * @example mergeProps({ className: 'a', id: 1 }, { className: 'b', id: 2 }) // { className: 'a b', id: 2 }
 */
export function mergeProps(...sources: (object | null | undefined)[]): Props {
  const [first, ...rest] = sources as (Props | null | undefined)[];
  const merged = { ...first };
  for (const source of rest) {
    if (!isObject(source)) continue;
    for (const [name, later] of Object.entries(source)) {
      if (later === undefined && name !== 'className') continue;
      setField(merged, name, mergeProp(name, merged[name], later, source));
    }
  }
  return merged;
}
