import type { Bench } from './main.js';

declare global {
  interface Window {
    /** What `main.js` gives `in-browser.js`. */
    bench: Bench;
  }
}
