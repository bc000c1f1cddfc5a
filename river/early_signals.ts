/** In case whoever started cress has blocked the marker. */
const PATIENCE_MS = 200;

/**
 * The services handle signals. Until they are up, this thread keeps them from being fatal, but runs
 * no event loop that would hear them. The function returned delivers those that have come.
 */
export function catchEarlySignals(onQuit: () => void): () => Promise<void> {
  Deno.addSignalListener("SIGTERM", onQuit);
  Deno.addSignalListener("SIGINT", onQuit);
  Deno.addSignalListener("SIGHUP", () => {});
  return async () => {
    // They come by way of another thread, in order: when this marker is here, so are they.
    const { promise, resolve } = Promise.withResolvers<void>();
    const timeout = setTimeout(resolve, PATIENCE_MS);
    Deno.addSignalListener("SIGWINCH", resolve);
    Deno.kill(Deno.pid, "SIGWINCH");
    await promise;
    clearTimeout(timeout);
    await new Promise((next) => setTimeout(next, 0));
  };
}
