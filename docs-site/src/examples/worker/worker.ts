import { arraySource, serveSource } from 'sourcetabular';
import { fetchCities } from '../../data/cities';
import { multiplyCities } from '../../data/multiply-cities';
import { columns } from './columns';

// The page passes the data's address as the worker's name, since the script may be in any folder.
const loading = fetchCities(String(self.name));

serveSource({
  source: loading.then((cities) => arraySource({ rows: multiplyCities(cities), columns })),
});
