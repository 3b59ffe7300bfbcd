// Lets one handler be a route of Express and of Hono too, which do not pass a Fetch API request.

/** The part of Node's `IncomingMessage` that is used. Express adds `body` and `originalUrl`. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string;
  url?: string;
  originalUrl?: string;
  headers: Record<string, string | string[] | undefined>;
  readableEnded?: boolean;
  body?: unknown;
}

/** The part of Node's `ServerResponse` that is used. */
export interface NodeResponse {
  writableEnded: boolean;
  once(event: 'close', listener: () => void): unknown;
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

export interface HttpHandler {
  /** Express, or `node:http`. */
  (request: NodeRequest, response: NodeResponse): Promise<void>;
  /** Hono. */
  (context: { req: { raw: Request } }): Promise<Response>;
  /** Next.js, Bun, Deno and others that use the Fetch API. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Next.js checks a route by its last signature.
  (request: Request): Promise<Response>;
}

function bodyOf(incoming: NodeRequest): BodyInit {
  const { body } = incoming;
  // A middleware such as `express.json()` has read it already.
  if (incoming.readableEnded)
    return typeof body === 'string' || ArrayBuffer.isView(body)
      ? (body as BodyInit)
      : (JSON.stringify(body) ?? '');
  const chunks = incoming[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

function toRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const { method = 'GET', originalUrl, url = '/' } = incoming;
  // HTTP/2 has headers that start with a colon, which `Headers` refuses.
  const headers = Object.entries(incoming.headers).flatMap(([name, value]): [string, string][] =>
    value === undefined || name.startsWith(':') ? [] : [[name, String(value)]],
  );
  const hasBody = method === 'POST' || method === 'PATCH';
  // `Request` refuses these methods, and the handler accepts neither them nor this one.
  const allowed = /^(CONNECT|TRAC[EK])$/.test(method) ? 'OPTIONS' : method;
  const init = {
    method: allowed,
    headers,
    signal,
    body: hasBody ? bodyOf(incoming) : undefined,
    duplex: 'half',
  };
  return new Request(`http://localhost${(originalUrl ?? url).replace(/^(?!\/)/, '/')}`, init);
}

type Handle = (request: Request, signal: AbortSignal) => Promise<Response>;

async function answerNode(
  handle: Handle,
  incoming: NodeRequest,
  outgoing: NodeResponse,
): Promise<void> {
  const controller = new AbortController();
  outgoing.once('close', () => outgoing.writableEnded || controller.abort());
  const response = await handle(toRequest(incoming, controller.signal), controller.signal);
  const headers: Record<string, string> = {};
  response.headers.forEach((value, name) => (headers[name] = value));
  const text = await response.text();
  outgoing.writeHead(response.status, headers);
  outgoing.end(text);
}

export function forAnyFramework(handle: Handle): HttpHandler {
  function handler(
    given: Request | NodeRequest | { req: { raw: Request } },
    second?: NodeResponse,
  ) {
    if (typeof second?.writeHead === 'function')
      return answerNode(handle, given as NodeRequest, second);
    const request = 'req' in given ? given.req.raw : (given as Request);
    return handle(request, request.signal);
  }
  // Each kind of argument gets its own kind of result.
  return handler as HttpHandler;
}
