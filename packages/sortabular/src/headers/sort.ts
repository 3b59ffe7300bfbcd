import {
  activateOnKeys,
  assertFunction,
  BUTTON_KEYS,
  joinClassNames,
  type KeyboardProps,
  type Props,
} from '@rowpipe/common';
import type { ColumnId } from '../state/sorting-columns';
import {
  currentSort,
  keyOf,
  toAriaSort,
  type AriaSort,
  type HeaderExtra,
  type HeaderStateOptions,
} from './header-state';

export interface SortOptions<Event extends string = 'onClick'> extends HeaderStateOptions {
  /** Gets the key of the column that the user chose. */
  onSort?(selectedColumn: ColumnId): void;
  /** The prop that sorts. Enter and Space always do. @default 'onClick' */
  event?: Event;
}

export type SortProps<Event extends string = 'onClick'> = KeyboardProps &
  Record<Event, () => void> & { className: string; 'aria-sort': AriaSort };

/**
 * A header transform that makes the cell sort its column, by mouse and keyboard.
 *
 * @example { header: { label: 'Name', transforms: [sort({ getSortingColumns, onSort })] } }
 */
export function sort<Event extends string = 'onClick'>(
  options?: SortOptions<Event>,
): (value: unknown, extra: HeaderExtra, props?: Props) => SortProps<Event>;
export function sort(
  options: SortOptions<string> = {},
): (value: unknown, extra: HeaderExtra, props?: Props) => object {
  const { event = 'onClick', onSort } = options;
  for (const option of ['getSortingColumns', 'onSort'] as const) {
    if (options[option] !== undefined) assertFunction('sort', option, options[option]);
  }

  return (_value, extra, props = {}) => {
    const direction = currentSort(options, extra)?.direction;
    const choose = (): void => onSort?.(keyOf(options, extra));
    return {
      'aria-sort': toAriaSort(direction),
      ...props,
      ...activateOnKeys(BUTTON_KEYS, choose, props),
      className: joinClassNames(props.className, 'sort', `sort-${direction ?? 'none'}`),
      [event]: choose,
    };
  };
}
