'use client';

import { addKeyHandler } from '@rowpipe/common';
import type { ReactElement } from 'react';
import type { EditorOptions } from '../types';
import type { ConfiguredProps } from './configure-editor';
import { cancelEdit, editorLabel, isEscape } from './editor-basics';

export interface BooleanOptions extends EditorOptions {
  /** The buttons' accessible names. @default { yes: 'Yes', no: 'No' } */
  i18n?: { yes?: string; no?: string };
}

export function BooleanEditor(editor: ConfiguredProps<BooleanOptions>): ReactElement {
  const { props = {}, i18n } = editor.editorOptions ?? {};

  function drawButton(choice: boolean, symbol: string, label: string): ReactElement {
    const isCurrent = Boolean(editor.value) === choice;
    return (
      <button
        type="button"
        aria-label={label}
        disabled={isCurrent}
        autoFocus={!isCurrent}
        onClick={() => editor.onValue(choice)}
      >
        {symbol}
      </button>
    );
  }

  return (
    <div
      role="group"
      aria-label={editorLabel(editor)}
      {...props}
      onKeyDown={addKeyHandler(props.onKeyDown, (event) => {
        if (!isEscape(event)) return;
        event.preventDefault();
        cancelEdit(editor);
      })}
    >
      {drawButton(true, '✓', i18n?.yes ?? 'Yes')}
      {drawButton(false, '✗', i18n?.no ?? 'No')}
    </div>
  );
}
