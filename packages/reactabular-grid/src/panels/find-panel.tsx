'use client';

import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { findNext, replaceAll, type Search } from '../commands/find';
import { attempt, offsetOf, shifted } from '../commands/run';
import { useController, useSettings } from '../context';
import { holdsSameRecords, rangeOf } from '../cursor/ranges';
import { formatCount, type Row } from '../row';
import { ToolButton } from './tool-button';

export function FindPanel({ request }: { request: object }): ReactElement {
  const grid = useController();
  const { labels, locale, isEditable } = useSettings();
  const [search, setSearch] = useState<Search>({ text: '' });
  const [replacement, setReplacement] = useState('');
  const [result, setResult] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const rowsOfRange = useRef<readonly Row[]>([]);
  useEffect(() => {
    field.current!.focus();
    field.current!.select();
  }, [request]);

  function run(command: () => string): void {
    const { table, idField } = grid.view;
    if (
      search.range &&
      !holdsSameRecords(search.range, rowsOfRange.current, table.allRows, idField)
    ) {
      limit(false);
      return setResult(labels.selectionMoved);
    }
    attempt(grid, () => {
      try {
        setResult(command());
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        setResult(labels.badPattern);
      }
    });
  }

  const next = (): string => (findNext(grid, search) ? '' : labels.notFound);

  function replaceEvery(): string {
    const count = replaceAll(grid, search, replacement);
    return labels.replaced(formatCount(count, locale), count);
  }

  function replaceOne(): string {
    const { at } = grid.cursor.state;
    if (at.row >= 0)
      replaceAll(
        grid,
        { ...search, range: shifted(rangeOf(at, at), offsetOf(grid.view)) },
        replacement,
      );
    return next();
  }

  /** The selection is noted now, since finding moves it. */
  function limit(isLimited: boolean): void {
    const { range } = grid.cursor;
    rowsOfRange.current = grid.view.table.allRows;
    setSearch({
      ...search,
      range: isLimited && range ? shifted(range, offsetOf(grid.view)) : undefined,
    });
  }

  function close(): void {
    grid.panels.set({ finding: undefined });
    grid.cursor.reveal(grid.cursor.state.at);
    grid.cursor.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && (event.target as Element).matches('input')) run(next);
    else return;
    event.preventDefault();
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
  const button = (label: string, command: () => string): ReactElement => (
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
        {button(labels.findNext, next)}
        {isEditable && button(labels.replace, replaceOne)}
        {isEditable && button(labels.replaceAll, replaceEvery)}
        <ToolButton icon="close" label={labels.close} onClick={close} />
      </div>
      <div>
        {(['matchCase', 'wholeCell', 'regex'] as const).map((key) =>
          option(labels[key], search[key], (checked) => setSearch({ ...search, [key]: checked })),
        )}
        {option(labels.inSelection, search.range !== undefined, limit)}
        <b role="status">{result}</b>
      </div>
    </div>
  );
}
