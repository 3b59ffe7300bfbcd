import { MessageChannel } from 'node:worker_threads';
import { serveSource, workerSource } from '..';

let channel;
beforeEach(() => (channel = new MessageChannel()));
afterEach(() => channel.port1.close());

const echo = async ({ limit }) => ({ rows: [limit] });

test('a query waits for a worker that drops messages while it loads', async () => {
  const dropped = new Promise((resolve) => channel.port2.once('message', resolve));
  const answer = workerSource({ worker: channel.port1 })({ limit: 1 });
  await dropped;
  serveSource({ source: echo, port: channel.port2 });
  expect(await answer).toEqual({ rows: [1] });
});

test('queries that were aborted while the worker was busy are never run', async () => {
  const run = jest.fn(echo);
  let finishLoading;
  serveSource({ source: new Promise((resolve) => (finishLoading = resolve)), port: channel.port2 });
  const source = workerSource({ worker: channel.port1 });
  await new Promise((resolve) => channel.port1.once('message', resolve));

  const controller = new AbortController();
  const outdated = source({ limit: 1 }, controller);
  controller.abort();
  await expect(outdated).rejects.toMatchObject({ name: 'AbortError' });
  channel.port2.on('message', ({ rowpipe }) => rowpipe.query?.limit === 2 && finishLoading(run));
  expect(await source({ limit: 2 })).toEqual({ rows: [2] });
  expect(run).toHaveBeenCalledTimes(1);
});

test('rows that do not load, or cannot be sent, fail the query', async () => {
  const stop = serveSource({ source: Promise.reject(new Error('No rows.')), port: channel.port2 });
  const source = workerSource({ worker: channel.port1 });
  await expect(source({})).rejects.toThrow('No rows.');
  stop();
  serveSource({ source: async () => ({ rows: [() => {}] }), port: channel.port2 });
  await expect(source({})).rejects.toMatchObject({ name: 'DataCloneError' });
});

test('a script that does not load fails the waiting queries and the later ones', async () => {
  const worker = Object.assign(new EventTarget(), { postMessage() {} });
  const source = workerSource({ worker });
  const waiting = source({});
  worker.dispatchEvent(new Event('error'));
  await expect(waiting).rejects.toThrow('Its script did not load.');
  await expect(source({})).rejects.toThrow('Its script did not load.');
});
