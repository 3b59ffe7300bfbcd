'use client';

import type { ReactElement } from 'react';
import type { PreparedColumn } from '../columns/prepare-columns';
import { useController } from '../context';
import type { View } from '../controller';
import { exportCsv } from '../data/export-csv';
import { useStore } from '../use-store';
import { Icon, ToolButton } from './tool-button';

export const isGroupable = ({ model, groupable }: PreparedColumn, { props }: View): boolean =>
  model?.key !== undefined && Boolean(groupable ?? props.groupable);

function GroupChoice({ view }: { view: View }): ReactElement | null {
  const { table, labels } = view;
  const { groupBy } = table.state;
  const leaves = view.allColumns;
  const choices = leaves.filter((column) => isGroupable(column, view));
  if (choices.length === 0) return null;
  const current = groupBy
    .map((key) => leaves.find(({ model }) => model?.key === key)?.name ?? key)
    .join(' › ');
  const chosen =
    groupBy.length === 1 ? choices.findIndex(({ model }) => model?.key === groupBy[0]) : -1;

  return (
    <select
      aria-label={labels.groupBy}
      value={groupBy.length === 0 ? '' : chosen}
      onChange={({ target: { value } }) =>
        table.setGroupBy(value === '' ? [] : [choices[Number(value)]!.model!.key!])
      }
    >
      <option value="">{labels.noGrouping}</option>
      {groupBy.length > 0 && chosen < 0 && (
        <option value={-1} disabled>{`${labels.groupBy}: ${current}`}</option>
      )}
      {choices.map(({ id, name }, place) => (
        <option key={id} value={place}>{`${labels.groupBy}: ${name}`}</option>
      ))}
    </select>
  );
}

export function Toolbar({ view }: { view: View }): ReactElement {
  const grid = useController();
  const { sheet, panels, run } = grid;
  const { table, labels, props } = view;
  const { past, future } = useStore(sheet, ({ history }) => history);
  const isHeld = useStore(sheet, ({ held }) => held.rows.size > 0);

  return (
    <div className="grid-toolbar">
      {props.caption && (
        <strong className="grid-caption" aria-hidden>
          {props.caption}
        </strong>
      )}
      <label className="grid-search">
        <Icon name="search" />
        <input
          type="search"
          aria-label={labels.search}
          placeholder={labels.search}
          autoComplete="off"
          spellCheck={false}
          value={table.state.search.all ?? ''}
          onChange={({ target }) => table.setSearch(target.value)}
          // It would submit a form around the grid.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </label>
      <GroupChoice view={view} />
      {isHeld && (
        <button type="button" onClick={() => run({ type: 'releaseRows' })}>
          {labels.sortAgain}
        </button>
      )}
      <span className="grid-tools">
        {view.isChangeable && (
          <>
            <ToolButton
              icon="undo"
              label={labels.undo}
              disabled={past.length === 0}
              onClick={() => run({ type: 'undo' })}
            />
            <ToolButton
              icon="redo"
              label={labels.redo}
              disabled={future.length === 0}
              onClick={() => run({ type: 'redo' })}
            />
          </>
        )}
        {view.canInsert && (
          <ToolButton
            icon="add"
            label={labels.addRow}
            onClick={() => run({ type: 'insertRow', side: 'end' })}
          />
        )}
        {view.isEditable && (
          <ToolButton
            icon="find"
            label={labels.findAndReplace}
            onClick={() => panels.set({ finding: {} })}
          />
        )}
        <ToolButton
          icon="columns"
          label={labels.columns}
          onClick={() => panels.set({ isArranging: true })}
        />
        <ToolButton icon="export" label={labels.exportCsv} onClick={() => void exportCsv(grid)} />
      </span>
    </div>
  );
}
