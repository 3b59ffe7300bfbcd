import { sql } from 'kysely';
import type { Sql } from '../engines/engine';
import { named } from '../query/rows';

/** The columns of one `select`. Each is named, so that the `select` around it can use it. */
class Stage {
  readonly columns: Sql[] = [];
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** Adds a column, and returns its name. */
  add(value: Sql): Sql {
    const name = named(this.#prefix, this.columns.length);
    this.columns.push(sql`${value} as ${name}`);
    return name;
  }

  /** Adds a column, and returns the function that reads it from a record. */
  select(value: Sql): (record: Record<string, unknown>) => unknown {
    const name = this.#prefix + this.columns.length;
    this.add(value);
    return (record) => record[name];
  }
}

/**
 * A summary is three `select`s, one around the other. The innermost reads the table. Where it can, it
 * aggregates there, so that each shard returns one row for each group. A median or a first value needs
 * window functions, and then it returns every matching row.
 */
export class SummaryBuilder {
  readonly inner = new Stage('inner');
  readonly groups = new Stage('grouped');
  readonly output = new Stage('output');
  /** The names of the inner columns that the groups are made by. */
  readonly groupBy: Sql[] = [];
  /** What tells the groups apart in the table, if the inner `select` uses window functions. */
  readonly #partition: readonly Sql[] | undefined;

  constructor(partition: readonly Sql[] | undefined) {
    this.#partition = partition;
  }

  /** The number of a group's rows. */
  size(): Sql {
    return this.count(this.#partition ? sql`1` : sql`*`);
  }

  /** `count` for a group. */
  count(value: Sql): Sql {
    if (this.#partition) return this.groups.add(sql`count(${this.inner.add(value)})`);
    return this.groups.add(sql`coalesce(sum(${this.inner.add(sql`count(${value})`)}), 0)`);
  }

  /** `min` or `max` for a group. */
  extreme(name: 'min' | 'max', value: Sql): Sql {
    const call = (argument: Sql): Sql => sql`${sql.raw(name)}(${argument})`;
    return this.groups.add(call(this.inner.add(this.#partition ? value : call(value))));
  }

  /** Sums for a group, which `combine` aggregates again and makes one value of. */
  sums(terms: readonly Sql[], combine: (terms: readonly Sql[]) => Sql): Sql {
    const parts = terms.map((term) => this.inner.add(this.#partition ? term : sql`sum(${term})`));
    return this.groups.add(combine(parts));
  }

  /** A window function over a group, or over its rows that are equal in `also`. It returns an inner column. */
  window(call: Sql, { also = [], order = [] }: { also?: Sql[]; order?: Sql[] }): Sql {
    const keys = [...this.#partition!, ...also];
    const partition = keys.length > 0 ? sql`partition by ${sql.join(keys)}` : sql``;
    const ordering = order.length > 0 ? sql`order by ${sql.join(order)}` : sql``;
    return this.inner.add(sql`${call} over (${partition} ${ordering})`);
  }

  /** The value in a group's first row. It is the same in all its rows, so grouping by it works for any type. */
  firstValue(value: Sql, order: Sql[]): Sql {
    const first = this.window(sql`first_value(${value})`, { order });
    this.groupBy.push(first);
    return this.groups.add(first);
  }
}
