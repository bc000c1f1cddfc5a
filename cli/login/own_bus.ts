import { findDataFile, systemDataDirectories } from "../../system/programs/desktop_entries.ts";
import { makePrivateDirectory } from "../../system/files/private_files.ts";
import { shellWord, which } from "../../system/programs/programs.ts";

const DOCUMENTS = "dbus-1/services/org.freedesktop.portal.Documents.service";

/**
 * A document portal unmounts whatever is at `$XDG_RUNTIME_DIR/doc`, which may be the neighbour's.
 * So the service file in `directory` gives this bus's portal a runtime directory of its own.
 */
function moveDocumentPortal(directory: string): void {
  const installed = findDataFile(DOCUMENTS, Deno.env.toObject());
  if (!installed) return;
  const prefix = `Exec=/usr/bin/env ${shellWord(`XDG_RUNTIME_DIR=${directory}`)} `;
  const text = Deno.readTextFileSync(installed).replace(/^Exec=/m, () => prefix);
  makePrivateDirectory(`${directory}/dbus-1/services`);
  Deno.writeTextFileSync(`${directory}/${DOCUMENTS}`, text);
}

/** The words that run a command with a bus of its own. None if no bus can be started. */
export function prepareOwnBus(directory: string, hasNeighbour: boolean): string[] {
  if (!which("dbus-run-session") || !which("dbus-daemon")) return [];
  if (!hasNeighbour) return ["dbus-run-session", "--"];
  moveDocumentPortal(directory);
  const usual = systemDataDirectories(Deno.env.toObject()).join(":");
  return [
    ...["env", `XDG_DATA_DIRS=${directory}:${usual}`, "dbus-run-session", "--"],
    ...["env", `XDG_DATA_DIRS=${usual}`],
  ];
}
