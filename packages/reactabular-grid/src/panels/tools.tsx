'use client';

import { useRef, useState, type ReactElement } from 'react';
import { useController } from '../context';
import type { View } from '../controller';
import { exportCsv } from '../data/export-csv';
import { entry } from '../menus/entries';
import { Menu } from '../menus/menu';
import { useStore } from '../use-store';
import { Icon } from './icon';
import { ToolButton, type ToolButtonProps } from './tool-button';

function useTools({ labels, isChangeable, canInsert, isEditable }: View): ToolButtonProps[] {
  const grid = useController();
  const { sheet, panels, run } = grid;
  const { past, future } = useStore(sheet, ({ history }) => history);
  const tools: (ToolButtonProps | false)[] = [
    isChangeable && {
      icon: 'undo',
      label: labels.undo,
      disabled: past.length === 0,
      onClick: () => run({ type: 'undo' }),
    },
    isChangeable && {
      icon: 'redo',
      label: labels.redo,
      disabled: future.length === 0,
      onClick: () => run({ type: 'redo' }),
    },
    canInsert && {
      icon: 'add',
      label: labels.addRow,
      onClick: () => run({ type: 'insertRow', side: 'end' }),
    },
    isEditable && {
      icon: 'find',
      label: labels.findAndReplace,
      onClick: () => panels.set({ finding: {} }),
    },
    { icon: 'columns', label: labels.columns, onClick: () => panels.set({ isArranging: true }) },
    { icon: 'export', label: labels.exportCsv, onClick: () => void exportCsv(grid) },
  ];
  return tools.filter((tool) => tool !== false);
}

/** The same tools in a menu. The stylesheet shows it in place of the buttons when there is little room. */
function ToolMenu({ label, tools }: { label: string; tools: ToolButtonProps[] }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    button.current!.focus();
  }
  return (
    <span className="grid-more">
      <button
        ref={button}
        type="button"
        className="grid-tool"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => (isOpen ? close() : setOpen(true))}
      >
        <Icon name="more" />
      </button>
      {isOpen && (
        <Menu
          label={label}
          getEntries={() => tools.map((tool) => entry(tool.label, tool.onClick, !tool.disabled))}
          anchorOf={() => button.current!.getBoundingClientRect()}
          onClose={close}
          onLeave={() => setOpen(false)}
        />
      )}
    </span>
  );
}

export function Tools({ view }: { view: View }): ReactElement {
  const tools = useTools(view);
  return (
    <span className="grid-tools">
      {tools.map((tool) => (
        <ToolButton key={tool.icon} {...tool} />
      ))}
      <ToolMenu label={view.labels.moreTools} tools={tools} />
    </span>
  );
}
