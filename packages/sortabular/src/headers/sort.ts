import {
  activateOnKeys,
  assertFunction,
  BUTTON_KEYS,
  joinClassNames,
  type Column,
  type KeyboardProps,
  type Props,
} from '@rowpipe/common';
import { assertMaxColumns, nextSort, type SortRules } from '../state/next-sort';
import type { ColumnId } from '../state/sorting-columns';
import type { SortingColumns } from '../types';
import {
  assertStrategy,
  currentSort,
  keyOf,
  toAriaSort,
  type AriaSort,
  type HeaderExtra,
  type HeaderStateOptions,
} from './header-state';

/** The modifier keys of the click or the key press that sorts. */
export type SortEvent = Partial<Record<'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey', boolean>>;

export interface SortOptions<Event extends string = 'onClick'>
  extends HeaderStateOptions, SortRules {
  /** Gets the next sort state, under the rules of these options and of the column. */
  onChange?(sortingColumns: SortingColumns): void;
  /** Gets the key of the column that the user chose, for you to work out the next state. */
  onSort?(selectedColumn: ColumnId): void;
  /** Whether a click adds to the sorted columns, for `onChange`. @default while Shift is held */
  multi?: boolean | ((event: SortEvent) => boolean | undefined);
  /** The prop that sorts. Enter and Space always do. @default 'onClick' */
  event?: Event;
}

/** A column with `sortable: false` gets none of these. */
export type SortProps<Event extends string = 'onClick'> = Partial<
  KeyboardProps &
    Record<Event, (event?: SortEvent) => void> & { className: string; 'aria-sort': AriaSort }
>;

/**
 * A header transform that makes the cell sort its column, by mouse and keyboard.
 *
 * @example { header: { label: 'Name', transforms: [sort({ getSortingColumns, onChange })] } }
 */
export function sort<Event extends string = 'onClick'>(
  options?: SortOptions<Event>,
): (value: unknown, extra: HeaderExtra, props?: Props) => SortProps<Event>;
export function sort(
  options: SortOptions<string> = {},
): (value: unknown, extra: HeaderExtra, props?: Props) => object {
  const { event = 'onClick', onSort, onChange, multi = ({ shiftKey }) => shiftKey } = options;
  assertStrategy('sort', options);
  assertMaxColumns('sort', options);
  if (onChange) assertFunction('sort', 'getSortingColumns', options.getSortingColumns);
  for (const option of ['getSortingColumns', 'onSort', 'onChange'] as const) {
    if (options[option] !== undefined) assertFunction('sort', option, options[option]);
  }

  return (_value, extra, props = {}) => {
    const column = extra.column as Column | undefined;
    if (column?.sortable === false) return props;

    function choose(trigger?: SortEvent): void {
      const selectedColumn = keyOf(options, extra);
      onSort?.(selectedColumn);
      onChange?.(
        nextSort({
          ...options,
          sortingColumns: options.getSortingColumns?.(),
          selectedColumn,
          column,
          multi: typeof multi === 'function' ? multi(trigger ?? {}) : multi,
        }),
      );
    }

    const direction = currentSort(options, extra)?.direction;
    return {
      'aria-sort': toAriaSort(direction),
      ...props,
      ...activateOnKeys(BUTTON_KEYS, choose, props),
      className: joinClassNames(props.className, 'sort', `sort-${direction ?? 'none'}`),
      [event]: choose,
    };
  };
}
