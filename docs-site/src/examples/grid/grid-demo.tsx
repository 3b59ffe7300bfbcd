import { useState, type ReactElement } from 'react';
import type { GridTheme } from 'reactabular-grid';
import type { City } from '../../data/cities';
import { Choice } from '../../parts/options';
import { BACKENDS, saveCities, type Backend } from './backend';
import { CityGrid } from './pipeline';

const THEMES: Record<GridTheme | 'page', string> = {
  page: 'As the page',
  light: 'Light',
  dark: 'Dark',
  contrast: 'High contrast',
  ledger: 'Ledger',
  sheet: 'Sheet',
  paper: 'Paper',
  violet: 'Violet',
  midnight: 'Midnight',
};

export function GridDemo({ cities }: { cities: City[] }): ReactElement {
  const [theme, setTheme] = useState<keyof typeof THEMES>('page');
  const [backend, setBackend] = useState<Backend>('quick');
  return (
    <>
      <div className="toolbar">
        <Choice<typeof theme> label="Theme" value={theme} names={THEMES} onChange={setTheme} />
        <Choice<Backend> label="Backend" value={backend} names={BACKENDS} onChange={setBackend} />
      </div>
      <CityGrid
        cities={cities}
        theme={theme === 'page' ? undefined : theme}
        save={(rows) => saveCities(backend, rows)}
      />
    </>
  );
}
