import type { MenuItem } from '../props';

/** An item of the grid's own menus, which can do more than the owner's. */
export interface Entry extends Omit<MenuItem, 'onSelect'> {
  onSelect?(): void;
  /** Makes it one of a choice. */
  checked?: boolean;
  /** With `checked`: it can be turned off again. */
  isToggle?: boolean;
  /** Opens a submenu. */
  entries?: readonly Entry[];
}

export type Entries = readonly (Entry | '-')[];

/** Items that belong together. `false` stands for one that does not apply. */
export type Section = readonly (Entry | '-' | false)[];

export const entry = (
  label: string,
  onSelect: () => unknown,
  isEnabled: unknown,
  shortcut?: string,
): Entry => ({
  label,
  onSelect,
  disabled: !isEnabled,
  shortcut,
});

/** Puts lines between the sections that have items. */
export const joinSections = (sections: readonly Section[]): Entries =>
  sections
    .map((section) => section.filter((one) => one !== false))
    .filter((section) => section.length > 0)
    .flatMap((section, place) => (place === 0 ? section : ['-' as const, ...section]));
