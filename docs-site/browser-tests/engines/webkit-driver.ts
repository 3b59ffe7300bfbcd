import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../harness/eventually';
import { findWebKit } from '../harness/find-program';

/** WebDriver's codes for the keys that type no character. */
const KEY_CODES = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue007',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  F2: '\ue032',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Drives WebKitGTK's MiniBrowser through WebDriver. See `drivers.ts` for what a driver does. */
export async function startWebKit({ width, height }) {
  const port = await freePort();
  const screen = ['--auto-servernum', `--server-args=-screen 0 ${width}x${height}x24`];
  // In a process group of its own, so that the screen, the driver and the browser end together.
  const server = spawn(
    'xvfb-run',
    [...screen, findWebKit(), '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-server.pid);

  async function request(method, path, body?) {
    const init = { method, body: body && JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  let session;
  try {
    await eventually(() => request('GET', '/status'));
    const { sessionId } = await request('POST', '/session', { capabilities: {} });
    session = `/session/${sessionId}`;
    await request('POST', `${session}/window/rect`, { x: 0, y: 0, width, height });
  } catch (error) {
    stop();
    throw error;
  }

  const act = (type, ...actions) =>
    request('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });
  const rounded = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });
  const keyAction = (type) => (key) => ({ type, value: KEY_CODES[key] ?? key });

  return {
    async goto(url) {
      await request('POST', `${session}/url`, { url: 'about:blank' });
      await request('POST', `${session}/url`, { url });
    },
    evaluate: (run, ...args) =>
      request('POST', `${session}/execute/sync`, {
        script: `return (${run})(...arguments);`,
        args,
      }),
    moveMouse: (point) => act('pointer', { type: 'pointerMove', ...rounded(point) }),
    mouseDown: () => act('pointer', { type: 'pointerDown', button: 0 }),
    mouseUp: () => act('pointer', { type: 'pointerUp', button: 0 }),
    async wheel(point, deltaX, deltaY) {
      await act('wheel', { type: 'scroll', ...rounded(point), deltaX, deltaY });
      // The driver scrolls by the difference from the last turn, unless that is forgotten.
      await request('DELETE', `${session}/actions`);
    },
    pressTogether: (keys) =>
      act('key', ...keys.map(keyAction('keyDown')), ...keys.toReversed().map(keyAction('keyUp'))),
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    close: () => request('DELETE', session).finally(stop),
  };
}
