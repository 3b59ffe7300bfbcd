import type { ReactElement } from 'react';
import { formatCount } from './format-count';

export function CityCount({ count, suffix }: { count: number; suffix?: string }): ReactElement {
  return (
    <span role="status">
      {formatCount(count)} {count === 1 ? 'city' : 'cities'}
      {suffix}
    </span>
  );
}
