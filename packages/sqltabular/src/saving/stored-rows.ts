import { quote, type Fields } from '@rowpipe/common';
import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { TRUE } from '../query/logic';
import type { Table } from '../table';
import type { Target } from './target';

type Key = string | number;

/** The rows that a save works on, as they are in its transaction. Only those in the scope exist. */
export class StoredRows {
  readonly #target: Target;
  readonly #rows = new Map<string, Fields>();

  constructor(target: Target) {
    this.#target = target;
  }

  /** `7`, `'7'` and `7n` are one id. A value that is no id at all has no key. */
  keyOf(id: unknown): string | undefined {
    return this.#encode([id])[0]?.toString();
  }

  get(id: unknown): Fields | undefined {
    const key = this.keyOf(id);
    return key === undefined ? undefined : this.#rows.get(key);
  }

  /** Locks all the rows in one statement, in the order of their ids, so that two saves cannot deadlock over them. */
  async lock(ids: readonly unknown[], willRemove: boolean): Promise<void> {
    const { db, read, base, scope } = this.#target;
    const keys = this.#encode(ids);
    // SQLite has one writer at a time.
    if (read.engine.name === 'sqlite' || keys.length === 0) return;
    if (base.catalog.kind === 'trigger view') {
      await sql`select pg_advisory_xact_lock(hashtext(${base.name}))`.execute(db);
      return;
    }
    const inView = sql`select ${read.id.ref} from ${read.from} where ${isAmong(read, keys)} and ${scope}`;
    const inScope = base === read ? scope : sql`${base.id.ref} in (${inView})`;
    // The weaker lock lets others add rows that refer to these meanwhile.
    const strength = willRemove ? sql`for update` : sql`for no key update`;
    await sql`select count(*) from (select 1 from ${base.from} where ${isAmong(base, keys)} and ${inScope} order by ${base.id.ref} ${strength}) as locked`.execute(
      db,
    );
  }

  /** Throws if a change by one of these ids would reach a second row. */
  async assertUnique(ids: readonly unknown[]): Promise<void> {
    const { db, base } = this.#target;
    const { rows } =
      await sql`select 1 as found from ${base.from} where ${isAmong(base, this.#encode(ids))} and ${baseScope(this.#target)} group by ${base.id.ref} having count(*) > 1 limit 1`.execute(
        db,
      );
    if (rows.length > 0)
      throw new Error(
        `sqlSaver: Several rows of ${base.name} have the same ${quote(base.id.name)}, so nothing was saved. Name a unique column with idField.`,
      );
  }

  /** Reads rows, or reads them again with the work of triggers. */
  async load(ids: readonly unknown[]): Promise<void> {
    const keys = this.#encode(ids);
    const wanted = new Set(keys.map(String));
    for (const key of wanted) this.#rows.delete(key);

    const found = await this.#select(keys);
    const idField = this.#target.read.id.name;
    for (const row of found) this.#rows.set(this.keyOf(row[idField])!, row);
    // The database may hold ids equal that are written differently, as `citext` does.
    if (found.every((row) => wanted.has(this.keyOf(row[idField])!))) return;
    for (const key of keys.filter((one) => !this.#rows.has(String(one))))
      for (const row of await this.#select([key])) this.#rows.set(String(key), row);
  }

  #encode(ids: readonly unknown[]): Key[] {
    const keys = ids.flatMap((id) => (id == null ? [] : (this.#target.read.id.encode(id) ?? [])));
    return keys.filter((key) => !String(key).includes('\0'));
  }

  async #select(keys: readonly Key[]): Promise<Fields[]> {
    const { db, read, scope } = this.#target;
    if (keys.length === 0) return [];
    const statement = sql<Fields>`select ${read.selection} from ${read.from} where ${isAmong(read, keys)} and ${scope}`;
    return (await statement.execute(db)).rows.map(read.toRow);
  }
}

/** Ids may be unique only within the scope. That names the columns of what is read, so it cannot narrow a base table. */
export const baseScope = ({ base, read, scope }: Target): Sql => (base === read ? scope : TRUE);

export const isAmong = ({ engine, id }: Table, keys: readonly Key[]): Sql =>
  engine.isAmong(id, id.column, keys);
