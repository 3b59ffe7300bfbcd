import { createRoot } from 'react-dom/client';
import { Grid } from 'reactabular-grid';
import 'reactabular-grid/style.css';
import { httpSaver, httpSource } from 'sourcetabular';
import { columns, type Order } from './columns';

const url = '/api/orders';
const source = httpSource<Order>({ url, summaries: true });
const saver = httpSaver<Order>({ url });
const createRow = (): Partial<Order> => ({ customer: 'New customer', status: 'new' });

createRoot(document.getElementById('root')!).render(
  <Grid
    caption="Orders"
    columns={columns}
    source={source}
    groupable
    createRow={createRow}
    {...saver}
  />,
);
