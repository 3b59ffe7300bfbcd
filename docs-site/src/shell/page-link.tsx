import type { ReactElement } from 'react';
import { useRoute } from './use-route';

export function PageLink({ path, name }: { path: string; name: string }): ReactElement {
  return (
    <a href={`#/${path}`} aria-current={useRoute().path === path ? 'page' : undefined}>
      {name}
    </a>
  );
}
