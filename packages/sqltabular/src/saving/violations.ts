// Turns the database's refusals into errors that mark cells. Its own messages may hold other rows' values.
import { getField, quote } from '@rowpipe/common';
import type { Violation } from '../engines/engine';
import { changeError } from './errors';
import type { Target, Write } from './target';

const MESSAGES: Readonly<Record<Violation, string>> = {
  unique: 'The value has to be unique, and another row has it.',
  reference:
    'The value has to match a row of a related table, and must stay while rows refer to it.',
  required: 'A value is required.',
  length: 'The value is too long.',
  range: 'The value is out of range.',
  type: "The value is not of the column's type.",
  rule: 'The database does not allow this value.',
};

function messageOf(violation: Violation, { type }: Write): string {
  if (type !== 'remove') return MESSAGES[violation];
  return violation === 'reference'
    ? 'The row cannot be removed, because other rows refer to it.'
    : 'The database does not allow removing the row.';
}

/** The declared properties to mark in a row: those to blame that it writes, or else the next best. */
function markedProperties(target: Target, write: Write, blamed: readonly string[]): string[] {
  const { base, columns } = target;
  const declared = columns
    .map(({ property }) => `${property}`)
    .filter((property) => base.has(property));
  const isBlamed = (property: string): boolean =>
    blamed.includes(base.field(property).column.column);
  const written = write.cells
    .map(({ property }) => property)
    .filter((one) => declared.includes(one));
  const choices =
    write.type === 'remove' ? [] : [written.filter(isBlamed), declared.filter(isBlamed), written];
  return choices.find((properties) => properties.length > 0) ?? declared.slice(0, 1);
}

/** For writes that a policy or a trigger has passed over, which the database does not report. */
export function skippedError(target: Target, writes: readonly Write[]): Error {
  const problems = writes.flatMap((write) =>
    markedProperties(target, write, []).map((property) => ({
      id: write.id,
      property,
      message: messageOf('rule', write),
    })),
  );
  return changeError(messageOf('rule', writes[0]!), problems);
}

export interface Failure {
  error: unknown;
  /** The row that was refused, or all that it may have been. */
  writes: readonly Write[];
}

export async function violationError(target: Target, failures: readonly Failure[]): Promise<Error> {
  const { db, base } = target;
  const problems = [];
  for (const { error, writes } of failures) {
    const violation = base.engine.violationOf(error)!;
    const cells = writes.length === 1 ? writes[0]!.cells : [];
    const blamed = await base.engine.columnsOf(error, db, base.name, cells);
    const involved = writes.filter((write) =>
      write.cells.some(({ column }) => blamed.includes(column.column)),
    );
    for (const write of involved.length > 0 ? involved : writes) {
      const message = messageOf(violation, write);
      for (const property of markedProperties(target, write, blamed))
        problems.push({ id: write.id, property, message, isCell: write.type !== 'remove' });
    }
  }

  const { error } = failures[0]!;
  const [first] = problems;
  const message = first?.message ?? MESSAGES[base.engine.violationOf(error)!];
  const refusal = changeError(
    first?.isCell ? `${quote(first.property)}: ${message}` : message,
    problems.map(({ isCell, ...problem }) => problem),
    error,
  );
  // Code that tells the database's errors apart by these keeps working.
  return Object.assign(refusal, {
    code: getField(error, 'code'),
    constraint: getField(error, 'constraint'),
  });
}
