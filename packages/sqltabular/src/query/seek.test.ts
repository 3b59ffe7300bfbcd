import { DATABASES } from '@test/databases';
import { deepColumns, deepRows, expectSameDeepPages } from '@test/deep-pages';
import { sqlSource } from '..';

describe.each(DATABASES)('%s', (_, open) => {
  test('a page at a deep offset is the one that memory returns', async () => {
    const { db, exec, close } = await open();
    try {
      await exec('create table deep (id integer primary key, name text, size integer)');
      await db.insertInto('deep').values(deepRows).execute();
      const source = sqlSource({ db, table: 'deep', columns: deepColumns });
      await expect(expectSameDeepPages(source)).resolves.toBeUndefined();
    } finally {
      await close();
    }
  });
});
