interface Clock {
  timer: NodeJS.Timeout;
  listeners: Set<() => void>;
}

/** One timer for all the streams that share an interval, and none while there is no stream. */
const clocks = new Map<number, Clock>();

/** Calls the listener at least once in each interval. Gives a function that stops it. */
export function onHeartbeat(intervalMs: number, listener: () => void): () => void {
  let clock = clocks.get(intervalMs);
  if (!clock) {
    const listeners = new Set<() => void>();
    clock = { listeners, timer: setInterval(() => listeners.forEach((beat) => beat()), intervalMs).unref() };
    clocks.set(intervalMs, clock);
  }
  const { listeners, timer } = clock;
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    clearInterval(timer);
    clocks.delete(intervalMs);
  };
}
