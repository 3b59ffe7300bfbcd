import {
  assertArray,
  assertChanges,
  assertCount,
  columnLookup,
  getField,
  type Change,
  type Column,
  type Fields,
} from '@rowpipe/common';
import { atomically, inTurn, RolledBackError } from '../atomically';
import { compileScope, type Operand } from '../query/conditions';
import { blameOperand } from '../query/operand-errors';
import { openBaseTable, openTable } from '../table';
import { checkTableOptions, type SqlTableOptions } from '../table-options';
import { changeError } from './errors';
import { Save, type Saved } from './save';
import type { Target } from './target';
import { violationError } from './violations';

export interface SqlSaverOptions<Row> extends SqlTableOptions<Row> {
  /** The most changes in one save, or `Infinity`. @default 10000 */
  maxChanges?: number;
}

/** `seen` is the changed rows as the client has them. With a `versionField`, it is required. */
export type SqlSaver<Row> = (
  changes: readonly Change<Partial<Row>>[],
  context?: { seen?: readonly Partial<Row>[] },
) => Promise<Saved<Row>>;

const MAX_ATTEMPTS = 3;

/** A deadlock, as over two unique values, or a failure to serialize. The other transaction has won, and is done soon. */
const isWorthRetrying = (error: unknown): boolean =>
  /^40(P01|001)$/.test(String(getField(error, 'code')));

const isUnwritableView = (error: unknown): boolean =>
  /^cannot (insert into|update|delete from|modify) .*\bview\b/.test(
    String(getField(error, 'message')),
  );

/** The error to throw for one that has ended a save. */
async function explain(
  thrown: unknown,
  target: Target,
  save: Save | undefined,
  operands: Operand[],
): Promise<unknown> {
  const error = thrown instanceof RolledBackError ? thrown.cause : thrown;
  if (isUnwritableView(error))
    return new Error(
      `sqlSaver: The database cannot write to ${target.base.name}. Name its table with baseTable.`,
      { cause: error },
    );
  if (getField(error, 'name') === 'ChangeError' || !target.base.engine.violationOf(error))
    return error;
  const blamed = target.db.isTransaction ? error : await blameOperand(error, target.db, operands);
  // A deferred constraint is checked at the commit, and does not say which row broke it.
  return blamed === error
    ? violationError(target, [{ error, writes: save?.writes ?? [] }])
    : blamed;
}

/**
 * Makes a function that saves edittabular's changes in one transaction: all of them, or none.
 *
 * @example await sqlSaver({ db, table: 'cities', columns })([{ type: 'remove', id: 7 }])
 */
export function sqlSaver<Row = Fields>(options: SqlSaverOptions<Row>): SqlSaver<Row> {
  const columns = checkTableOptions('sqlSaver', options) as unknown as Column<Fields>[];
  const columnOf = columnLookup(columns);
  const { db, where, versionField, maxChanges = 10_000 } = options;
  if (maxChanges !== Infinity) assertCount('sqlSaver', 'maxChanges', maxChanges, 1);

  async function saveAll(
    changes: readonly Change<Fields>[],
    seen: readonly unknown[],
  ): Promise<Saved<Fields>> {
    // What a save accepts depends on the defaults and the constraints as they are now.
    const opening = { ...options, caller: 'sqlSaver', columns, isFresh: true };
    const read = await openTable(opening);
    const base = (await openBaseTable(opening)) ?? read;
    const operands: Operand[] = [];
    const scope = compileScope('sqlSaver', where, {
      table: read,
      onOperand: (one) => void operands.push(one),
    });
    const target = { db, read, base, scope, where, columns, columnOf, versionField };

    for (let attempt = 1; ; attempt++) {
      let save: Save | undefined;
      try {
        return await atomically(db, (transaction) => {
          save = new Save({ ...target, db: transaction }, seen);
          return save.run(changes);
        });
      } catch (error) {
        if (db.isTransaction || attempt === MAX_ATTEMPTS || !isWorthRetrying(error))
          throw await explain(error, target, save, operands);
      }
    }
  }

  return async (changes, { seen = [] } = {}) => {
    try {
      // The database can give a new row its id.
      assertChanges('sqlSaver', changes, () => true);
      assertArray('sqlSaver', 'seen', seen);
    } catch (error) {
      throw changeError((error as Error).message);
    }
    if (changes.length > maxChanges)
      throw changeError(`A save takes at most ${maxChanges} changes.`);
    return (await inTurn(db, () => saveAll(changes as Change<Fields>[], seen))) as Saved<Row>;
  };
}
