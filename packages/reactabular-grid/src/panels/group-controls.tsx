'use client';

import type { ReactElement } from 'react';
import { DragHandle, type Move } from 'reactabular-dnd';
import { isGroupable, ungroup } from '../columns/grouping';
import { useController } from '../context';
import type { View } from '../controller';
import { ToolButton } from './tool-button';

const nameOf = ({ allColumns }: View, property: string): string =>
  allColumns.find(({ model }) => model?.key === property)?.name ?? property;

/** Starts the value of an option that adds a level. The others replace all the levels. */
const ADDING = '+';

function GroupChoice({ view }: { view: View }): ReactElement | null {
  const { table, labels } = view;
  const { groupBy } = table.state;
  const choices = view.allColumns.filter((column) => isGroupable(column, view));
  if (choices.length === 0) return null;
  const keys = choices.map(({ model }) => model!.key!);
  const chosen = groupBy.length === 1 ? keys.indexOf(groupBy[0]!) : -1;

  function choose(value: string): void {
    const kept = value.startsWith(ADDING) ? groupBy : [];
    table.setGroupBy(value === '' ? [] : [...kept, keys[Number(value)]!]);
  }
  return (
    <select
      className="grid-group-choice"
      aria-label={labels.groupBy}
      value={groupBy.length === 0 ? '' : chosen}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="">{labels.noGrouping}</option>
      {groupBy.length > 0 && chosen < 0 && (
        <option value={-1} disabled>
          {groupBy.length > 1 ? labels.groupBy : `${labels.groupBy}: ${nameOf(view, groupBy[0]!)}`}
        </option>
      )}
      {choices.map(({ id, name }, place) => (
        <option key={id} value={place}>{`${labels.groupBy}: ${name}`}</option>
      ))}
      {groupBy.length > 0 &&
        choices.map(
          ({ id, name }, place) =>
            !groupBy.includes(keys[place]!) && (
              <option key={id} value={`${ADDING}${place}`}>{`${labels.thenBy}: ${name}`}</option>
            ),
        )}
    </select>
  );
}

/** Several levels, which the user can reorder and remove. */
function GroupLevels({ view }: { view: View }): ReactElement | null {
  const { focus } = useController();
  const { table, labels } = view;
  const { groupBy } = table.state;
  const isUsers = (property: string): boolean =>
    view.allColumns.some((column) => column.model?.key === property && isGroupable(column, view));
  if (groupBy.length < 2 || !groupBy.some(isUsers)) return null;

  function move({ sourceId, targetId, place }: Move): void {
    const others = groupBy.filter((property) => property !== sourceId);
    const index = others.indexOf(String(targetId)) + (place === 'after' ? 1 : 0);
    table.setGroupBy(others.toSpliced(index, 0, String(sourceId)));
  }
  return (
    <ol className="filter-chips grid-levels" aria-label={labels.groupLevels}>
      {groupBy.map((property) => (
        <li key={property} className="filter-chip">
          <DragHandle
            id={property}
            name={nameOf(view, property)}
            axis="x"
            onMove={move}
            i18n={labels.table}
          />
          <span>{nameOf(view, property)}</span>
          {isUsers(property) && (
            <button
              type="button"
              className="filter-remove"
              aria-label={labels.ungroup(nameOf(view, property))}
              onClick={() => {
                ungroup(view, property);
                focus.request();
              }}
            />
          )}
        </li>
      ))}
    </ol>
  );
}

export function GroupControls({ view }: { view: View }): ReactElement {
  const { table, labels } = view;
  return (
    <>
      <GroupChoice view={view} />
      <GroupLevels view={view} />
      {table.state.groupBy.length > 0 && (
        <span className="grid-group-tools">
          <ToolButton
            icon="expandAll"
            label={labels.expandAll}
            onClick={() => table.setAllExpanded(true)}
          />
          <ToolButton
            icon="collapseAll"
            label={labels.collapseAll}
            onClick={() => table.setAllExpanded(false)}
          />
        </span>
      )}
    </>
  );
}
