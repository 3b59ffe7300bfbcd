import {
  assertArray,
  assertFunction,
  Branches,
  branchReader,
  hasOperators,
  isComputed,
  isDate,
  isPath,
  isRecord,
  isRegExp,
  optionError,
  type CellModel,
  type Fields,
  type Probe,
} from '@rowpipe/common';
import { cellTests, testedReader } from './cell-tests';
import { RAW_TESTS, type ValueTest as Test, type ValueTests } from './value-tests';

/** Finds the compiled column of a field. */
export type ModelOf = (key: string) => CellModel | undefined;

/** Where in a condition the compiler is. */
interface Scope {
  depth: number;
  tests: ValueTests;
  modelOf: ModelOf;
}

const NO_MODELS: ModelOf = () => undefined;

const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth + 1 });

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

/** A function equals no cell, so it would find nothing in silence. */
function refuseFunctions(path: string, operand: unknown): void {
  if (![operand].flat().some((item) => typeof item === 'function')) return;
  throw new Error(
    `filter: ${path} must be a value, but received a function. To filter with a function, give the column a \`filterFn\`.`,
  );
}

/** Equality, or a match if the operand is a RegExp. */
const equalsOrMatches = (path: string, operand: unknown, { tests }: Scope): Test =>
  isRegExp(operand) ? tests.matchesPattern(path, operand) : tests.equals(operand);

function compileItemTest(path: string, condition: unknown, scope: Scope): Test {
  if (!isDocument(condition))
    throw optionError('filter', path, 'an object of conditions', condition);
  if (Object.keys(condition).some((key) => key.startsWith('$') && !LOGIC.includes(key))) {
    return compileOperators(path, condition, scope);
  }
  const test = compileClauses(condition, path, { ...scope, tests: RAW_TESTS, modelOf: NO_MODELS });
  return (item) => isDocument(item) && test(item);
}

function compileOperator(path: string, operator: string, operators: Fields, scope: Scope): Test {
  const { equals, isAmong, isInRange, matchesPattern } = scope.tests;
  const operand = operators[operator];
  const place = `${path}.${operator}`;
  refuseFunctions(place, operand);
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
      return not(compileCondition(place, operand, deeper(scope)));
    case '$size':
      if (!Number.isInteger(operand) || (operand as number) < 0) {
        throw optionError('filter', place, 'a whole number from 0', operand);
      }
      return onList((items) => items.length === operand);
    case '$all': {
      const tests = list().map((wanted) =>
        hasOperators(wanted)
          ? compileItemTest(`${place}.$elemMatch`, wanted.$elemMatch, deeper(scope))
          : equalsOrMatches(place, wanted, scope),
      );
      const hasAll = (items: unknown[]): boolean =>
        tests.length > 0 && tests.every((test) => items.some(test));
      return (cell) =>
        cell instanceof Branches ? hasAll(cell.values.flat()) : Array.isArray(cell) && hasAll(cell);
    }
    case '$elemMatch': {
      const test = compileItemTest(place, operand, deeper(scope));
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

function compileOperators(path: string, operators: Fields, scope: Scope): Test {
  assertDepth(scope.depth);
  return allOf(
    Object.keys(operators).map((operator) => compileOperator(path, operator, operators, scope)),
  );
}

function compileCondition(path: string, condition: unknown, scope: Scope): Test {
  refuseFunctions(path, condition);
  return hasOperators(condition)
    ? compileOperators(path, condition, scope)
    : onAnyItem(equalsOrMatches(path, condition, scope));
}

/** The test of one field, and what it is to be run on. */
function compileField(path: string, key: string, condition: unknown, scope: Scope): Probe {
  const model = scope.modelOf(key);
  const filterFn = model?.column.filterFn;
  if (model && filterFn !== undefined) {
    assertFunction('filter', 'column.filterFn', filterFn);
    return {
      field: { name: 'row', read: (row) => row },
      test: (row) => Boolean(filterFn(model.convert(model.resolved(row)), condition, row)),
    };
  }

  // Only the raw reader follows a path into each item of a list.
  const isRaw = !model || (isPath(model.key) && !model.typeName && !isComputed(model.column));
  return {
    field: isRaw
      ? { name: `branches ${key}`, read: branchReader(key) }
      : model.field('tested', testedReader(model)),
    test: compileCondition(path, condition, {
      ...scope,
      tests: model ? cellTests(model) : RAW_TESTS,
    }),
  };
}

function compileClause(path: string, key: string, condition: unknown, scope: Scope): Test {
  const place = `${path}.${key}`;
  if (!key.startsWith('$')) {
    const { field, test } = compileField(place, key, condition, scope);
    return (row) => test(field.read(row));
  }

  if (!LOGIC.includes(key)) throw unknownOperator(path, key, 'field names, $and, $or and $nor');
  assertArray('filter', place, condition);
  const tests = (condition as unknown[]).map((part, index) =>
    compileClauses(part, `${place}[${index}]`, deeper(scope)),
  );
  return key === '$and' ? allOf(tests) : key === '$or' ? anyOf(tests) : not(anyOf(tests));
}

export function clausesOf(where: unknown, path = 'where'): [key: string, condition: unknown][] {
  if (!isRecord(where)) throw optionError('filter', path, 'an object of conditions', where);
  return Object.entries(where);
}

function compileClauses(where: unknown, path: string, scope: Scope): Test {
  assertDepth(scope.depth);
  return allOf(
    clausesOf(where, path).map(([key, condition]) => compileClause(path, key, condition, scope)),
  );
}

/** Checks a whole condition, and turns it into one test of a row. */
export const compileWhere = (where: unknown, modelOf: ModelOf): Test =>
  compileClauses(where, 'where', { depth: 0, tests: RAW_TESTS, modelOf });

/** The test of one field of `where`, for the cache to run once for each different value. */
export const compileProbe = (key: string, condition: unknown, modelOf: ModelOf): Probe =>
  compileField(`where.${key}`, key, condition, { depth: 0, tests: RAW_TESTS, modelOf });
