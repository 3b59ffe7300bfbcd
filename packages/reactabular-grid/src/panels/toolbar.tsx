'use client';

import type { ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { useStore } from '../use-store';
import { GroupControls } from './group-controls';
import { Icon } from './icon';
import { Tools } from './tools';

export function Toolbar({ view }: { view: View }): ReactElement {
  const { sheet, run } = useController();
  const { table, labels, props } = view;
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
      <GroupControls view={view} />
      {isHeld && (
        <button type="button" onClick={() => run({ type: 'releaseRows' })}>
          {labels.sortAgain}
        </button>
      )}
      <Tools view={view} />
    </div>
  );
}
