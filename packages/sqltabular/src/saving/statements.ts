// One statement for many rows that write the same columns.
import type { Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { MAX_PARAMETERS } from '../engines/execute';
import { allOf, TRUE } from '../query/logic';
import { baseScope, isAmong } from './stored-rows';
import type { Target, Write } from './target';

/** Both engines call the columns of a list of values `column1` and so on. */
const listed = (index: number): Sql => sql.raw(`given.column${index + 1}`);

const valuesOf = (lines: readonly unknown[][]): Sql =>
  sql`(values ${sql.join(lines.map((line) => sql`(${sql.join(line)})`))}) as given`;

const parametersOf = ({ cells }: Write): unknown[] => cells.map(({ parameter }) => parameter);

const keysOf = (writes: readonly Write[]): (string | number)[] => writes.map(({ key }) => key!);

function update(target: Target, writes: readonly Write[]): Sql {
  const { base, versionField } = target;
  const settings = writes[0]!.cells.map(
    ({ property }, index) =>
      sql`${sql.id(property)} = ${base.field(property).decode(listed(index + 1))}`,
  );
  if (versionField)
    settings.push(sql`${sql.id(versionField)} = coalesce(target.${sql.id(versionField)}, 0) + 1`);
  const given = valuesOf(writes.map((write) => [write.key, ...parametersOf(write)]));
  // A view's rules may not allow `returning`.
  const returning =
    base.catalog.kind === 'table' ? sql`returning ${base.id.selected} as id` : sql``;
  // Through a join alone, postgres_fdw would read and lock every row of every shard.
  const listedOnly = base.catalog.isSharded ? isAmong(base, keysOf(writes)) : TRUE;
  return sql`update ${base.engine.onConflict} ${base.from} as target set ${sql.join(settings)} from ${given} where target.${sql.id(base.id.name)} = ${base.id.decode(listed(0))} and ${allOf([listedOnly, baseScope(target)])} ${returning}`;
}

function insert({ base }: Target, writes: readonly Write[]): Sql {
  const properties = writes[0]!.cells.map(({ property }) => property);
  const names = sql.join(properties.map((property) => sql.id(property)));
  const values = sql.join(
    properties.map((property, index) => base.field(property).decode(listed(index))),
  );
  const rows =
    properties.length > 0
      ? sql`(${names}) select ${values} from ${valuesOf(writes.map(parametersOf))}`
      : sql`default values`;
  return sql`insert ${base.engine.onConflict} into ${base.from} ${rows} returning ${base.id.selected} as id`;
}

function remove(target: Target, writes: readonly Write[]): Sql {
  return sql`delete from ${target.base.from} where ${isAmong(target.base, keysOf(writes))} and ${baseScope(target)}`;
}

/** Runs writes of one kind and shape, and returns the ids of the rows that it has inserted, or updated in a table. */
export async function runStatement(target: Target, writes: readonly Write[]): Promise<unknown[]> {
  const statement = { insert, update, remove }[writes[0]!.type](target, writes);
  const records = (await statement.execute(target.db)).rows as Fields[];
  return records.map(({ id }) => (id === null ? null : target.base.id.read(id)));
}

/** Splits writes of one kind into those that one statement can make. New rows keep their order, as their ids follow it. */
export function batchesOf({ base }: Target, writes: readonly Write[]): Write[][] {
  const batches: Write[][] = [];
  const open = new Map<string, Write[]>();
  for (const write of writes) {
    const shape = JSON.stringify(write.cells.map(({ property }) => property));
    const batch = open.get(shape) ?? [];
    // SQLite does not promise to return new ids in order, and `default values` makes one row.
    const isAlone =
      write.type === 'insert' && (base.engine.name === 'sqlite' || write.cells.length === 0);
    const isOpen = batch.length > 0 && (write.type !== 'insert' || batch === batches.at(-1));
    if (isOpen && !isAlone && (batch.length + 1) * (write.cells.length + 1) <= MAX_PARAMETERS) {
      batch.push(write);
    } else {
      batches.push([write]);
      open.set(shape, batches.at(-1)!);
    }
  }
  return batches;
}
