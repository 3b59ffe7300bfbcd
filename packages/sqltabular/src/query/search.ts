import {
  columnKey,
  foldAccents,
  isComputed,
  searchedColumns,
  searchWords,
  variantsOf,
  type Column,
  type RowQuery,
} from '@rowpipe/common';
import { sql } from 'kysely';
import type { Engine, Sql } from '../engines/engine';
import { computedColumn, type Table, type TableField } from '../table';
import { foldingPattern } from '../text/pattern';
import { onValue } from './conditions';
import { allOf, anyOf, FALSE } from './logic';

/** `like` lets an index serve. The user's function keeps the forms of a dash or a kaf apart, so a pattern decides on those. */
function containsFolded(engine: Engine, folded: Sql, word: string): Sql {
  const classes = [...word].map((letter) =>
    [...new Set([...variantsOf(letter)].map(foldAccents))].join(''),
  );
  const hasForms = (forms: string): boolean => [...forms].length > 1;
  const pattern = classes
    .map((forms) => (hasForms(forms) ? '_' : forms.replace(/[%_!]/, '!$&')))
    .join('');
  const like = sql`${folded} like ${`%${pattern}%`} escape '!'`;
  return classes.some(hasForms) ? allOf([like, engine.matches(folded, { classes })]) : like;
}

function contains(engine: Engine, field: TableField, word: string, fold?: string): Sql {
  const { kind, text, isText } = field;
  if (kind === 'number' && /[^\d.e+-]/.test(word)) return FALSE;
  if (!isText) return engine.matches(sql`lower(${text})`, { classes: [...word] });
  if (fold) return containsFolded(engine, sql`${sql.ref(fold)}(${text})`, word);

  const pattern = foldingPattern(word);
  if (pattern.spellings.length === 0) return engine.matches(text, pattern);
  const spelt = pattern.spellings.reduce<Sql>(
    (inner, [from, to]) => sql`replace(${inner}, ${sql.lit(from)}, ${sql.lit(to)})`,
    engine.binary(text),
  );
  // Few texts have such a letter, and looking for one costs less than replacing each.
  const special = { classes: [pattern.spellings.map(([from]) => from).join('')] };
  return engine.matches(
    sql`(case when ${engine.matches(text, special)} then ${spelt} else ${engine.binary(text)} end)`,
    pattern,
  );
}

/** Each word has to be in one of the columns that its key stands for. */
export function compileSearch<Row>(
  table: Table,
  columns: readonly Column<Row>[],
  search: RowQuery['search'] = {},
  fold?: string,
): Sql {
  const { engine } = table;
  const hasWord = (key: string, word: string): Sql =>
    anyOf(
      searchedColumns(columns, key).map((column) => {
        const name = String(columnKey(column));
        if (isComputed(column)) throw computedColumn(name);
        return onValue(engine, table.field(name), (value) => contains(engine, value, word, fold));
      }),
    );
  return allOf(
    Object.entries(search).flatMap(([key, text]) =>
      searchWords(text).map((word) => hasWord(key, word)),
    ),
  );
}
