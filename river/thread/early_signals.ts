import { SIGWINCH, unblockSignal } from "../../system/programs/process.ts";

/** In case the marker is lost. A starved process may take long to pass it on. */
const PATIENCE_MS = 5000;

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
    // Whoever started cress may have blocked it.
    unblockSignal(SIGWINCH);
    Deno.kill(Deno.pid, "SIGWINCH");
    await promise;
    clearTimeout(timeout);
    await new Promise((next) => setTimeout(next, 0));
  };
}
