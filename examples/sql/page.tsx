import { createRoot } from 'react-dom/client';
import { Grid } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { httpSaver, httpSource } from 'sourcetabular';
import { columns, type City } from './columns';

const url = '/api/cities';
const source = httpSource<City>({ url, summaries: true });
const saver = httpSaver<City>({ url });

createRoot(document.getElementById('root')!).render(
  <Grid caption="Cities" columns={columns} source={source} {...saver} groupable />,
);
