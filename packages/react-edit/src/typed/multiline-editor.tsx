'use client';

import type { Parsed } from '@rowpipe/common';
import { useBrowserLayoutEffect } from '@rowpipe/common/react';
import type { KeyboardEvent, ReactElement } from 'react';
import { isEnter } from '../editors/editor-basics';
import { Popup } from './popup';
import { useDraft, type TypedProps } from './use-draft';

const MAX_LINES = 10;

/** Several lines of text, in a field that lies over the cell. */
export function MultilineEditor({
  caret,
  ...editor
}: TypedProps & { caret?: number }): ReactElement {
  const draft = useDraft<HTMLTextAreaElement>(editor);
  const { field, text } = draft;
  useBrowserLayoutEffect(() => {
    if (caret !== undefined) field.current!.setSelectionRange(caret, caret);
  }, [field, caret]);
  const finish = (): Parsed => draft.read(text);

  function onKey(event: KeyboardEvent): void {
    if (!isEnter(event) || !(event.shiftKey || event.altKey)) return;
    event.preventDefault();
    event.stopPropagation();
    const area = event.currentTarget as HTMLTextAreaElement;
    area.setRangeText('\n', area.selectionStart, area.selectionEnd, 'end');
    draft.setText(area.value);
  }

  return (
    <span {...draft.frameProps(finish)}>
      <Popup draft={draft} isOver>
        <textarea
          ref={field}
          rows={Math.min(MAX_LINES, Math.max(3, text.split('\n').length))}
          aria-keyshortcuts="Shift+Enter"
          {...draft.fieldProps(finish, onKey)}
          onChange={({ target }) => draft.setText(target.value)}
        />
      </Popup>
    </span>
  );
}
