// Holds changes to their columns' types and rules, as the editors do. A client may have skipped those.
import {
  isComputed,
  isEditable,
  quote,
  toText,
  validateValue,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { shortText } from '../engines/values';
import { fixedValues } from '../query/conditions';
import { cellError, changeError } from './errors';
import type { Cell, Target, Write } from './target';

/** The id that a grid gives a row until the server answers. */
const isProvisional = (id: unknown): boolean =>
  id == null || (typeof id === 'number' ? id < 0 : toText(id).startsWith('new-'));

function cellOf({ base }: Target, id: unknown, property: string, value: unknown): Cell {
  const { column, encode } = base.field(property);
  const refuse = (cause: string): Error => cellError(`${quote(property)} ${cause}.`, id, property);
  if (value == null && column.isRequired) throw refuse('needs a value');
  const parameter = value == null ? null : encode(value);
  if (parameter === undefined)
    throw refuse(`takes a value of the type ${column.type}, not ${shortText(value)}`);
  if (typeof parameter === 'string' && parameter.includes('\0'))
    throw refuse('cannot hold a NUL character');
  return { property, column, parameter };
}

const validators = new WeakMap<Column<Fields>, ReturnType<typeof validateValue<Fields>>>();

function checkRules(column: Column<Fields>, id: unknown, row: Fields): void {
  if (!validators.has(column)) validators.set(column, validateValue({ column }));
  const property = `${column.property}`;
  const problem = validators.get(column)!(row[property], row);
  if (problem?.severity === 'error') throw cellError(problem.message, id, property);
}

/** The rules see a value as a row would hold it, so that sending a number as text gets nothing past them. */
function converted({ base }: Target, values: Iterable<[string, unknown]>): Fields {
  const pairs = [...values].map(([property, value]) => {
    const { convert } = base.has(property) ? base.field(property) : { convert: undefined };
    return [property, convert?.(value) ?? value];
  });
  return Object.fromEntries(pairs);
}

function declared({ columnOf }: Target, property: string): Column<Fields> {
  const column = columnOf(property);
  if (!column) throw changeError(`A change names ${quote(property)}, which is not a column.`);
  return column;
}

/** Whether its values are worked out, in JavaScript, in a view or by the database, and so cannot be written. */
const isDerived = ({ base }: Target, property: string): boolean =>
  !base.has(property) || base.field(property).column.isGenerated;

export function checkUpdate(target: Target, id: unknown, row: Fields, values: Fields): Write {
  const { base, versionField } = target;
  const edited = { ...row, ...converted(target, Object.entries(values)) };
  const cells = Object.entries(values).map(([property, value]) => {
    const column = declared(target, property);
    const isOurs =
      property === base.id.name || property === versionField || isDerived(target, property);
    if (isOurs || !isEditable({ column })(row))
      throw cellError(`${quote(property)} cannot be edited.`, id, property);
    const cell = cellOf(target, id, property, value);
    checkRules(column, id, edited);
    return cell;
  });
  return { type: 'update', id, key: base.id.encode(row[base.id.name]), cells };
}

/** Whether the database is to give a new row its id. A view does not say if its table can, so it is tried. */
export function isIdGenerated({ base, columnOf }: Target, id: unknown): boolean {
  const { isGenerated, hasDefault } = base.id.column;
  const canGenerate = hasDefault || base.catalog.kind !== 'table';
  return (
    isGenerated ||
    (canGenerate && (isProvisional(id) || Boolean(columnOf(base.id.name)?.serverOwned)))
  );
}

/** The values of a new row: the scope's, and over them the client's. */
function insertedValues(target: Target, given: Fields): Map<string, unknown> {
  const { base, versionField, columns } = target;
  const values = new Map(
    fixedValues(target.where).filter(([property]) => !isDerived(target, property)),
  );
  for (const [property, value] of Object.entries(given)) {
    if (property === versionField || declared(target, property).serverOwned) continue;
    if (isDerived(target, property)) continue;
    // A field that was left empty gets the column's default, or the scope's value.
    const isLeft =
      value == null && (values.has(property) || base.field(property).column.isRequired);
    if (value !== undefined && !isLeft) values.set(property, value);
  }
  for (const column of columns) {
    const property = `${column.property}`;
    if (isComputed(column) || property === base.id.name || isDerived(target, property)) continue;
    const { isRequired, hasDefault } = base.field(property).column;
    // `cellOf` refuses this null by the column's name.
    if (isRequired && !hasDefault && !values.has(property)) values.set(property, null);
  }
  return values;
}

export function checkInsert(target: Target, row: Fields): Write {
  const { base, versionField, columns, columnOf } = target;
  const { [base.id.name]: id, ...given } = row;
  const values = insertedValues(target, given);
  if (!isIdGenerated(target, id)) {
    if (id == null || columnOf(base.id.name)?.serverOwned)
      throw changeError('A new row has no id, and the database makes none.');
    values.set(base.id.name, id);
  }
  // A removed row that is put back must not get a version that someone has seen.
  if (versionField) values.set(versionField, (Number(row[versionField]) || 0) + 1);

  const cells = [...values].map(([property, value]) => cellOf(target, id, property, value));
  const stored = { ...row, ...converted(target, values) };
  // A new row starts empty, so only its values are held to the rules.
  for (const column of columns) {
    const value = values.get(`${column.property}`);
    if (value != null && value !== '') checkRules(column, id, stored);
  }
  return { type: 'insert', id, cells };
}
