import { sql } from 'kysely';
import type { Catalog, Field, Sql, StoredColumn, StoredType } from '../engine';
import {
  readJson,
  readNumber,
  spelledWith,
  toBoolean,
  toDigits,
  toJsonList,
  toNumber,
  toText,
  toWholeDigits,
} from '../values';
import { arrayLiteral, castTo, parameterOf, plainField } from './casts';
import { dateField, intervalField, momentField, timeField, timestampField } from './time-fields';

type CreateField = (ref: Sql, type: StoredType, declaredType: string | undefined) => Field;

function numberField(ref: Sql, type: StoredType): Field {
  const isWhole = type.name!.startsWith('int');
  const isFloat = type.name!.startsWith('float');
  const encode = (value: unknown): string | undefined => {
    if (isWhole) return toWholeDigits(value);
    return value === 'NaN' ? value : toDigits(value);
  };
  const field = plainField(ref, type, encode);

  /** A comparison uses the column's index only if the column needs no cast. */
  function operand(value: unknown): Sql | undefined {
    const digits = encode(value) ?? toDigits(value);
    if (digits === undefined) return undefined;
    const size = Math.abs(Number(digits));
    if (isWhole && size < 9e18 && /^-?\d+$/.test(digits)) return parameterOf(digits, 'bigint');
    const isReal = Math.fround(size) > 0 && Math.fround(size) < Infinity;
    if (type.name === 'float4' && isReal) return parameterOf(digits, 'real');
    return parameterOf(digits, isFloat ? 'double precision' : 'numeric');
  }
  const characters = isFloat ? /^(?=.*[\d.-])-?\d*\.?\d*(e[+-]?\d*)?$/ : /^-?\d*\.?\d*$/;
  return {
    ...field,
    selected: ref,
    read: (value) => (Number.isNaN(value) ? 'NaN' : readNumber(value)),
    convert: toNumber,
    text: type.name === 'numeric' ? castTo(sql`trim_scale(${ref})`, 'text') : field.text,
    isTextIndexable: true,
    spell: spelledWith(isWhole ? /^-?\d*$/ : characters),
    operand,
  };
}

/** Money's own text depends on `lc_monetary`, so a plain number is cast through `numeric`. */
function moneyField(ref: Sql, type: StoredType, declaredType: string | undefined): Field {
  const field = plainField(ref, type);
  const decode = (text: Sql): Sql =>
    sql`case when ${text} ~ '^-?[0-9]+([.][0-9]+)?$' then cast(cast(${text} as numeric) as money) else cast(${text} as money) end`;
  return {
    ...field,
    ...(declaredType === 'number' && { selected: castTo(ref, 'numeric'), read: readNumber }),
    spell: spelledWith(/^\P{L}+$/u),
    operand(value) {
      const digits = toDigits(value);
      return digits ? castTo(parameterOf(digits, 'numeric'), 'money') : field.operand(value);
    },
    decode,
  };
}

function textField(ref: Sql, type: StoredType): Field {
  // `char` and `citext` compare in their own ways, which a parameter of plain text would undo.
  const own = type.name === 'bpchar' || type.name === 'citext' ? type : { ...type, cast: 'text' };
  const field = plainField(ref, own);
  const compareCaseless: Field['compare'] = (sign, value) => {
    const operand = field.operand(value);
    return operand && sign !== '=' ? sql`${ref} ${sql.raw(sign)} ${operand}` : undefined;
  };
  return {
    ...field,
    convert: toText,
    isText: true,
    isTextIndexable: true,
    ...(type.name === 'citext' && { compare: compareCaseless }),
  };
}

const booleanField: CreateField = (ref, type) => ({
  ...plainField(ref, type, (value) => toBoolean(value)?.toString()),
  selected: ref,
  convert: toBoolean,
  labels: ['false', 'true'],
});

function encodeUuid(value: unknown): string | undefined {
  const digits =
    typeof value === 'string' ? value.replace(/^\{(.*)\}$/, '$1').replaceAll('-', '') : '';
  if (!/^[\da-f]{32}$/i.test(digits)) return undefined;
  return digits.toLowerCase().replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Read as text, since `CamelCasePlugin` would rename the keys of a parsed value. `json` has no order of its own. */
function jsonField(ref: Sql, type: StoredType): Field {
  const encode = (value: unknown): string | undefined =>
    JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}` : part));
  const { selected, text, decode } = plainField(ref, type);
  const comparable = type.name === 'json' ? castTo(ref, 'jsonb') : ref;
  const field = plainField(comparable, { ...type, cast: 'jsonb' }, encode);
  return { ...field, selected, read: readJson, text, isTextIndexable: true, decode };
}

function encodeBytes(value: unknown): string | undefined {
  if (!ArrayBuffer.isView(value)) return typeof value === 'string' ? value : undefined;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return `\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** A type whose text has few characters, and is the same in every session. */
const codeField =
  (characters: RegExp, encode?: Field['encode']): CreateField =>
  (ref, type) => ({
    ...plainField(ref, type, encode),
    isTextIndexable: true,
    spell: spelledWith(characters),
  });

const addressField = codeField(/^[\da-f.:/]+$/);

/** A cast to text would give a single host a mask, as in `10.0.0.1/32`. */
function inetField(ref: Sql, type: StoredType): Field {
  const text = sql`abbrev(${ref})`;
  return { ...addressField(ref, type, undefined), selected: text, text };
}

const FIELDS: Readonly<Record<string, CreateField>> = {
  int2: numberField,
  int4: numberField,
  int8: numberField,
  numeric: numberField,
  float4: numberField,
  float8: numberField,
  money: moneyField,
  text: textField,
  varchar: textField,
  bpchar: textField,
  citext: textField,
  bool: booleanField,
  date: dateField,
  time: timeField,
  timestamp: timestampField,
  timestamptz: momentField,
  interval: intervalField,
  uuid: codeField(/^[\da-f-]+$/, encodeUuid),
  inet: inetField,
  cidr: addressField,
  macaddr: codeField(/^[\da-f:]+$/),
  macaddr8: codeField(/^[\da-f:]+$/),
  bit: codeField(/^[01]+$/),
  varbit: codeField(/^[01]+$/),
  json: jsonField,
  jsonb: jsonField,
  tsvector: (ref, type) => ({ ...plainField(ref, type), isTextIndexable: true }),
  bytea: (ref, type) => ({ ...plainField(ref, type, encodeBytes), selected: ref, text: undefined }),
};

/** Built-in types that are written with digits and signs alone. */
const NUMERIC_TEXT = /range$|^(timetz|oid|point|line|lseg|box|path|polygon|circle)$/;

function scalarField(ref: Sql, type: StoredType, declaredType?: string): Field {
  if (type.labels) return { ...plainField(ref, type), labels: type.labels };
  const name = type.isBuiltIn || type.name === 'citext' ? type.name! : '';
  if (Object.hasOwn(FIELDS, name)) return FIELDS[name]!(ref, type, declaredType);

  const field = {
    ...plainField(ref, type),
    ...(NUMERIC_TEXT.test(name) && { spell: spelledWith(/^\P{L}+$/u) }),
  };
  if (type.isOrdered) return field;
  // The database has no order for such a type, a point or XML say, so its text is sorted and compared.
  const { decode, spell } = field;
  return {
    ...textField(field.selected, { ...type, name: 'text' }),
    isTextIndexable: false,
    decode,
    spell,
  };
}

const readNumbers = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(readNumbers) : readNumber(value);

/** Drivers differ in the arrays that they parse, and in their nulls, so most are read as JSON. That would round long numbers. */
function arrayReader(ref: Sql, { isBuiltIn, item }: StoredType): Pick<Field, 'selected' | 'read'> {
  const name = isBuiltIn ? item!.name : undefined;
  if (name === 'timestamptz' || name === 'bytea') return { selected: ref, read: (value) => value };
  const items = name === 'int8' || name === 'numeric' ? castTo(ref, 'text[]') : ref;
  const read = name === 'numeric' ? (value: unknown) => readNumbers(readJson(value)) : readJson;
  return { selected: castTo(sql`to_json(${items})`, 'text'), read };
}

function arrayField(ref: Sql, type: StoredType, catalog: Catalog): Field {
  const itemType = type.item!;
  const item = scalarField(sql`items.value`, itemType);
  function toLiteral(list: readonly unknown[]): string | undefined {
    const isNested =
      list.length > 0 && list.every(Array.isArray) && !itemType.name!.startsWith('json');
    const parts = list.map((one) =>
      isNested ? toLiteral(one as unknown[]) : one === null ? null : item.encode(one),
    );
    if (parts.includes(undefined)) return undefined;
    return isNested ? `{${parts.join()}}` : arrayLiteral(parts as (string | null)[]);
  }
  const field = plainField(ref, type, (value) =>
    Array.isArray(value) ? toLiteral(value) : undefined,
  );
  const canJoin = catalog.hasHelper && item.isText;
  return {
    ...field,
    ...arrayReader(ref, type),
    isUnsortable: !itemType.isOrdered,
    text: canJoin ? sql`rowpipe_join(${ref})` : undefined,
    isTextIndexable: item.isText,
    items: {
      from: sql`(select unnest(${ref}) as value) as items`,
      field: item,
      overlaps: (labels) => sql`${ref} && ${parameterOf(arrayLiteral(labels), type.cast!)}`,
    },
  };
}

/** A `multiselect` column that is stored as JSON. */
function jsonListField(ref: Sql, type: StoredType): Field {
  const json = type.name === 'jsonb' ? ref : castTo(sql`nullif(cast(${ref} as text), '')`, 'jsonb');
  return {
    ...plainField(ref, type, toJsonList),
    read: readJson,
    isUnsortable: true,
    text: undefined,
    items: {
      from: sql`jsonb_array_elements_text(case when jsonb_typeof(${json}) = 'array' then ${json} end) as items(value)`,
      field: textField(sql`items.value`, { type: 'text', name: 'text' }),
    },
  };
}

export function fieldOf(
  ref: Sql,
  column: StoredColumn,
  declaredType: string | undefined,
  catalog: Catalog,
): Field {
  if (column.item) return arrayField(ref, column, catalog);
  if (declaredType === 'multiselect') return jsonListField(ref, column);
  const field = scalarField(ref, column, declaredType);
  return column.isInexact ? { ...field, text: sql`(${field.text} collate "default")` } : field;
}
