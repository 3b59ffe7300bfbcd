import type { ReactElement } from 'react';
import type { UseTableResult } from 'reactabular-hooks';

/** Why a source's rows did not come, if they did not. */
export function LoadError({
  error,
  reload,
}: Pick<UseTableResult<unknown>, 'error' | 'reload'>): ReactElement | undefined {
  return (
    error && (
      <p className="toolbar" role="alert">
        {error.message} <button onClick={reload}>Try again</button>
      </p>
    )
  );
}
