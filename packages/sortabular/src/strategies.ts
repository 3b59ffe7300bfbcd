import { queryKeysOf } from '@rowpipe/common';
import type { Strategy } from './types';

export const byIndex: Strategy = {
  fieldName: 'columnIndex',
  getColumn: (columns, key) => columns[Number(key)],
};

const byProperty: Strategy = {
  fieldName: 'property',
  getColumn: (columns, key) => columns.find((column) => queryKeysOf(column).includes(String(key))),
};

/** `byIndex` keys the sort state by a column's place; `byProperty` follows a column that moves. */
export const strategies = { byIndex, byProperty };
