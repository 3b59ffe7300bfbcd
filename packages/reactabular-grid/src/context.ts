'use client';

import { createContext, useContext } from 'react';
import type { Controller, Settings } from './controller';
import type { GridIcons } from './props';
import type { Row } from './row';

export const ControllerContext = /* @__PURE__ */ createContext<Controller>(undefined!);
export const SettingsContext = /* @__PURE__ */ createContext<Settings>(undefined!);
/** It is apart from the settings, so that icons written inline redraw no cell. */
export const IconsContext = /* @__PURE__ */ createContext<GridIcons | undefined>(undefined);
export const RowContext = /* @__PURE__ */ createContext<{
  row: Row;
  place: number;
  number: number;
  isDisabled?: boolean;
}>(undefined!);

export const useController = (): Controller => useContext(ControllerContext);
export const useSettings = (): Settings => useContext(SettingsContext);
