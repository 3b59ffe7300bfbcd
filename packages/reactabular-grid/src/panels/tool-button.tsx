import type { ReactElement } from 'react';
import { Icon, type IconName } from './icon';

export interface ToolButtonProps {
  icon: IconName;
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
