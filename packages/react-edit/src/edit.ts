import {
  activateOnKeys,
  addKeyHandler,
  assertFunction,
  optionError,
  type Props,
} from '@rowpipe/common';
import {
  createElement,
  type ElementType,
  type JSXElementConstructor,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { configurationOf } from './editors/configure-editor';
import { isComposing, isEscape } from './editors/editor-basics';
import { ignoreOpeningKey } from './focus/ignore-opening-key';
import { returnFocusOnClose } from './focus/return-focus';
import type { EditExtra } from './types';

export interface EditOptions<Row> {
  isEditing(extra: EditExtra<Row>): boolean;
  /** The user wants to edit the cell. */
  onActivate(extra: EditExtra<Row> & { event: SyntheticEvent }): void;
  /** The editor has a value. Store it, and end the edit. */
  onValue(extra: EditExtra<Row> & { value: unknown }): void;
  /** The user pressed Escape. Without this, `onValue` gets the unchanged value. */
  onCancel?(extra: EditExtra<Row>): void;
  /** Shapes the value that the editor gets. */
  getEditedValue?(value: unknown): unknown;
  /** Other names for the editor's two props. */
  editingProps?: { value?: string; onValue?: string };
  /** The prop that starts an edit. Enter, Space and F2 always do. @default 'onClick' */
  activateEvent?: string;
}

/** Gives the cell's props while it is not being edited. */
export type ValueComponent<Row> = {
  draw(value: unknown, extra: EditExtra<Row>, props: Props): object;
}['draw'];

export type EditTransform<Row> = (
  value: unknown,
  extra: Partial<Omit<EditExtra<Row>, 'property'>> & { property?: string | number },
  props?: Props,
) => Props & { children?: ReactElement };

export type ToEditTransform<Row> = (
  editor: JSXElementConstructor<never>,
  valueComponent?: ValueComponent<Row>,
) => EditTransform<Row>;

const OPENING_KEYS = ['Enter', ' ', 'F2'];

/**
 * Connects editing to your state. The result turns an editor into a cell transform.
 *
 * @example
 * const editable = edit({ isEditing, onActivate, onValue });
 * const column = { property: 'name', cell: { transforms: [editable(input())] } };
 */
export function edit<Row>(options: EditOptions<Row>): ToEditTransform<Row> {
  for (const option of ['isEditing', 'onActivate', 'onValue'] as const) {
    assertFunction('edit', option, options?.[option]);
  }
  const { isEditing, onActivate, onValue, onCancel, getEditedValue, editingProps } = options;
  const { activateEvent = 'onClick' } = options;

  function beforeClosing(): void {
    // A cell that opens on focus would open again.
    if (activateEvent !== 'onFocus') returnFocusOnClose();
  }

  function cancel(extra: EditExtra<Row>): void {
    beforeClosing();
    onCancel?.(extra);
  }

  function drawEditor(
    editor: unknown,
    value: unknown,
    extra: EditExtra<Row>,
    props: Props,
  ): ReactElement {
    const configuration = configurationOf(editor);
    return createElement((configuration?.component ?? editor) as ElementType, {
      ...props,
      ...(configuration && { editorOptions: configuration.editorOptions }),
      ...(onCancel && { onCancel: () => cancel(extra) }),
      extraParameters: extra,
      [editingProps?.value ?? 'value']: getEditedValue ? getEditedValue(value) : value,
      [editingProps?.onValue ?? 'onValue'](edited: unknown) {
        beforeClosing();
        onValue({ value: edited, ...extra });
      },
    });
  }

  return (editor, valueComponent) => {
    if (!editor) throw optionError('edit', 'editor', 'a component, such as input()', editor);

    return (value, given, props = {}) => {
      // Outside a table, the caller decides what `extra` holds, and gets just that back.
      const extra = given as EditExtra<Row>;
      if (isEditing(extra)) {
        return {
          'data-editing': '',
          // The cell keeps the focus if the editor does not take it.
          tabIndex: -1,
          onKeyDown: addKeyHandler(undefined, (event) => {
            if (onCancel && isEscape(event) && !isComposing(event)) cancel(extra);
          }),
          children: drawEditor(editor, value, extra, props),
        };
      }

      const activate = (event: SyntheticEvent): void => onActivate({ event, ...extra });
      const cellProps = valueComponent ? valueComponent(value, extra, props) : props;
      return {
        'aria-keyshortcuts': 'Enter F2',
        ...cellProps,
        ...activateOnKeys(
          OPENING_KEYS,
          (event) => {
            ignoreOpeningKey(event);
            activate(event);
          },
          cellProps,
        ),
        [activateEvent]: activate,
      };
    };
  };
}
