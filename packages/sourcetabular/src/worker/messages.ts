import { getField, type RowQuery, type SummaryQuery } from '@rowpipe/common';

/** A `Worker`, a worker's own scope, or a `MessagePort`. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: Event) => void): void;
  removeEventListener(type: string, listener: (event: Event) => void): void;
  start?(): void;
}

export type Question =
  { type: 'query'; query: RowQuery } | { type: 'summary'; query: SummaryQuery };

/** A worker that is still loading drops messages, so the page asks nothing until it hears `ready`. */
export type Message =
  | { type: 'hello' }
  // A worker that was built with an older release would never answer a summary.
  | { type: 'ready'; knowsSummaries?: boolean }
  | (Question & { id: string })
  | { type: 'abort'; id: string }
  | { type: 'page'; id: string; page: unknown }
  | { type: 'failure'; id: string; name: string; message: string };

/** Under a key of their own, so that the application can use the same worker. */
export const send = (port: Port, message: Message): void => port.postMessage({ rowpipe: message });

export function listen(port: Port, onMessage: (message: Message) => void): () => void {
  function listener(event: Event): void {
    const message = getField((event as MessageEvent).data, 'rowpipe');
    if (message) onMessage(message as Message);
  }
  port.addEventListener('message', listener);
  port.start?.();
  return () => port.removeEventListener('message', listener);
}
