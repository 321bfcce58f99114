/** A store may wait out an outage for far longer than a load balancer waits for an answer. */
const PATIENCE_MS = 3000;

/** Checks that overlap share one probe, so that none pile up behind a store that is away. */
export function healthOf(probe: () => Promise<unknown>): () => Promise<{ ok: boolean }> {
  let probing: Promise<boolean> | undefined;
  return async () => {
    probing ??= probe()
      .then(
        () => true,
        () => false,
      )
      .finally(() => {
        probing = undefined;
      });
    const late = Promise.withResolvers<boolean>();
    const timer = setTimeout(late.resolve, PATIENCE_MS, false);
    const ok = await Promise.race([probing, late.promise]);
    clearTimeout(timer);
    return { ok };
  };
}
