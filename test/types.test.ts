import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

test('every *.test-d file compiles', () => {
  const project = join(__dirname, 'tsconfig.types.json');
  const { stdout, status } = spawnSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), '--project', project],
    { encoding: 'utf8' },
  );
  expect(stdout).toBe('');
  expect(status).toBe(0);
}, 300_000);
