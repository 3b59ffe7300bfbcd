import { apply } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import { isPlaceholderRow } from 'storetabular';
import type { Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import type { KeyStatus, Sheet } from '../state';
import { currentRows } from './current-rows';

/** The values that put a row in the branch or the groups of another. */
function valuesBeside(row: Row | undefined, context: SheetContext): Row {
  const { props, table, idField, parentField, allColumns } = context;
  const columnOf = (key: string): SheetColumn | undefined =>
    allColumns.find(({ model }) => model?.key === key);
  const isField = (key: string): boolean => typeof columnOf(key)?.property !== 'function';

  if (isPlaceholderRow(row)) {
    const { parentId } = row._placeholder;
    if (table.state.groupBy.length === 0)
      return parentId === undefined ? {} : { [parentField]: parentId };
    return valuesBeside(
      table.allRows.find((other) => other[idField] === parentId),
      context,
    );
  }
  if (isGroupRow(row)) {
    const { property = '', value } = row._group;
    const { cell, options } = columnOf(property) ?? {};
    // A computed value or a label is not what the group's rows hold.
    const isStored = isField(property) && !cell?.resolve && typeof options !== 'function';
    // The group row's own fields may hold aggregates.
    const outer = table.allRows.find((other) => other[idField] === (row as Row)[table.parentField]);
    return { ...valuesBeside(outer, context), ...(isStored && { [property]: value }) };
  }
  const { groupBy } = table.state;
  const kept = props.tree && groupBy.length === 0 ? [parentField] : groupBy.filter(isField);
  return Object.fromEntries(
    row ? kept.filter((key) => key !== idField).map((key) => [key, row[key]]) : [],
  );
}

export interface RowMaker {
  createRow(): Row;
  /** The sheet, knowing of the rows that were made. */
  finish(): Sheet;
}

/** Makes new rows for one command, in the branch and the groups of their neighbor. */
export function rowMaker(sheet: Sheet, context: SheetContext, neighbor: Row | undefined): RowMaker {
  const { props, idField, columns, canRemove } = context;
  const keyColumn = columns.find(({ keyRules }) => keyRules);
  const isAwaited = Boolean(props.onCreateRows && keyColumn?.keyRules!.isTyped);
  const values = valuesBeside(neighbor, context);
  const made: [unknown, KeyStatus][] = [];
  let { count } = sheet.newIds;
  let lastNumber: number | undefined;

  function hasNumbers(): boolean {
    const [first] = currentRows(sheet, context);
    return first ? typeof first[idField] === 'number' : keyColumn?.type === 'number';
  }

  /** Among numbers, the next one; or a negative one, for a server to replace. */
  function nextId(): unknown {
    if (lastNumber === undefined && !hasNumbers()) return `new-${sheet.newIds.prefix}${++count}`;
    const sign = props.onCreateRows ? -1 : 1;
    lastNumber ??= currentRows(sheet, context).reduce(
      (most, row) => Math.max(most, sign * Number(row[idField]) || 0),
      count,
    );
    count = ++lastNumber;
    return sign * lastNumber;
  }

  /** With none, the user cannot change the key: a server numbers the rows, or the row could not be replaced. */
  function statusOf(id: unknown, isGiven: boolean): KeyStatus | undefined {
    if (isAwaited && !isGiven) return 'awaited';
    if (!canRemove || (props.onCreateRows && typeof id === 'number')) return undefined;
    return isGiven || typeof id === 'number' ? 'final' : 'provisional';
  }

  return {
    createRow() {
      const own: Row = props.createRow?.() ?? {};
      const isGiven = own[idField] != null && own[idField] !== '';
      const id = isGiven ? own[idField] : nextId();
      const status = keyColumn && statusOf(id, isGiven);
      if (status) made.push([id, status]);
      const changes = [{ type: 'update' as const, id, values }];
      return apply<Row>({ changes, idField })([{ ...own, [idField]: id }])[0]!;
    },
    finish: () => ({
      ...sheet,
      added: made.length > 0 ? new Map([...sheet.added, ...made]) : sheet.added,
      newIds: { ...sheet.newIds, count },
    }),
  };
}
