import { isDate } from '@rowpipe/common';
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

const MAX_SAFE = sql.lit(Number.MAX_SAFE_INTEGER);

/** Drivers round an integer past 2^53, so it travels as text. A column's affinity turns it back. */
const exactly = (value: Sql): Sql =>
  sql`case when typeof(${value}) = 'integer' and ${value} not between -${MAX_SAFE} and ${MAX_SAFE} then cast(${value} as text) else ${value} end`;

/** As SQLite's own rules of affinity go, but that booleans, dates and JSON are told apart. */
function kindOf(type: string, declaredType?: string): Field['kind'] {
  if (declaredType === 'multiselect') return 'list';
  if (declaredType === 'boolean' || /^bool/i.test(type)) return 'boolean';
  if (/int/i.test(type) || (declaredType === 'number' && !/char|clob|text/i.test(type)))
    return 'number';
  if (/char|clob|text|date|time|uuid|json|string/i.test(type)) return 'text';
  if (/real|floa|doub|num|dec/i.test(type)) return 'number';
  return declaredType ? 'text' : 'other';
}

const bindNumber = (value: unknown): Sql | undefined =>
  isNumeric(value) ? sql`${typeof value === 'bigint' ? `${value}` : value}` : undefined;

function field(ref: Sql, type: string, declaredType?: string): Field {
  const kind = kindOf(type, declaredType);
  const typed = (bind: Field['operand'], own?: Partial<Field>): Field => ({
    kind,
    ref,
    isText: kind === 'text',
    selected: ref,
    read: (value) => value,
    text: ref,
    operand: bind,
    stored: bind,
    ...own,
  });

  switch (kind) {
    case 'number':
      return typed(bindNumber, {
        selected: exactly(ref),
        read: (value) => (typeof value === 'bigint' ? readNumber(value) : value),
        text: sql`cast(case when ${ref} = cast(${ref} as integer) then cast(${ref} as integer) else ${ref} end as text)`,
        stored: (value) =>
          /int/i.test(type) && !Number.isInteger(Number(value)) ? undefined : bindNumber(value),
      });
    case 'boolean':
      return typed((value) => (typeof value === 'boolean' ? sql`${Number(value)}` : undefined), {
        read: Boolean,
        text: sql`case when ${ref} then 'true' when not ${ref} then 'false' end`,
      });
    case 'list':
      return typed((value) => (isTextList(value) ? sql`${JSON.stringify(value)}` : undefined), {
        read: (value) => JSON.parse((value as string) || '[]'),
      });
    case 'text':
      return typed((value) => (typeof value === 'string' ? sql`${value}` : undefined), {
        stored(value) {
          const text = isDate(value) ? value.toJSON() : value;
          const isDated = /^date|^timestamp/i.test(type) || declaredType?.startsWith('date');
          return typeof text === 'string' && (!isDated || isRealDay(text))
            ? sql`${text}`
            : undefined;
        },
      });
    default:
      return typed((value) =>
        typeof value === 'string' || isNumeric(value) ? sql`${value}` : undefined,
      );
  }
}

/** In a GLOB class, `]` has to come first and `^` must not. Neither has a second form. */
const globClass = (characters: string): string =>
  [...characters].length > 1 || '*?['.includes(characters) ? `[${characters}]` : characters;

export const sqlite: Engine = {
  catalogue(table) {
    const names = [...table.matchAll(/"((?:[^"]|"")*)"/g)].map(([, name]) =>
      name!.replaceAll('""', '"'),
    );
    const columns = sql`pragma_table_xinfo(${sql.join(names.reverse())})`;
    const isRowid = sql`pk and lower(type) = 'integer' and (select max(pk) from ${columns}) = 1`;
    return sql`select name, type, "notnull" or ${isRowid} as required, dflt_value is not null or ${isRowid} as generated, hidden > 1 as computed from ${columns}`;
  },
  field: (ref, { type }, declaredType) => field(ref, type, declaredType),
  items: (list) => sql`(select value from json_each(${list})) as items`,
  matches: (text, { classes, atStart, atEnd }) =>
    sql`${text} glob ${(atStart ? '' : '*') + classes.map(globClass).join('') + (atEnd ? '' : '*')}`,
  binary: (text) => sql`${text} collate binary`,
  toCursor: exactly,
  fromCursor: (value) => sql`${value}`,
  // SQLite has one writer at a time.
  lock: sql``,
  onConflict: sql`or abort`,
  overriding: sql``,
};
