'use client';

import { checked, readBoolean, type Parsed } from '@rowpipe/common';
import type { ReactElement } from 'react';
import { Popup } from './popup';
import { useDraft, type TypedProps } from './use-draft';

/** A checkbox. Ticking it commits. */
export function CheckboxEditor(editor: TypedProps): ReactElement {
  const draft = useDraft(editor);
  const { field, message } = draft;
  const unchanged = (): Parsed => ({ $type: 'Valid', value: editor.value });

  return (
    <span {...draft.frameProps(unchanged)}>
      <input
        ref={field}
        {...draft.fieldProps(unchanged)}
        type="checkbox"
        checked={readBoolean(editor.value) === true}
        onChange={({ target }) =>
          draft.commit(checked(draft.options)(target.checked, editor.extraParameters?.rowData))
        }
      />
      {message !== undefined && <Popup draft={draft} />}
    </span>
  );
}
