import type { Measurement } from '../measure.js';

declare global {
  /** What `main.js` gives `in-browser.js`. */
  interface Window {
    measure(work: string): Promise<Measurement | undefined>;
    mount(): Promise<void>;
    mountEditable(): Promise<void>;
    scrollFrames(): Promise<number[]>;
    /** Milliseconds from the last key to its paint. */
    lastKey: Promise<number>;
  }
}
