import { queryError, type Cache, type Where } from '@rowpipe/common';
import { filter } from 'filtertabular/rows';

/** `filter`, whose complaints about `where` are the query's fault. */
export function compileFilter(
  where: Where | undefined,
  cache?: Cache,
): <Row>(rows: readonly Row[]) => Row[] {
  try {
    return filter({ where, cache });
  } catch (error) {
    throw queryError((error as Error).message.replace(/^filter: /, ''));
  }
}
