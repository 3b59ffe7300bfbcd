import { sql } from 'kysely';
import type { Catalog, Engine, Field, Sql } from '../engine';
import { executorOf } from '../execute';
import { standardSql } from '../standard';
import { readQuery, readTable } from './catalog';
import { fieldOf } from './fields';
import { matches } from './matching';
import { summing } from './summing';
import { columnsOf, violationOf } from './violations';

/** `serveSqlite` defines the function. A call into JavaScript for one row in 256 costs little. */
function checkpoint({ hasHelper, kind }: Catalog, fields: readonly Field[]): Sql | undefined {
  if (!hasHelper) return undefined;
  const check = sql`random() & 255 or rowpipe_check()`;
  if (kind === 'table') return sql`(${check})`;
  // In a join, a test runs in the loop where its columns become known, so the inner loops need one that names them.
  const columns = sql.join(
    fields.map(({ ref }) => sql`${ref} is null`),
    sql` or `,
  );
  return sql`(${check}) and (${check} or ${columns})`;
}

const binary = (text: Sql): Sql => sql`${text} collate binary`;

export const sqlite: Engine = {
  name: 'sqlite',
  readTable,
  readQuery,
  field: fieldOf,
  matches,
  matchesWide: matches,
  binary,
  ...standardSql(binary),
  summing,
  checkpoint,
  read: (db, { signal }, work) => work(executorOf(db, signal)),
  isAmong: ({ ref }, _column, parameters) =>
    sql`${ref} in (select value from json_each(${JSON.stringify(parameters)}))`,
  onConflict: sql`or abort`,
  violationOf,
  columnsOf,
};
