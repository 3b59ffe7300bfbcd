import type { ReactElement, ReactNode } from 'react';
import { ArrowKeys, type ByArrowKeysOptions } from './arrow-keys';

/**
 * Wraps an element so that the up and down keys, anywhere on the page, move the selected row.
 *
 * @example byArrowKeys({ rows, selectedRowIndex, onSelectRow })(<MyTable />)
 */
export function byArrowKeys(options: ByArrowKeysOptions): (element: ReactNode) => ReactElement {
  return (element) => <ArrowKeys {...options}>{element}</ArrowKeys>;
}
