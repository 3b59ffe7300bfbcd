import { assertFunction, columnId, columnName, type Column } from '@rowpipe/common';
import type { ReactNode } from 'react';
import { LEAF_ATTRIBUTE } from '../dom/names';
import { ResizeHandle } from './resize-handle';

export interface ResizableOptions {
  /**
   * Called once a gesture, with widths by column id: that of the resized column, and those of
   * columns before it that had none.
   */
  onResize(widths: Record<string, number>): void;
  /** For columns with no limits of their own. @default 48 */
  minWidth?: number;
  /** @default 2000 */
  maxWidth?: number;
  /** `-1` takes the handles out of the tab order, for a grid that moves the focus itself. @default 0 */
  tabIndex?: number;
  i18n?: {
    /** The handle's accessible name. @default (name) => `Resize ${name}` */
    resize?(columnName: string): string;
  };
}

/**
 * A header formatter that adds a handle for resizing the column by pointer or keyboard.
 *
 * @example { header: { formatters: [resizable({ onResize: (next) => setWidths({ ...widths, ...next }) })] } }
 */
export function resizable(
  options: ResizableOptions,
): <Row>(label: unknown, extra: { column: Column<Row> }) => ReactNode {
  assertFunction('resizable', 'onResize', options?.onResize);
  const { onResize, minWidth = 48, maxWidth = 2000, tabIndex = 0 } = options;
  const { resize: name = (text: string) => `Resize ${text}` } = options.i18n ?? {};

  return function drawHandle(label, { column }) {
    // A group is as wide as its leaves.
    const isGroup = Number(column.props?.colSpan) > 0 && !(LEAF_ATTRIBUTE in column.props!);
    const id = columnId(column);
    if (isGroup || id === undefined || column.resizable === false) return label as ReactNode;
    return (
      <>
        {label as ReactNode}
        <ResizeHandle
          label={name(columnName(column) ?? id)}
          width={column.width}
          min={column.minWidth ?? minWidth}
          max={column.maxWidth ?? maxWidth}
          tabIndex={tabIndex}
          onResize={onResize}
        />
      </>
    );
  };
}
