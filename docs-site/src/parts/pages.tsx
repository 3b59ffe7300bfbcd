import type { ReactElement } from 'react';
import { formatCount } from './format-count';

export const PER_PAGE = 12;

const lastPage = (total: number): number => Math.max(1, Math.ceil(total / PER_PAGE));

/** A transform of the site's own: any function from rows to rows fits in a pipeline. */
export const keepPage =
  (page: number) =>
  <Row,>(rows: readonly Row[]): Row[] => {
    const end = Math.min(page, lastPage(rows.length)) * PER_PAGE;
    return rows.slice(end - PER_PAGE, end);
  };

interface PagerProps {
  page: number;
  total: number;
  onPage(page: number): void;
}

export function Pager({ page: wanted, total, onPage }: PagerProps): ReactElement {
  const last = lastPage(total);
  const page = Math.min(wanted, last);
  return (
    <nav className="pager" aria-label="Pages">
      <span>
        Page {formatCount(page)} of {formatCount(last)}
      </span>
      <button aria-disabled={page === 1} onClick={() => onPage(Math.max(1, page - 1))}>
        Previous
      </button>
      <button aria-disabled={page === last} onClick={() => onPage(Math.min(last, page + 1))}>
        Next
      </button>
    </nav>
  );
}
