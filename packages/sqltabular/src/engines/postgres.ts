import { escapeRegExp, isDate, timeOfText } from '@rowpipe/common';
import { sql } from 'kysely';
import {
  isNumeric,
  isRealDay,
  isTextList,
  readNumber,
  type Engine,
  type Field,
  type Sql,
} from './engine';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const WALL_CLOCK = /^\d{4}-\d\d-\d\d(T([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?)?$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/;

/** Drivers differ in how they send other types, so all goes as text. `type` is never a user's. */
const cast = (value: unknown, type: string): Sql =>
  sql`cast(cast(${String(value)} as text) as ${sql.raw(type)})`;

/** The types that a row holds as text, with the text that is a value of them. */
const WRITTEN: Readonly<Record<string, (text: string) => boolean>> = {
  uuid: (text) => UUID.test(text),
  date: (text) => DAY.test(text) && isRealDay(text),
  'timestamp without time zone': (text) => WALL_CLOCK.test(text) && isRealDay(text),
  'time without time zone': (text) => TIME.test(text),
};

/** These two compare in their own ways, which a parameter of plain text would undo. */
const textTypeOf = (type: string): string =>
  type === 'character' ? 'bpchar' : type === 'citext' ? type : 'text';

function numberField(base: Field, type: string): Field {
  const isWhole = /int/.test(type);
  const isFloat = type === 'real' || type === 'double precision';
  function operand(value: unknown): Sql | undefined {
    if (!isNumeric(value)) return undefined;
    const size = Math.abs(Number(value));
    // A comparison uses the column's index only if the column needs no cast.
    if (isWhole && size < 9e18 && /^-?\d+$/.test(String(value))) return cast(value, 'bigint');
    if (type === 'real' && size < 1e38 && size > 1e-37) return cast(value, type);
    return cast(value, isFloat ? 'double precision' : 'numeric');
  }
  return {
    ...base,
    kind: 'number',
    read: readNumber,
    text: type === 'numeric' ? sql`cast(trim_scale(${base.ref}) as text)` : base.text,
    operand,
    // The database would round a fraction.
    stored: (value) => (isWhole && !Number.isInteger(Number(value)) ? undefined : operand(value)),
  };
}

function momentOperand(value: unknown): Sql | undefined {
  const time = isDate(value)
    ? value
    : typeof value === 'string' && isRealDay(value)
      ? timeOfText(value)
      : NaN;
  const text: string | null = new Date(time).toJSON();
  return text && /^(?!0000)\d{4}-/.test(text) ? cast(text, 'timestamptz') : undefined;
}

function field(ref: Sql, type: string, declaredType?: string): Field {
  const text = sql`cast(${ref} as text)`;
  const asJson = sql`(to_json(${ref}) #>> '{}')`;
  const base: Field = {
    kind: 'other',
    ref,
    isText: false,
    selected: ref,
    read: (value) => value,
    text,
    operand: () => undefined,
    stored: (value) =>
      type.startsWith('json')
        ? cast(JSON.stringify(value), type)
        : typeof value === 'string'
          ? cast(value, type)
          : sql`${value}`,
  };
  const typed = (kind: Field['kind'], bind: Field['operand'], own?: Partial<Field>): Field => ({
    ...base,
    kind,
    operand: bind,
    stored: bind,
    ...own,
  });
  const bindText = (value: unknown): Sql | undefined =>
    typeof value === 'string' ? cast(value, textTypeOf(type)) : undefined;

  if (/^(smallint|integer|bigint|numeric|real|double precision)$/.test(type))
    return numberField(base, type);
  if (type === 'boolean')
    return typed('boolean', (value) =>
      typeof value === 'boolean' ? cast(value, type) : undefined,
    );
  if (type === 'timestamp with time zone') return typed('moment', momentOperand, { text: asJson });
  if (Object.hasOwn(WRITTEN, type)) {
    const bind = (value: unknown): Sql | undefined =>
      typeof value === 'string' && WRITTEN[type]!(value) ? cast(value, type) : undefined;
    // A driver would make a `Date` of a day, in the server's time zone.
    return typed('text', bind, { selected: asJson, text: asJson });
  }
  if (/^(text|character varying|character|citext)$/.test(type))
    return typed('text', bindText, { isText: true, selected: text });
  if (/^(text|character varying)\[]$/.test(type) || declaredType === 'multiselect')
    return typed('list', (value) => (isTextList(value) ? base.stored(value) : undefined));
  if (/^json|^bytea$|\[]$/.test(type)) return base;
  // An enum, an address or the like.
  return typed('text', bindText, {
    ref: text,
    isText: true,
    selected: text,
    stored: (value) => (typeof value === 'string' ? cast(value, type) : undefined),
  });
}

const regexClass = (characters: string): string =>
  [...characters].length > 1 ? `[${characters}]` : escapeRegExp(characters);

const binary = (text: Sql): Sql => sql`${text} collate "C"`;

export const postgres: Engine = {
  catalogue: (table) => sql`
    select attname as name,
      format_type(case when typtype = 'd' then typbasetype else atttypid end, null) as type,
      attnotnull as required, atthasdef or attidentity <> '' as generated,
      attgenerated <> '' as computed
    from pg_attribute join pg_type on pg_type.oid = atttypid
    where attrelid = to_regclass(${table}) and attnum > 0 and not attisdropped
    order by attnum`,
  field: (ref, { type }, declaredType) => field(ref, type, declaredType),
  items: (list) => sql`jsonb_array_elements_text(to_jsonb(${list})) as items(value)`,
  matches: (text, { classes, atStart, atEnd }) =>
    sql`${binary(text)} ~ ${(atStart ? '^' : '') + classes.map(regexClass).join('') + (atEnd ? '$' : '')}`,
  binary,
  toCursor: (key) => sql`(to_json(${key}) #>> '{}')`,
  fromCursor: (value, { type }) => cast(value, field(sql``, type).isText ? textTypeOf(type) : type),
  lock: sql`for update`,
  onConflict: sql``,
  overriding: sql`overriding system value`,
};
