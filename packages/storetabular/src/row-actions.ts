import { NONE } from '@rowpipe/common';
import { emptySelection, fullSelection, type RowId } from 'selectabular/rows';
import type { Frame } from './frames';
import { extentOf } from './origin';
import { canSelect } from './selection/checked';
import { Choices } from './selection/choices';
import { selectAll, toggleRow } from './selection/toggle';
import { selectableTotal } from './snapshot/create-snapshot';
import { toggled, type TableActions } from './state/actions';
import { expansionOf, showsMatches, type SearchExpansion } from './state/expansion';
import type { Expansion, TableState } from './state/table-state';

/** The actions that need to know the rows. */
export interface RowActions extends Pick<TableActions, 'toggleExpanded' | 'setAllExpanded'> {
  /** Does what a click on a row's checkbox does. With `range`, every row from the last clicked one gets the same state. */
  toggleSelected(id: RowId, options?: { range?: boolean }): void;
  /** Does what a click on the header's checkbox does. */
  toggleAllSelected(): void;
}

export interface RowActionsHost {
  actions: TableActions;
  frame(): Frame;
  /** Calls back once the rows under a row are known. `known` are those that are now. */
  withLeaves(id: RowId, known: Iterable<unknown>, then: () => void): void;
  /** Finishes the work on the rows. */
  finish(): void;
  state(): TableState;
  searchExpansion(): SearchExpansion | undefined;
  setSearchExpansion(next: SearchExpansion): void;
}

export function createRowActions(host: RowActionsHost): RowActions {
  const { actions } = host;

  function changeExpansion(change: (expanded: Expansion) => Expansion): void {
    const state = host.state();
    const { options } = host.frame();
    const expanded = change(expansionOf(state, options, host.searchExpansion()));
    if (!showsMatches(state, options)) return actions.update({ expanded });
    host.setSearchExpansion({ search: state.search, where: state.where, expanded });
  }

  /** A click is on the rows that are drawn. */
  function drawnChoices(): Choices {
    const { options, status, snapshot } = host.frame();
    return new Choices(snapshot.previous ? status.previous! : status.result, options);
  }

  return {
    toggleExpanded: (id) => changeExpansion((expanded) => toggled(expanded, id)),
    setAllExpanded: (isExpanded) =>
      changeExpansion(() => (isExpanded ? { ids: [], except: true } : { ids: [] })),

    toggleSelected(id, { range = false } = {}) {
      const toggle = (): void =>
        actions.update(({ selection }) => ({
          selection: toggleRow(drawnChoices(), selection, id, range),
        }));
      const choices = drawnChoices();
      const { outline } = choices.result;
      const index = outline.loadedRows ? outline.indexOf(id) : NONE;
      const [row] = index === NONE ? [] : outline.slice(index, index + 1);
      if (row && canSelect(choices, row)) host.withLeaves(id, choices.under(row), toggle);
      else toggle();
    },

    toggleAllSelected() {
      host.finish();
      const { options, state, source, status, snapshot } = host.frame();
      const selected = snapshot.checkedOf() !== true;
      const isRemote =
        selectableTotal(options, extentOf(options, state, source, true)) !== undefined;
      if (isRemote) return actions.setSelection(selected ? fullSelection : emptySelection);
      actions.setSelection(
        selectAll(new Choices(status.result, options), state.selection, selected),
      );
    },
  };
}
