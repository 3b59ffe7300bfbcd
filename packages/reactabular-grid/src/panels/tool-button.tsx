import type { ReactElement } from 'react';

/** Strokes on a square of 20. */
const ICONS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  add: 'M10 4v12M4 10h12',
  find: 'M4 7h11l-3-3m4 9H5l3 3',
  columns: 'M3 4h14v12H3zm4.7 0v12m4.6-12v12',
  export: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  close: 'm5 5 10 10M15 5 5 15',
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M13 13l4 4',
};

export const Icon = ({ name }: { name: keyof typeof ICONS }): ReactElement => (
  <svg className="grid-icon" viewBox="0 0 20 20" aria-hidden>
    <path d={ICONS[name]} />
  </svg>
);

interface ToolButtonProps {
  icon: keyof typeof ICONS;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

/** It stays focusable while disabled, so that the last undo does not drop the focus. */
export function ToolButton({ icon, label, disabled, onClick }: ToolButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="grid-tool"
      aria-label={label}
      title={label}
      aria-disabled={disabled || undefined}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
