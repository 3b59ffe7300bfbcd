'use client';

import { columnName, type Choice, type KeyHandler, type Parsed } from '@rowpipe/common';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Popup } from './popup';
import type { Draft, EditorLabels } from './use-draft';
import type { Options } from './use-options';

interface ComboboxProps {
  draft: Draft<HTMLInputElement>;
  options: Options;
  i18n: Partial<EditorLabels> | undefined;
  /** The ticked values of a list that takes several. */
  ticked?: readonly unknown[];
  /** Shown before the field. */
  children?: ReactNode;
  onChoose(choice: Choice): void;
  onKey: KeyHandler;
  /** What the edit gives if it ends now. */
  finish(): Parsed;
}

/** The markup of the ARIA combobox pattern: the focus stays in the field, which points at the highlighted option. */
export function Combobox(props: ComboboxProps): ReactElement {
  const { draft, options, i18n, ticked, children, onChoose, onKey, finish } = props;
  const { field } = draft;
  const { id, drawn, rest, active, activeId } = options;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current!.querySelector('[data-active]')?.scrollIntoView?.({ block: 'nearest' });
  }, [activeId]);

  const more = i18n?.more ?? ((count: number) => `${count} more. Type to narrow the list.`);
  const note = drawn.length === 0 ? (i18n?.noMatches ?? 'No matches') : rest > 0 && more(rest);

  return (
    <span {...draft.frameProps(finish)}>
      {children}
      <input
        ref={field}
        size={1}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={drawn.length > 0}
        aria-controls={id}
        aria-activedescendant={activeId}
        {...draft.fieldProps(finish, onKey)}
        onChange={({ target }) => {
          options.forget();
          draft.setText(target.value);
        }}
      />
      <Popup draft={draft}>
        <div
          ref={list}
          id={id}
          role="listbox"
          tabIndex={-1}
          hidden={drawn.length === 0}
          aria-label={columnName(draft.options.column) ?? 'Value'}
          aria-multiselectable={ticked && true}
        >
          {drawn.map((choice, index) => (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={ticked ? ticked.includes(choice.value) : choice === active}
              data-active={choice === active ? '' : undefined}
              onClick={(event) => {
                // The cell would take it for a click that opens the editor.
                event.stopPropagation();
                onChoose(choice);
              }}
            >
              {choice.label}
            </div>
          ))}
        </div>
        <div className="editor-note" role="status">
          {note}
        </div>
      </Popup>
    </span>
  );
}
