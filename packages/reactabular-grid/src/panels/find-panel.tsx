'use client';

import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useController, useSettings } from '../context';
import type { Search } from '../sheet/editing/find';
import { hasSameOrder, type Query } from '../sheet/query';
import { blocksOf } from '../sheet/selection/selected-cells';
import { ToolButton } from './tool-button';

type FindCommand = 'findNext' | 'replaceNext' | 'replaceAll';

export function FindPanel({ request }: { request: object }): ReactElement {
  const grid = useController();
  const { labels, isEditable } = useSettings();
  const [search, setSearch] = useState<Search>({ text: '' });
  const [replacement, setReplacement] = useState('');
  const [result, setResult] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const queryOfScope = useRef<Query>(undefined);
  useEffect(() => {
    grid.focus.giveTo(field.current!);
    field.current!.scrollIntoView?.({ block: 'nearest' });
    field.current!.select();
  }, [grid, request]);

  /** The selection is noted now, since finding moves it. */
  function limit(isLimited: boolean): void {
    const { ranges } = grid.sheet.state.selection;
    const scope = isLimited && ranges.length > 0 ? blocksOf(ranges, grid.view) : undefined;
    queryOfScope.current = scope && grid.view.table.state;
    setSearch({ ...search, scope });
  }

  function run(type: FindCommand): void {
    // Another search or sort has ended the selection, so the user no longer sees what it covered.
    if (queryOfScope.current && !hasSameOrder(queryOfScope.current, grid.view.table.state)) {
      limit(false);
      return setResult(labels.selectionMoved);
    }
    setResult(grid.run({ type, search, replacement }).message ?? '');
  }

  function close(): void {
    grid.panels.set({ finding: undefined });
    grid.revealCursor();
    grid.focus.request();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && (event.target as Element).matches('input')) run('findNext');
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const option = (
    label: string,
    checked: boolean | undefined,
    onChange: (checked: boolean) => void,
  ): ReactElement => (
    <label key={label}>
      <input
        type="checkbox"
        checked={checked ?? false}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
  const button = (label: string, command: FindCommand): ReactElement => (
    <button type="button" onClick={() => run(command)}>
      {label}
    </button>
  );

  return (
    <div
      className="grid-find"
      role="group"
      aria-label={isEditable ? labels.findAndReplace : labels.find}
      onKeyDown={onKeyDown}
    >
      <div>
        <input
          ref={field}
          aria-label={labels.find}
          placeholder={labels.find}
          value={search.text}
          onChange={({ target }) => setSearch({ ...search, text: target.value })}
        />
        {isEditable && (
          <input
            aria-label={labels.replaceWith}
            placeholder={labels.replaceWith}
            value={replacement}
            onChange={({ target }) => setReplacement(target.value)}
          />
        )}
        {button(labels.findNext, 'findNext')}
        {isEditable && button(labels.replace, 'replaceNext')}
        {isEditable && button(labels.replaceAll, 'replaceAll')}
        <ToolButton icon="close" label={labels.close} onClick={close} />
      </div>
      <div>
        {(['matchCase', 'wholeCell', 'regex'] as const).map((key) =>
          option(labels[key], search[key], (checked) => setSearch({ ...search, [key]: checked })),
        )}
        {option(labels.inSelection, search.scope !== undefined, limit)}
        <b role="status">{result}</b>
      </div>
    </div>
  );
}
