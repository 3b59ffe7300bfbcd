import { useTable } from 'reactabular-hooks';
import { workerSource } from 'sourcetabular';
import {
  CITIES_URL,
  type City,
} from '../../data/cities';
import { columns } from './columns';

let worker: Worker | undefined;

const getWorker = (): Worker =>
  (worker ??= new Worker(
    new URL('./worker.ts', import.meta.url),
    {
      type: 'module',
      name: new URL(CITIES_URL, location.href).href,
    },
  ));

// #region
// In the worker:
//   serveSource({
//     source: arraySource({ rows, columns }),
//   });
// For a server, the page's one change is
//   source: httpSource({ url })
export const useCityTable = () =>
  useTable({
    source: workerSource<City>({
      worker: getWorker(),
    }),
    columns,
    paging: 'more',
    defaultState: { perPage: 200 },
    debounce: 80,
    highlight: true,
  });
// #endregion
