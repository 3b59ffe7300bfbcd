import {
  Branches,
  isBlank,
  isBlankCell,
  isRegExp,
  type CellModel,
  type Reader,
} from '@rowpipe/common';
import {
  equals,
  isAmong,
  isInRange,
  matchesPattern,
  type ValueTest,
  type ValueTests,
} from './value-tests';

/**
 * Tests that compare what cells mean. An operand that is not of the column's type, such as `'n/a'`
 * among numbers, is compared with the cells as they are.
 */
export function cellTests(model: CellModel): ValueTests {
  const isTyped = model.typeName !== undefined && model.typeName !== 'text';
  // The items of a list are tested one by one, each as a list of one.
  const read = (cell: unknown): unknown => {
    const value = isTyped && !isRegExp(cell) ? model.read(cell) : undefined;
    return Array.isArray(value) && !Array.isArray(cell) ? value[0] : value;
  };
  const onValue =
    (test: ValueTest): ValueTest =>
    (cell) => {
      const value = read(cell);
      return value !== undefined && test(value);
    };
  const byValue = (operand: unknown, compile: (operand: unknown) => ValueTest): ValueTest =>
    read(operand) === undefined ? compile(operand) : onValue(compile(read(operand)));
  const isEmpty = model.typeName === 'multiselect' ? isBlankCell : isBlank;
  const isMissing: ValueTest = (cell) => cell !== '' && isEmpty(cell);

  return {
    equals: (operand) => (operand == null ? isMissing : byValue(operand, equals)),
    isInRange: (path, operator, limit) =>
      byValue(limit, (value) => isInRange(path, operator, value)),
    isAmong(path, operands) {
      const values = operands.map(read).filter((value) => value !== undefined);
      const others = operands.filter((operand) => read(operand) === undefined);
      const tests = [onValue(isAmong(path, values)), isAmong(path, others)];
      if (operands.some((operand) => operand == null)) tests.push(isMissing);
      return (cell) => tests.some((test) => test(cell));
    },
    matchesPattern(path, pattern, flags) {
      const test = matchesPattern(path, pattern, flags);
      if (!isTyped) return test;
      return (cell) => test(cell) || (!isBlankCell(cell) && test(model.show(cell)));
    },
  };
}

/** Reads what a condition is tested on. Where that is several things, any one may meet it. */
export function testedReader(model: CellModel): Reader {
  const { column, typeName, stored, resolved } = model;
  const hasRowLabels = typeof column.options === 'function';
  if (!column.cell?.resolve && !hasRowLabels) return resolved;

  /** A stored number must not stand in for the number that is shown. A stored code may, for its label. */
  function standsBeside(held: unknown, cell: unknown): boolean {
    if (held === undefined || held === cell) return false;
    if (typeName && !/text|select/.test(typeName)) return model.read(held) === undefined;
    return typeof held !== typeof cell || typeof held === 'string';
  }

  return (row) => {
    const cell = resolved(row);
    const held = stored(row);
    const labels =
      hasRowLabels && !isBlankCell(cell) ? [cell].flat().map((item) => model.show(item, row)) : [];
    return new Branches([cell, ...(standsBeside(held, cell) ? [held] : []), ...labels]);
  };
}
