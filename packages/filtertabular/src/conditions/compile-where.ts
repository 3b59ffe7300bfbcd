import {
  assertArray,
  Branches,
  branchReader,
  hasOperators,
  isDate,
  isRecord,
  isRegExp,
  optionError,
  type Fields,
  type Probe,
} from '@rowpipe/common';
import {
  equals,
  equalsOrMatches,
  isAmong,
  isInRange,
  matchesPattern,
  type ValueTest as Test,
} from './value-tests';

/** How deep `$and`, `$or`, `$nor`, `$not` and `$elemMatch` may nest. */
const MAX_DEPTH = 32;

const LOGIC = ['$and', '$or', '$nor'];

const isDocument = (value: unknown): value is Fields =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !isDate(value) &&
  !isRegExp(value);

const not =
  (test: Test): Test =>
  (value) =>
    !test(value);

const allOf = (tests: Test[]): Test =>
  tests.length === 1 ? tests[0]! : (value) => tests.every((test) => test(value));

const anyOf =
  (tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));

/** A path through an array reaches several values, and one of them has to pass. */
const onAnyBranch =
  (test: Test): Test =>
  (cell) =>
    cell instanceof Branches ? cell.values.some(test) : test(cell);

/** An array passes if it does as a whole, or if one of its items does. */
const onAnyItem = (test: Test): Test =>
  onAnyBranch((value) => test(value) || (Array.isArray(value) && value.some(test)));

/** For the operators on arrays, the values of a forked path are a list too. */
const onList = (test: (items: unknown[]) => boolean): Test => {
  const onArray = onAnyBranch((value) => Array.isArray(value) && test(value));
  return (cell) =>
    cell instanceof Branches && !cell.values.some(Array.isArray)
      ? test(cell.values)
      : onArray(cell);
};

function assertDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new Error(`filter: where is nested more than ${MAX_DEPTH} levels deep.`);
}

function unknownOperator(path: string, operator: string, takes: string): Error {
  return new Error(`filter: Unknown operator ${operator} in ${path}. It takes ${takes}.`);
}

function compileItemTest(path: string, condition: unknown, depth: number): Test {
  if (!isDocument(condition))
    throw optionError('filter', path, 'an object of conditions', condition);
  if (Object.keys(condition).some((key) => key.startsWith('$') && !LOGIC.includes(key))) {
    return compileOperators(path, condition, depth);
  }
  const test = compileWhere(condition, path, depth);
  return (item) => isDocument(item) && test(item);
}

function compileOperator(path: string, operator: string, operators: Fields, depth: number): Test {
  const operand = operators[operator];
  const place = `${path}.${operator}`;
  const list = (): unknown[] => {
    assertArray('filter', place, operand);
    return operand as unknown[];
  };

  switch (operator) {
    case '$eq':
      return onAnyItem(equals(operand));
    case '$ne':
      return not(onAnyItem(equals(operand)));
    case '$gt':
    case '$gte':
    case '$lt':
    case '$lte':
      return onAnyItem(isInRange(path, operator, operand));
    case '$in':
      return onAnyItem(isAmong(path, list()));
    case '$nin':
      return not(onAnyItem(isAmong(path, list())));
    case '$exists': {
      if (typeof operand !== 'boolean' && operand !== 0 && operand !== 1) {
        throw optionError('filter', place, 'true or false', operand);
      }
      const exists = onAnyBranch((value) => value !== undefined);
      return operand ? exists : not(exists);
    }
    case '$regex':
      return onAnyItem(matchesPattern(path, operand, operators.$options));
    case '$options':
      if (operators.$regex === undefined)
        throw new Error(`filter: ${place} needs a $regex beside it.`);
      return () => true;
    case '$not':
      if (!hasOperators(operand) && !isRegExp(operand)) {
        throw optionError('filter', place, 'operators such as { $gt: 1 }, or a RegExp', operand);
      }
      return not(compileCondition(place, operand, depth + 1));
    case '$size':
      if (!Number.isInteger(operand) || (operand as number) < 0) {
        throw optionError('filter', place, 'a whole number from 0', operand);
      }
      return onList((items) => items.length === operand);
    case '$all': {
      const tests = list().map((wanted) =>
        hasOperators(wanted)
          ? compileItemTest(`${place}.$elemMatch`, wanted.$elemMatch, depth + 1)
          : equalsOrMatches(place, wanted),
      );
      const hasAll = (items: unknown[]): boolean =>
        tests.length > 0 && tests.every((test) => items.some(test));
      return (cell) =>
        cell instanceof Branches ? hasAll(cell.values.flat()) : Array.isArray(cell) && hasAll(cell);
    }
    case '$elemMatch': {
      const test = compileItemTest(place, operand, depth + 1);
      return onList((items) => items.some(test));
    }
    default:
      throw unknownOperator(
        path,
        operator,
        '$eq $ne $gt $gte $lt $lte $in $nin $exists $regex $options $not $all $size or $elemMatch',
      );
  }
}

function compileOperators(path: string, operators: Fields, depth: number): Test {
  assertDepth(depth);
  return allOf(
    Object.keys(operators).map((operator) => compileOperator(path, operator, operators, depth)),
  );
}

function compileCondition(path: string, condition: unknown, depth: number): Test {
  return hasOperators(condition)
    ? compileOperators(path, condition, depth)
    : onAnyItem(equalsOrMatches(path, condition));
}

function compileClause(path: string, key: string, condition: unknown, depth: number): Test {
  const place = `${path}.${key}`;
  if (!key.startsWith('$')) {
    const read = branchReader(key);
    const test = compileCondition(place, condition, depth);
    return (row) => test(read(row));
  }

  if (!LOGIC.includes(key)) throw unknownOperator(path, key, 'field names, $and, $or and $nor');
  assertArray('filter', place, condition);
  const tests = (condition as unknown[]).map((part, index) =>
    compileWhere(part, `${place}[${index}]`, depth + 1),
  );
  return key === '$and' ? allOf(tests) : key === '$or' ? anyOf(tests) : not(anyOf(tests));
}

export function clausesOf(where: unknown, path = 'where'): [key: string, condition: unknown][] {
  if (!isRecord(where)) throw optionError('filter', path, 'an object of conditions', where);
  return Object.entries(where);
}

/** Checks a whole condition, and turns it into one test of a row. `path` names it in errors. */
export function compileWhere(where: unknown, path = 'where', depth = 0): Test {
  assertDepth(depth);
  return allOf(
    clausesOf(where, path).map(([key, condition]) => compileClause(path, key, condition, depth)),
  );
}

/** The test of one field of `where`, for the cache to run once for each different value. */
export function compileProbe(key: string, condition: unknown): Probe {
  return {
    field: { name: `branches ${key}`, read: branchReader(key) },
    test: compileCondition(`where.${key}`, condition, 0),
  };
}
