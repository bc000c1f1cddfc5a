import { connectToRiver } from "../../river/connect.ts";
import { backEndFile } from "../../services/startup/portal_choice.ts";
import { peerProcessId } from "../../system/native/descriptors.ts";
import { CONTROL_SOCKET, hasDisplay, runtimePath } from "../../system/files/paths.ts";
import { which } from "../../system/programs/programs.ts";
import { isListening } from "../../system/native/sockets.ts";
import { hasBus, LOG_VARIABLE, lookAround } from "../../system/programs/surroundings.ts";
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

/** cress sets the portal up once in each run of river. */
const REMEDY =
  "log in again; if it stays so, `journalctl --user` or cress's log has the portal's reason";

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
    if (!backEndFile(backEnd!, Deno.env.toObject())) return ["note", `${lack}: install ${name}`];
    const cause = backEnd === "wlr" ? "start PipeWire before it, and " : "";
    return ["problem", `${lack}, though ${name} is installed: ${cause}${REMEDY}`];
  });
}

function askPortal(): Finding[] {
  const caller = Object.keys(CALLERS).find((each) => which(each));
  if (!caller) return [["note", "the portal cannot be asked without dbus-send or busctl"]];
  const { success, stdout, stderr } = new Deno.Command(caller, { args: CALLERS[caller] })
    .outputSync();
  if (success) return offered(new TextDecoder().decode(stdout));
  const reason = new TextDecoder().decode(stderr).trim();
  return /ServiceUnknown|not provided|not activatable/.test(reason)
    ? [["note", "there is no screen sharing: install xdg-desktop-portal and its -wlr and -gtk"]]
    : [["problem", `the portal does not answer (${reason}): ${REMEDY}`]];
}

export async function checkPortals(): Promise<Finding[]> {
  // A portal that started before cress could keep the wrong back ends until log-out.
  if (!hasDisplay() || !isListening(runtimePath(CONTROL_SOCKET))) {
    return [["note", "these can be checked only while cress runs"]];
  }
  const runtime = Deno.env.get("XDG_RUNTIME_DIR")!;
  const cure = Deno.env.has(LOG_VARIABLE)
    ? "install dbus-run-session and dbus-daemon"
    : "start river with `cress login`, which brings its own bus";
  if (!hasBus(runtime)) {
    return [["note", `there is no D-Bus, and so no screen sharing or notifications: ${cure}`]];
  }
  const { bus } = await lookAround(runtime, peerProcessId(connectToRiver().connection.fd));
  if (bus !== "none") return askPortal();
  return [[
    "problem",
    `the portals serve another desktop of yours: end that and log in again, or ${cure}`,
  ]];
}
