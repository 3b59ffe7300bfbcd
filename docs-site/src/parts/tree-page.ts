import { pageInfo, paginate, type PageOptions } from 'pagetabular';
import { getParents } from 'treetabular';

/** A page of a tree's rows, under the ancestors of its first row, so that each row has its context. */
export function treePage<Row>(paging: PageOptions, rows: Row[]): Row[] {
  const { offset } = pageInfo({ ...paging, total: rows.length });
  return [...getParents({ index: offset })(rows), ...paginate(paging)(rows)];
}
