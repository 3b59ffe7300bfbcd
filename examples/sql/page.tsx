import type { Change } from 'edittabular';
import { createRoot } from 'react-dom/client';
import { Grid } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { httpSource } from 'sourcetabular';
import { columns, type City } from './columns';

const source = httpSource<City>({ url: '/api/cities' });

async function save(seen: City[], changes: readonly Change<City>[]): Promise<City[]> {
  const response = await fetch('/api/cities', {
    method: 'PATCH',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ changes, seen }),
  });
  const { rows, error, problems } = await response.json();
  if (!response.ok) throw Object.assign(new Error(error), { problems });
  return rows;
}

createRoot(document.getElementById('root')!).render(
  <Grid
    caption="Cities"
    columns={columns}
    source={source}
    onCreateRows={save}
    onUpdateRows={save}
    onDeleteRows={save}
  />,
);
