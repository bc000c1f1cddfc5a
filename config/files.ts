import { xdgDirectory } from "../system/files/paths.ts";

export const MAX_CONFIG_BYTES = 1 << 20;

/** Where a config is looked for, in order. */
export function configCandidates(): string[] {
  const base = xdgDirectory("XDG_CONFIG_HOME", ".config");
  return [`${base}/cress/config.kdl`, `${base}/beansprout/config.kdl`];
}
