import { TextEncoder } from 'node:util';
import { MessageChannel } from 'node:worker_threads';
import { configure } from '@testing-library/dom';

// The default second is too short on a busy machine. Only a failing test waits this long.
configure({ asyncUtilTimeout: 30_000 });

// react-dom/server needs both, and jsdom has neither.
Object.assign(globalThis, {
  TextEncoder,
  MessageChannel: class extends MessageChannel {
    constructor() {
      super();
      channels.push(this);
    }
  },
});

// An open port would keep the process alive.
const channels: MessageChannel[] = [];
afterAll(() => channels.forEach(({ port1 }) => port1.close()));
