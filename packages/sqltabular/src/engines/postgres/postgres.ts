import { sql } from 'kysely';
import type { Engine, Sql } from '../engine';
import { standardSql } from '../standard';
import { arrayLiteral, parameterOf } from './casts';
import { readQuery, readTable, readVersion } from './catalog';
import { fieldOf } from './fields';
import { matchingBy } from './matching';
import { read } from './read';
import { ON_SHARDS } from './shards';
import { summing } from './summing';
import { columnsOf, violationOf } from './violations';

const binary = (text: Sql): Sql => sql`${text} collate "C"`;

export const postgres: Engine = {
  name: 'postgres',
  readTable,
  readQuery,
  readVersion,
  field: fieldOf,
  forCatalog: ({ isSharded }) => (isSharded ? { ...postgres, ...ON_SHARDS } : postgres),
  ...matchingBy(binary),
  ...standardSql(binary),
  summing,
  read,
  isAmong: ({ ref }, column, parameters) =>
    sql`${ref} = any(${parameterOf(arrayLiteral(parameters), `${column.cast}[]`)})`,
  onConflict: sql``,
  violationOf,
  columnsOf,
};
