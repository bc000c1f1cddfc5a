// Two small files that the first frame needs. The main thread reads only these and `inputs.ts`'s.
import { exists } from "../system/files/files.ts";
import { hasRuntimeDirectory, runtimePath, statePath } from "../system/files/paths.ts";
import type { SavedDesktop } from "../wm/snapshot/snapshot.ts";
import type { RememberedFloat } from "../wm/state/desktop.ts";
import { DESKTOP_FORMAT, FLOATS_FORMAT } from "./formats.ts";
import { keepAside, readOrKeepAside } from "./stored.ts";

export function desktopPath(): string {
  return runtimePath("state.json");
}

export function floatsPath(): string {
  return statePath("floats.json");
}

/** Identifiers start anew with river, so what another run of it left means nothing. */
export function recallDesktop(riverRun: string): SavedDesktop | null {
  const saved = hasRuntimeDirectory() ? readOrKeepAside(DESKTOP_FORMAT, desktopPath()) : null;
  return saved?.riverRun === riverRun ? saved : null;
}

export function recallFloats(): readonly RememberedFloat[] {
  return readOrKeepAside(FLOATS_FORMAT, floatsPath())?.floats ?? [];
}

export function distrustDesktop(): void {
  if (!hasRuntimeDirectory() || !exists(desktopPath())) return;
  keepAside(desktopPath(), "the saved desktop is not used, as it may be the cause");
}
