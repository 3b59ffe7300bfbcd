import type { CellExtra, Props } from '@rowpipe/common';
import type { ComponentType } from 'react';

/** What the table says about the edited cell. */
export interface EditExtra<Row = unknown> extends CellExtra<Row> {
  property: string | number;
}

/** The interface of every editor. */
export interface EditorProps<Value = unknown> {
  value?: Value;
  /** Ends the edit with a value. */
  onValue(value: Value): void;
  /** Ends the edit with no change. It is passed only if `edit` was given an `onCancel`. */
  onCancel?(): void;
  /** What the user typed to open the editor. It takes the place of the value's text. */
  initialText?: string;
  extraParameters?: Partial<EditExtra>;
}

export type Editor<Value = unknown> = ComponentType<EditorProps<Value>>;

export interface EditorOptions {
  /** Props for the editor's element. */
  props?: Props;
}
