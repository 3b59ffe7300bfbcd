import { addKeyHandler, assertFunction, assertObject, type KeyHandler } from '@rowpipe/common';
import { sortOf, without } from '../state/sorting-columns';
import type { SortingColumns } from '../types';
import { assertStrategy, keyOf, type HeaderExtra, type HeaderStateOptions } from './header-state';

export interface ResetOptions<Event extends string = 'onDoubleClick'> extends HeaderStateOptions {
  /** Gets the sort state without the column. It is not called for a column that is not sorted. */
  onReset?(result: { sortingColumns: SortingColumns }): void;
  /** The prop that resets. Delete and Backspace always do. @default 'onDoubleClick' */
  event?: Event;
}

/**
 * A header transform that takes the column out of the sort.
 *
 * @example { header: { transforms: [reset({ getSortingColumns, onReset })] } }
 */
export function reset<Event extends string = 'onDoubleClick'>(
  options: ResetOptions<Event>,
): (value: unknown, extra: HeaderExtra) => Record<Event, () => void> & { onKeyDown: KeyHandler };
export function reset(
  options: ResetOptions<string>,
): (value: unknown, extra: HeaderExtra) => object {
  assertObject('reset', 'options', options);
  assertStrategy('reset', options);
  const { event = 'onDoubleClick', getSortingColumns, onReset } = options;
  if (onReset !== undefined) assertFunction('reset', 'onReset', onReset);

  return (_value, extra) => {
    function remove(): void {
      const state = getSortingColumns?.();
      const key = keyOf(options, extra);
      if (state && sortOf(state, key)) onReset?.({ sortingColumns: without(state, key) });
    }

    return {
      onKeyDown: addKeyHandler(undefined, ({ key, target }) => {
        // Only on the sort control: these keys edit the text of an input in the same header.
        const isOnControl = (target as Element).classList.contains('sort');
        if (isOnControl && (key === 'Delete' || key === 'Backspace')) remove();
      }),
      [event]: remove,
    };
  };
}
