function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** An error that names the function, the option and what the option takes. */
export function optionError(caller: string, option: string, takes: string, given: unknown): Error {
  return new Error(
    given == null
      ? `${caller}: Missing ${option}. It takes ${takes}.`
      : `${caller}: Invalid ${option}. It takes ${takes}, not ${describe(given)}.`,
  );
}

export function assertFunction(caller: string, option: string, given: unknown): void {
  if (typeof given !== 'function') throw optionError(caller, option, 'a function', given);
}

export function assertArray(caller: string, option: string, given: unknown): void {
  if (!Array.isArray(given)) throw optionError(caller, option, 'an array', given);
}

export function assertObject(caller: string, option: string, given: unknown): void {
  if (typeof given !== 'object' || given === null) {
    throw optionError(caller, option, 'an object', given);
  }
}

export function assertFieldName(caller: string, option: string, given: unknown): void {
  if (typeof given !== 'number' && (typeof given !== 'string' || given === '')) {
    throw optionError(caller, option, 'the name of a field', given);
  }
}

export function assertOneOf(
  caller: string,
  option: string,
  choices: readonly unknown[],
  given: unknown,
): void {
  if (!choices.includes(given)) {
    throw optionError(caller, option, choices.map(describe).join(' or '), given);
  }
}

/** A string is iterable too, but one id given in place of a list is a mistake. */
export function assertIds(caller: string, option: string, given: unknown): void {
  if (typeof given !== 'object' || given === null || !(Symbol.iterator in given)) {
    throw optionError(caller, option, 'an array or a Set of ids', given);
  }
}

export function assertCount(
  caller: string,
  option: string,
  given: unknown,
  least = 0,
  most = Infinity,
): void {
  if (Number.isSafeInteger(given) && (given as number) >= least && (given as number) <= most)
    return;
  const range = most === Infinity ? least : `${least} to ${most}`;
  throw optionError(caller, option, `a whole number from ${range}`, given);
}
