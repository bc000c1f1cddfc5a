import { exists } from "../../system/files.ts";
import { hasDisplay, xdgDirectory } from "../../system/paths.ts";
import { which } from "../../system/programs.ts";
import { LOG_VARIABLE } from "../login/scripts.ts";
import type { Finding } from "./finding.ts";

const [NAME, PATH] = ["org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop"];
const INTROSPECTABLE = "org.freedesktop.DBus.Introspectable";

/** Each lists the portal's interfaces, and so starts it as any program would. */
const CALLERS: Record<string, string[]> = {
  "dbus-send": [
    "--session",
    "--print-reply",
    `--dest=${NAME}`,
    PATH,
    `${INTROSPECTABLE}.Introspect`,
  ],
  busctl: ["--user", "call", NAME, PATH, INTROSPECTABLE, "Introspect"],
};

function hasBackEnd(name: string): boolean {
  const system = (Deno.env.get("XDG_DATA_DIRS") || "/usr/local/share:/usr/share").split(":");
  return [xdgDirectory("XDG_DATA_HOME", ".local/share"), ...system]
    .some((each) => exists(`${each}/xdg-desktop-portal/portals/${name}.portal`));
}

/** `cress login` starts the portal rightly, so under it the cause lies elsewhere. */
function remedy(): string {
  return Deno.env.has(LOG_VARIABLE)
    ? "log in again; if it stays so, `journalctl --user` or the log-in's log has the portal's reason"
    : "log in with `cress login`";
}

function offered(interfaces: string): Finding[] {
  const portals = [["ScreenCast", "screen sharing", "wlr"], [
    "FileChooser",
    "file choosers",
    "gtk",
  ]];
  return portals.map(([portal, use, backEnd]): Finding => {
    if (interfaces.includes(`org.freedesktop.portal.${portal}`)) {
      return ["ok", `the portal offers ${use}`];
    }
    const [lack, name] = [`the portal does not offer ${use}`, `xdg-desktop-portal-${backEnd}`];
    if (!hasBackEnd(backEnd!)) return ["note", `${lack}: install ${name}`];
    const cause = backEnd === "wlr" ? "start PipeWire before it, and " : "";
    return ["problem", `${lack}, though ${name} is installed: ${cause}${remedy()}`];
  });
}

function askPortal(): Finding[] {
  if (
    !Deno.env.get("DBUS_SESSION_BUS_ADDRESS") && !exists(`${Deno.env.get("XDG_RUNTIME_DIR")}/bus`)
  ) {
    return [["note", "there is no D-Bus, and so no screen sharing or notifications"]];
  }
  const caller = Object.keys(CALLERS).find((each) => which(each));
  if (!caller) return [["note", "the portal cannot be asked without dbus-send or busctl"]];
  const { success, stdout, stderr } = new Deno.Command(caller, { args: CALLERS[caller] })
    .outputSync();
  if (success) return offered(new TextDecoder().decode(stdout));
  const reason = new TextDecoder().decode(stderr).trim();
  return /ServiceUnknown|not provided|not activatable/.test(reason)
    ? [["note", "there is no screen sharing: install xdg-desktop-portal and its -wlr and -gtk"]]
    : [["problem", `the portal does not answer (${reason}): ${remedy()}`]];
}

export function checkPortals(): Finding[] {
  if (!hasDisplay()) return [["note", "these can be checked only under river"]];
  // A portal that started now would keep the wrong back ends until log-out.
  if (Deno.env.get("XDG_CURRENT_DESKTOP")) return askPortal();
  const cure = Deno.env.has(LOG_VARIABLE)
    ? "`cress login` has set it, so look for what unsets it in your config or your shell's"
    : "start river with `cress login`";
  return [[
    "problem",
    `XDG_CURRENT_DESKTOP is not set, so portals cannot choose a back end: ${cure}`,
  ]];
}
