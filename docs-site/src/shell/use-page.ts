import { useSyncExternalStore } from 'react';
import { pages, type Page } from './pages';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** The page that the address names. Routes live in the hash, so any static host can serve them. */
export function usePage(): Page {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return pages.find(({ path }) => hash === `#/${path}`) ?? pages[0];
}
