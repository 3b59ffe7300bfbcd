export { apply, type CellRange, type Change } from 'edittabular';
export type { PaginationProps } from 'pagetabular';
export type { EditorProps } from 'react-edit';
export {
  localStore,
  urlStore,
  type RowSource,
  type TableState,
  type Where,
} from 'reactabular-hooks';
export { Grid } from './grid';
export type { GridLabels } from './labels';
export type {
  CellProblem,
  FilterControlProps,
  GridColumn,
  GridHandle,
  GridIconName,
  GridIcons,
  GridOptions,
  GridProps,
  GridRanges,
  GridSelection,
  GridTheme,
  MenuItem,
  Meta,
  SaveResult,
} from './props';
