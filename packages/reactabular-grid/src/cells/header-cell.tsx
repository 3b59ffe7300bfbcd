'use client';

import { useContext, type MouseEvent, type ReactElement, type ThHTMLAttributes } from 'react';
import { IconsContext, useController, useSettings } from '../context';
import { openColumnMenu } from '../menus/open-column-menu';
import { Icon } from '../panels/icon';
import { HEADER_ROW } from '../sheet/selection/moves';
import { useStore } from '../use-store';
import { useCursorAbove } from './use-cursor-cell';

export interface HeaderCellProps extends ThHTMLAttributes<HTMLTableCellElement> {
  /** A group's header has none, and the cursor passes over it. */
  'data-column-index'?: number;
}

const SORT_ICONS = { asc: 'sortAscending', desc: 'sortDescending', none: 'unsorted' } as const;

/** The owner's icon, if there is one. It takes the place of the stylesheet's arrow. */
function SortIcon({ className = '' }: { className?: string }): ReactElement | null {
  const direction = /\bsort-(asc|desc|none)\b/.exec(className)?.[1] as
    keyof typeof SORT_ICONS | undefined;
  const icons = useContext(IconsContext);
  const icon = direction && icons?.[SORT_ICONS[direction]];
  return icon === undefined ? null : (
    <span className="sort-icon" aria-hidden>
      {icon}
    </span>
  );
}

function MenuButton({ index, isFiltered }: { index: number; isFiltered: boolean }): ReactElement {
  const grid = useController();
  const { columns, labels } = useSettings();
  const { id, name } = columns[index]!;
  const isOpen = useStore(grid.panels, ({ columnPopup }) => columnPopup?.columnId === id);

  function toggle(event: MouseEvent): void {
    // A click on the rest of the header sorts.
    event.stopPropagation();
    if (isOpen) grid.closePopups();
    else void openColumnMenu(grid, index);
  }
  return (
    <button
      type="button"
      className="grid-menu-button"
      tabIndex={-1}
      aria-label={labels.columnMenu(name)}
      aria-haspopup="menu"
      aria-expanded={isOpen}
      // An open menu would close as it lost the focus, and the click would open it again.
      onMouseDown={(event) => event.preventDefault()}
      onClick={toggle}
    >
      <Icon name={isFiltered ? 'filtered' : 'menu'} />
    </button>
  );
}

export function HeaderCell({ children, ...props }: HeaderCellProps): ReactElement {
  const { columns, columnIds, labels, isEditable } = useSettings();
  const column = props['data-column-index'] ?? -1;
  const { ref, isCursor } = useCursorAbove(HEADER_ROW, column);
  const isInRange = useStore(useController().sheet, ({ selection }) =>
    selection.ranges.some((range) => range.columnIds.includes(columnIds[column]!)),
  );
  const { required, keyRules, isReadOnly, hasMenu } = columns[column] ?? {};
  const isRequired = isEditable && !isReadOnly && (required || keyRules?.isTyped);
  return (
    <th
      {...props}
      ref={ref}
      role="columnheader"
      aria-keyshortcuts={hasMenu ? 'Alt+ArrowDown' : undefined}
      tabIndex={column < 0 ? undefined : isCursor ? 0 : -1}
      data-in-range={isInRange || undefined}
    >
      {children}
      {isRequired && <span className="grid-required" title={labels.required} aria-hidden />}
      <SortIcon className={props.className} />
      {hasMenu && <MenuButton index={column} isFiltered={'data-filtered' in props} />}
    </th>
  );
}
