import { sql } from 'kysely';
import type { Engine } from '../engine';
import { arrayLiteral, parameterOf } from './casts';
import { readQuery, readTable, readVersion } from './catalog';
import { fieldOf } from './fields';
import { binary, matches, matchesWide } from './matching';
import { read } from './read';
import { columnsOf, violationOf } from './violations';

export const postgres: Engine = {
  name: 'postgres',
  readTable,
  readQuery,
  readVersion,
  field: fieldOf,
  matches,
  matchesWide,
  binary,
  read,
  isAmong: ({ ref }, column, parameters) =>
    sql`${ref} = any(${parameterOf(arrayLiteral(parameters), `${column.cast}[]`)})`,
  onConflict: sql``,
  violationOf,
  columnsOf,
};
