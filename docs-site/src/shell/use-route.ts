import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** The parts of `#/path#anchor`. Routes live in the hash, so any static host can serve them, under any path. */
export function useRoute(): { path: string; anchor?: string } {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  const [, path = '', anchor] = hash.split('#');
  return { path: path.replace(/^\//, ''), anchor };
}
