import { useLayoutEffect, useState, type ReactElement } from 'react';

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'rowpipe-site-theme';

/** Storage throws where the browser blocks it. The choice then lasts until the page is closed. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

function initialTheme(): Theme {
  const stored = withStorage((storage) => storage.getItem(STORAGE_KEY));
  if (stored === 'light' || stored === 'dark') return stored;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

export function ThemeSwitch(): ReactElement {
  const [theme, setTheme] = useState(initialTheme);
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme;
  }, [theme]);

  function toggle(): void {
    const next = theme === 'dark' ? 'light' : 'dark';
    setTheme(next);
    withStorage((storage) => storage.setItem(STORAGE_KEY, next));
  }

  return (
    <button
      className="icon-button"
      aria-label="Dark theme"
      aria-pressed={theme === 'dark'}
      onClick={toggle}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="7" fill="none" stroke="currentColor" strokeWidth="1.6" />
        <path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </button>
  );
}
