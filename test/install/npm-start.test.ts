import { spawn } from 'node:child_process';
import { printedAddress } from '../../docs-site/browser-tests/harness/start-vite';
import { copyWorkingTree, userEnv } from './apps';

test('on a fresh clone with no compiler, npm start serves the site', async () => {
  const command = 'npm start -- --host 127.0.0.1 --port 0';
  const options = { cwd: copyWorkingTree('clone'), env: userEnv(), shell: true };
  // In a process group of its own, so that npm and Vite end together.
  const server = spawn(command, { ...options, detached: true });
  try {
    const response = await fetch(`${await printedAddress(server)}src/main.tsx`);
    expect(await response.text()).toContain('createRoot');
  } finally {
    if (server.exitCode === null) process.kill(-server.pid);
  }
}, 1_200_000);
