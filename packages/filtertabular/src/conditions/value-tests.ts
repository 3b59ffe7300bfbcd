import {
  isDate,
  isEqual,
  isNumeric,
  isRegExp,
  literalOf,
  optionError,
  timeOfText,
  variantPattern,
} from '@rowpipe/common';

/** A test of one value. What happens to arrays is decided around it. */
export type ValueTest = (value: unknown) => boolean;

function timeOf(operand: unknown): number {
  if (isDate(operand)) return operand.getTime();
  return typeof operand === 'string' ? timeOfText(operand) : NaN;
}

/** The tests that operators are made of. `path` names the condition in errors. */
export interface ValueTests {
  equals(operand: unknown): ValueTest;
  isAmong(path: string, operands: readonly unknown[]): ValueTest;
  isInRange(path: string, operator: keyof typeof RANGES, limit: unknown): ValueTest;
  matchesPattern(path: string, pattern: unknown, flags?: unknown): ValueTest;
}

export function equals(operand: unknown): ValueTest {
  if (operand == null) return (value) => value == null;
  if (Number.isNaN(operand)) return Number.isNaN;
  if (isNumeric(operand)) {
    return (value) => isNumeric(value) && value >= operand && value <= operand;
  }
  const time = timeOf(operand);
  if (!Number.isNaN(time)) {
    return (value) => value === operand || (isDate(value) && value.getTime() === time);
  }
  return typeof operand === 'object'
    ? (value) => isEqual(value, operand)
    : (value) => value === operand;
}

/** Plain text that is sought in any case is what a user has typed, so other forms of its characters match too. */
function loosened(pattern: string | RegExp, flags: unknown): string | RegExp {
  const literal = typeof pattern === 'string' ? literalOf(pattern, flags) : undefined;
  if (!literal?.ignoresCase) return pattern;
  return `${literal.atStart ? '^' : ''}${variantPattern(literal.text)}${literal.atEnd ? '$' : ''}`;
}

export function matchesPattern(path: string, pattern: unknown, flags?: unknown): ValueTest {
  if (typeof pattern !== 'string' && !isRegExp(pattern)) {
    throw optionError('filter', `${path}.$regex`, 'text or a RegExp', pattern);
  }
  if (flags !== undefined && (typeof flags !== 'string' || /[^imsu]/.test(flags))) {
    throw optionError('filter', `${path}.$options`, 'any of the flags i, m, s and u', flags);
  }
  // With `g` or `y`, a RegExp would carry its place over from one row to the next.
  const ownFlags = isRegExp(pattern) ? pattern.flags.replace(/[gy]/g, '') : '';
  try {
    const compiled = new RegExp(
      loosened(pattern, flags),
      [...new Set(ownFlags + (flags ?? ''))].join(''),
    );
    return (value) => typeof value === 'string' && compiled.test(value);
  } catch (cause) {
    throw new Error(`filter: Invalid ${path}.$regex. ${(cause as Error).message}`, { cause });
  }
}

/** Plain values are looked up, so a list of any length costs each row the same. */
export function isAmong(path: string, operands: readonly unknown[]): ValueTest {
  const plain = new Set<unknown>();
  const times = new Set<number>();
  const others: ValueTest[] = [];

  for (const operand of operands) {
    const time = timeOf(operand);
    if (!Number.isNaN(time)) times.add(time);
    if (operand == null) plain.add(null).add(undefined);
    else if (typeof operand !== 'object') plain.add(operand);
    else if (!isDate(operand))
      others.push(isRegExp(operand) ? matchesPattern(path, operand) : equals(operand));

    if (Number.isInteger(operand)) plain.add(BigInt(operand as number));
    if (typeof operand === 'bigint' && equals(operand)(Number(operand))) plain.add(Number(operand));
  }

  return (value) =>
    plain.has(value) ||
    (isDate(value) && times.has(value.getTime())) ||
    others.some((test) => test(value));
}

type Ordered = string | number | bigint | boolean;

export const RANGES = {
  $gt: (value: Ordered, limit: Ordered): boolean => value > limit,
  $gte: (value: Ordered, limit: Ordered): boolean => value >= limit,
  $lt: (value: Ordered, limit: Ordered): boolean => value < limit,
  $lte: (value: Ordered, limit: Ordered): boolean => value <= limit,
};

/** Only values of the limit's own kind are in a range: `'5'` is neither above nor below `4`. */
export function isInRange(path: string, operator: keyof typeof RANGES, limit: unknown): ValueTest {
  const holds = RANGES[operator];
  if (limit === null) return (value) => value === null && holds(0, 0);
  if (isNumeric(limit)) return (value) => isNumeric(value) && holds(value, limit);
  if (typeof limit !== 'string' && typeof limit !== 'boolean' && !isDate(limit)) {
    throw optionError(
      'filter',
      `${path}.${operator}`,
      'a number, text, a boolean or a date',
      limit,
    );
  }

  const time = timeOf(limit);
  return (value) =>
    typeof value === 'object'
      ? isDate(value) && holds(value.getTime(), time)
      : typeof value === typeof limit && holds(value as Ordered, limit as Ordered);
}

/** For a field that has no column. */
export const RAW_TESTS: ValueTests = { equals, isAmong, isInRange, matchesPattern };
