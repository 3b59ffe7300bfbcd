import {
  activateOnKeys,
  BUTTON_KEYS,
  cellValue,
  isGroupRow,
  joinClassNames,
  type CellExtra,
  type Props,
} from '@rowpipe/common';
import type { ReactElement, ReactNode, SyntheticEvent } from 'react';
import type { Place } from './outline';

export type ToggleExtra<Row> = Pick<CellExtra<Row>, 'rowData'> & Partial<CellExtra<Row>>;

export interface ToggleLook {
  /** The event on the whole cell that toggles it, without `on`. @default 'DoubleClick' */
  toggleEvent?: string;
  /** Props for the wrapper. `indent: false`, or a `style` of your own, removes the indentation, and `'start'` follows a right-to-left page. */
  props?: Props & { indent?: boolean | 'start' };
  i18n?: {
    /** The button's accessible name. @default (text) => `Children of ${text}` */
    toggle?: (cellText: string) => string;
  };
}

/** The cell's own text: by now `value` may be an element from an earlier formatter. */
function nameOf<Row>(value: unknown, { rowData, property }: ToggleExtra<Row>): string {
  const groupValue = isGroupRow(rowData) ? rowData._group.value : undefined;
  const text = [
    value,
    groupValue,
    property === undefined ? undefined : cellValue(rowData, property),
  ].find((candidate) => typeof candidate === 'string' || typeof candidate === 'number');
  return String(text ?? 'this row');
}

/** A cell's value, indented by its row's level, after a button if the row has children. */
export function drawToggle<Row>(
  look: ToggleLook,
  { level, hasChildren, isOpen, onToggle }: Place & { isOpen: boolean; onToggle(): void },
  value: unknown,
  extra: ToggleExtra<Row>,
): ReactElement {
  const { toggleEvent = 'DoubleClick' } = look;
  const { indent = true, className, ...wrapperProps } = look.props ?? {};
  const { toggle: label = (text: string) => `Children of ${text}` } = look.i18n ?? {};

  function toggle(event?: SyntheticEvent): void {
    event?.stopPropagation();
    event?.preventDefault();
    onToggle();
  }

  return (
    <div
      style={
        indent
          ? { [indent === 'start' ? 'paddingInlineStart' : 'paddingLeft']: `${level}em` }
          : undefined
      }
      className={joinClassNames(
        hasChildren && 'has-children',
        level > 0 && 'has-parent',
        className,
      )}
      {...{ [`on${toggleEvent}`]: toggle }}
      {...wrapperProps}
    >
      {hasChildren && (
        <span
          className={isOpen ? 'show-less' : 'show-more'}
          role="button"
          aria-expanded={isOpen}
          aria-label={label(nameOf(value, extra))}
          onClick={toggle}
          // Its two clicks have toggled already.
          onDoubleClick={(event) => event.stopPropagation()}
          {...activateOnKeys(BUTTON_KEYS, toggle)}
        />
      )}
      {value as ReactNode}
    </div>
  );
}
