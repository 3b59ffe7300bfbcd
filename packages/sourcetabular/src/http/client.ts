// What `httpSource` and `httpSaver` share.
import { optionError } from '@rowpipe/common';

export interface HttpSourceOptions {
  /** Where `httpHandler` answers. It may have parameters of its own. */
  url: string | URL;
  /** In place of the global one, to add headers or credentials. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
  /** Lets the server compute groups, totals and filter choices. Its source needs `summarize`. @default false */
  summaries?: boolean;
}

interface Client {
  url: string;
  send: NonNullable<HttpSourceOptions['fetch']>;
}

export function clientOf(caller: string, options: HttpSourceOptions): Client {
  if (!options?.url) throw optionError(caller, 'url', 'text or a URL', options?.url);
  return {
    url: String(options.url).replace(/#.*/s, ''),
    send: options.fetch ?? ((address, init) => fetch(address, init)),
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
