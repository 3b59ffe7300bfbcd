import { createServer } from 'node:http';

/** Puts a Fetch API handler on a free port of the loopback address. */
export async function serve(handler) {
  const server = createServer(async (incoming, outgoing) => {
    const controller = new AbortController();
    outgoing.on('close', () => outgoing.writableEnded || controller.abort());
    const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
      method: incoming.method,
      body: incoming.method === 'POST' ? incoming : undefined,
      duplex: 'half',
      signal: controller.signal,
    });
    // A request's signal follows the controller only while the request lives.
    outgoing.request = request;
    const response = await handler(request);
    if (!response) return outgoing.destroy();
    outgoing.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      'access-control-allow-origin': '*',
    });
    outgoing.end(await response.text());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/rows`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
