import { getField, type RowPage, type RowQuery } from '@rowpipe/common';

/** A `Worker`, a worker's own scope, or a `MessagePort`. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: Event) => void): void;
  removeEventListener(type: string, listener: (event: Event) => void): void;
  start?(): void;
}

/** A worker that is still loading drops messages, so the page asks nothing until it hears `ready`. */
export type Message =
  | { type: 'hello' | 'ready' }
  | { type: 'query'; id: string; query: RowQuery }
  | { type: 'abort'; id: string }
  | { type: 'page'; id: string; page: RowPage<unknown> }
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
