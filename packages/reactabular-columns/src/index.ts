export type { Column, ColumnExtra } from '@rowpipe/common';
export { arrangeColumns, type ArrangeColumnsOptions } from './arrange-columns';
export { Colgroup, type ColgroupProps } from './components/colgroup';
export {
  VisibilityToggles,
  type ColumnToggle,
  type VisibilityTogglesProps,
} from './components/visibility-toggles';
export { layoutColumns } from './layout-columns';
export { orderAfterMove, type OrderAfterMoveOptions } from './order-after-move';
export { resizable, type ResizableOptions } from './resizing/resizable';
export { revealCell } from './dom/reveal-cell';
