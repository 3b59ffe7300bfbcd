type Cancel = () => void;

/** How a table gets time for its work. */
export interface Scheduler {
  /** In milliseconds. */
  now(): number;
  /** Calls back in a task of its own, soon. */
  task(run: () => void): Cancel;
  /** The same, but after the page has had a chance to paint. */
  afterPaint(run: () => void): Cancel;
  /** Calls back before the next frame. */
  frame(run: () => void): Cancel;
}

/** How long a task works, in milliseconds. That leaves half of a frame for the page. */
export const TASK_TIME = 8;

/** A hidden tab has no frames, and a server has none at all. */
const FRAME_TIME = 16;
const HIDDEN_FRAME_TIME = 250;

function task(run: () => void): Cancel {
  if (typeof setImmediate === 'function') {
    const immediate = setImmediate(run);
    return () => clearImmediate(immediate);
  }
  if (typeof MessageChannel !== 'function') {
    const timer = setTimeout(run);
    return () => clearTimeout(timer);
  }
  // Browsers delay a chain of timers by 4 ms each, and a message not at all.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    run();
  };
  port2.postMessage(undefined);
  return () => port1.close();
}

function frame(run: () => void): Cancel {
  const hasFrames = typeof requestAnimationFrame === 'function';
  const request = hasFrames ? requestAnimationFrame(runOnce) : undefined;
  const timer = setTimeout(runOnce, hasFrames ? HIDDEN_FRAME_TIME : FRAME_TIME);

  function cancel(): void {
    clearTimeout(timer);
    if (request !== undefined) cancelAnimationFrame(request);
  }
  function runOnce(): void {
    cancel();
    run();
  }
  return cancel;
}

function afterPaint(run: () => void): Cancel {
  if (typeof requestAnimationFrame !== 'function') return task(run);
  let cancel = frame(() => {
    cancel = task(run);
  });
  return () => cancel();
}

export const hostScheduler: Scheduler = { now: () => performance.now(), task, afterPaint, frame };
