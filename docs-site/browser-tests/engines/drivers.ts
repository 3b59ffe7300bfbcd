// Playwright drives only its own builds of Firefox and WebKit, so these tests use the system's
// browsers through a small common driver: `goto`, `evaluate`, `moveMouse`, `mouseDown`, `mouseUp`,
// `wheel`, `pressTogether`, `screenshot` and `close`. All input is real, not dispatched by a script.
import { findChromium, findFirefox, findWebKit } from '../harness/find-program';
import { startChromium, startFirefox } from './puppeteer-driver';
import { startWebKit } from './webkit-driver';

export const ENGINES = [
  { name: 'Chromium', find: findChromium, start: startChromium, packages: 'chromium' },
  { name: 'Firefox', find: findFirefox, start: startFirefox, packages: 'firefox-esr' },
  {
    name: 'WebKit',
    find: findWebKit,
    start: startWebKit,
    packages: 'webkit2gtk-driver xvfb xauth',
  },
];
