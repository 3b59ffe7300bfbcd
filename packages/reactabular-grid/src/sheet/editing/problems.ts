import type { Change } from 'edittabular';
import type { CellProblem } from '../../props';
import type { Row } from '../../row';
import type { Problems } from '../state';

export function withProblems(
  problems: Problems,
  found: readonly CellProblem[] | undefined,
  isRefusal = false,
): Problems {
  if (!Array.isArray(found) || found.length === 0) return problems;
  const next = new Map(problems);
  for (const problem of found)
    next.set(
      problem.id,
      new Map(next.get(problem.id)).set(problem.property, { ...problem, isRefusal }),
    );
  return next;
}

/** A server's message about a cell holds until the cell is changed. A refusal holds until anything is. */
export function withoutProblems(
  problems: Problems,
  changes: readonly Change<Row>[] = [],
): Problems {
  if (problems.size === 0) return problems;
  const written = new Map(
    changes.flatMap((change) => (change.type === 'update' ? [[change.id, change.values]] : [])),
  );
  const kept = [...problems].map(
    ([id, cells]) =>
      [
        id,
        new Map(
          [...cells].filter(
            ([property, { isRefusal }]) =>
              !isRefusal && !Object.hasOwn(written.get(id) ?? {}, property),
          ),
        ),
      ] as const,
  );
  return new Map(kept.filter(([, cells]) => cells.size > 0));
}
