import type { WlOutput } from "../protocol/generated/wayland.ts";

/**
 * Call after `get_layer_surface`, and commit nothing before `then` runs. If the request has crossed
 * the unplugging of its output, river may leave the surface with no output, and crashes at the first
 * commit. `then` never runs in that case.
 */
export function onceOutputIsConfirmed(output: WlOutput, then: () => void): void {
  output.connection.afterRoundtrip(() => {
    // Whoever has bound an output releases it when its global goes.
    if (output.address !== 0) then();
  });
}
