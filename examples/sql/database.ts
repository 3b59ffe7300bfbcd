import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { prepareCities } from '../../docs-site/build/city-data';
import { toCities } from '../../docs-site/src/data/cities';
import { connect } from './connection';

/** The cities over and over, with a number after the names of the copies. */
function fill(database: Sqlite.Database, size: number): void {
  console.log(`Writing ${size} rows. This happens once.`);
  const cities = toCities(prepareCities());
  database.exec(`create table cities (
    id integer primary key autoincrement, name text, country text, population integer,
    version integer not null default 1
  ) strict`);
  const insert = database.prepare(
    'insert into cities (name, country, population) values (?, ?, ?)',
  );
  for (let row = 0; row < size; row++) {
    const { name, country, population } = cities[row % cities.length]!;
    const copy = Math.floor(row / cities.length);
    insert.run(copy > 0 ? `${name} ${copy + 1}` : name, country, population);
  }
  // A column with many equal values needs an index for each direction, as ties go by rising id.
  database.exec(`
    create index by_name on cities (sort_key(name));
    create index by_country on cities (sort_key(country));
    create index by_country_down on cities (sort_key(country) desc);
    create index by_population on cities (population);
    create index by_population_down on cities (population desc);
    analyze`);
}

export function createDatabase(file: string, size: number): void {
  mkdirSync(dirname(file), { recursive: true });
  const database = connect(file);
  if (!database.prepare("select 1 from sqlite_schema where name = 'cities'").get())
    database.transaction(fill)(database, size);
  database.close();
}
