// The keys that users give to new rows. An update cannot change an id, so such a row is replaced.
import {
  apply,
  parseValue,
  type Change,
  type ColumnType,
  type Edits,
  type Parsed,
  type Refusal,
} from 'edittabular';
import { idOfChange, type Row } from '../../row';
import type { SheetColumn, SheetContext } from '../context';
import type { Sheet } from '../state';
import { currentRows } from './current-rows';
import { relinkChildren, type NewIds } from './rename-rows';

export const canEditKey = ({ added }: Sheet, column: SheetColumn, row: Row): boolean =>
  added.has(row[String(column.property)]) && column.keyRules?.isEditable(row) === true;

/** Whether a row's key is one that the grid has made up, which is shown as an empty cell. */
export const isKeyMissing = ({ added }: Sheet, id: unknown): boolean =>
  added.has(id) && added.get(id) !== 'final';

/** Reads keys, and adds each that it accepts to `taken`. */
function keyReader(column: SheetColumn, taken: Set<unknown>, context: SheetContext) {
  const { idField, locale, labels } = context;
  const parserOf = (type: ColumnType) =>
    parseValue({ column: { ...column, type: column.type ?? type }, locale, i18n: labels.editors });
  const parseNumber = parserOf('number');
  const parseText = parserOf('text');
  const invalid = (message: string): Parsed => ({ $type: 'Invalid', message });

  return (text: string, row: Row): Parsed => {
    if (text.trim() === '') return invalid(labels.keyNeeded);
    const parse = typeof row[idField] === 'number' ? parseNumber : parseText;
    const key = parse(text.trim(), row);
    if (key.$type === 'Invalid' || key.value === row[idField]) return key;
    const problem = column.problemOf?.(key.value, row);
    if (problem?.severity === 'error') return invalid(problem.message);
    if (taken.has(key.value)) return invalid(labels.keyTaken);
    taken.add(key.value);
    return key;
  };
}

const insertedIds = (changes: readonly Change<Row>[], idField: string): Set<unknown> =>
  new Set(changes.flatMap((change) => (change.type === 'insert' ? [change.row[idField]] : [])));

/** Puts each renamed row in place of the old one, with the step's other changes to it. */
function replaceRows(
  changes: readonly Change<Row>[],
  rows: readonly Row[],
  ids: NewIds,
  context: SheetContext,
): Change<Row>[] {
  const { idField } = context;
  const renamed = rows.map((row) =>
    ids.has(row[idField]) ? { ...row, [idField]: ids.get(row[idField]) } : row,
  );
  const indexes = new Map(rows.map((row, index) => [row[idField], index]));
  const rowWith = (oldId: unknown): Row => renamed[indexes.get(oldId)!]!;
  const inserted = insertedIds(changes, idField);

  const kept = changes.flatMap((change): Change<Row>[] => {
    const id = idOfChange(change, idField);
    if (!ids.has(id)) return [change];
    return change.type === 'insert' ? [{ ...change, row: rowWith(id) }] : [];
  });
  const swaps = [...ids.keys()]
    .filter((id) => !inserted.has(id))
    .flatMap((id): Change<Row>[] => [
      { type: 'insert', row: rowWith(id), before: id },
      { type: 'remove', id },
    ]);
  return [...swaps, ...kept, ...relinkChildren(renamed, context, ids)];
}

/** edittabular refuses every write to the id column. This makes those that give a new row its key. */
export function withKeyChanges(
  sheet: Sheet,
  context: SheetContext,
  edits: Edits<Row>,
): Edits<Row> & { ids: NewIds } {
  const { idField } = context;
  const column = context.columns.find(({ keyRules }) => keyRules);
  const isKey = ({ id, property }: Refusal): boolean => property === idField && sheet.added.has(id);
  const ids = new Map<unknown, unknown>();
  if (!column || !edits.refused.some(isKey)) return { ...edits, ids };

  const rows = apply({ changes: edits.changes, idField })(currentRows(sheet, context));
  const added = new Map(
    rows.filter((row) => sheet.added.has(row[idField])).map((row) => [row[idField], row]),
  );
  // The numbers that a paste has given to its new rows must not stand in the way of those that it brings.
  const inserted = insertedIds(edits.changes, idField);
  const spare = new Set(
    edits.refused.flatMap(({ id, property }) =>
      property === idField && inserted.has(id) ? [id] : [],
    ),
  );
  const taken = new Set(rows.map((row) => row[idField]).filter((id) => !spare.has(id)));
  const readKey = keyReader(column, taken, context);

  const refused = edits.refused.flatMap((refusal) => {
    const { id, text } = refusal;
    const row = added.get(id);
    if (!isKey(refusal) || !row || !canEditKey(sheet, column, row)) return [refusal];
    if (text === '' && isKeyMissing(sheet, id)) return [];
    const key = readKey(text, row);
    if (key.$type === 'Invalid') return [{ ...refusal, message: key.message }];
    if (key.value !== id) ids.set(id, key.value);
    return [];
  });

  const displaced = [...spare].filter((id) => taken.has(id) && !ids.has(id));
  const largest = [...taken, ...spare].reduce<number>(
    (most, id) => Math.max(most, Number(id) || 0),
    0,
  );
  displaced.forEach((id, index) => ids.set(id, largest + index + 1));
  return { changes: replaceRows(edits.changes, rows, ids, context), refused, ids };
}
