import { errorsIn } from "../config/diagnostics.ts";
import { BUILT_IN, findConfig, loadConfig, type LoadedConfig } from "../config/load.ts";
import { formatDiagnostic } from "../config/report.ts";
import { RiverInputManagerV1 } from "../protocol/generated/river_input_management_v1.ts";
import { RiverLayerShellV1 } from "../protocol/generated/river_layer_shell_v1.ts";
import { RiverLibinputConfigV1 } from "../protocol/generated/river_libinput_config_v1.ts";
import { RiverWindowManagerV1 } from "../protocol/generated/river_window_management_v1.ts";
import { RiverXkbBindingsV1 } from "../protocol/generated/river_xkb_bindings_v1.ts";
import { RiverXkbConfigV1 } from "../protocol/generated/river_xkb_config_v1.ts";
import { connectToRiver } from "../river/connect.ts";
import { exists } from "../system/files/files.ts";
import { CONTROL_SOCKET, runtimePath, xdgDirectory } from "../system/files/paths.ts";
import { isInstalled, LIBRARIES } from "../system/native/library.ts";
import { isListening } from "../system/native/sockets.ts";
import { LOG_VARIABLE } from "../system/programs/surroundings.ts";
import { explain } from "../system/text/suggest.ts";
import { printable } from "../system/text/text.ts";
import { VERSION } from "../system/version.ts";
import type { ProxyClass } from "../wayland/proxy.ts";
import { checkBars } from "./checks/bars.ts";
import type { Finding } from "./checks/finding.ts";
import { checkLog } from "./checks/log.ts";
import { checkPortals } from "./checks/portals.ts";
import { checkPrograms } from "./checks/programs.ts";
import { configFlag } from "./config_flag.ts";
import type { Invocation } from "./invocation.ts";
import { counted, print } from "./print.ts";

const PROTOCOLS: [ProxyClass, string][] = [
  [RiverWindowManagerV1, "windows cannot be managed"],
  [RiverXkbBindingsV1, "no key works"],
  [RiverLayerShellV1, "bars and launchers cannot open"],
  [RiverInputManagerV1, "input blocks do nothing"],
  [RiverLibinputConfigV1, "libinput options do nothing"],
  [RiverXkbConfigV1, "keyboard_layout does nothing"],
];

const WITHOUT: Record<Exclude<keyof typeof LIBRARIES, "libc">, Finding> = {
  wayland: ["problem", "cress cannot start"],
  xkbcommon: ["note", "the slower, built-in copy reads keymaps"],
  cairo: ["problem", "there is no bar, tag overlay, message or key help"],
  pango: ["problem", "there is no bar, message or key help"],
  pixbuf: ["note", "there is no wallpaper image"],
  xcb: ["note", "X11 windows do not float by type, and an X11 menu may keep the keyboard"],
};

const OLD_RIVER =
  "this river is older than 0.4.5: see that `river -version` says 0.4.1 or later, " +
  "since 0.4.0 crashes when an input device goes";

function river(): Finding[] {
  const registry = connectToRiver();
  const protocols = PROTOCOLS.map(([type, consequence]): Finding => {
    const [{ name, version: ours }, theirs] = [type.spec, registry.find(type)?.version];
    if (!theirs) return ["problem", `${name} is missing, so ${consequence}: update river`];
    return [
      "ok",
      `${name} version ${theirs}${theirs === ours ? "" : ` (cress knows up to ${ours})`}`,
    ];
  });
  const running: Finding = isListening(runtimePath(CONTROL_SOCKET))
    ? ["ok", "cress is running on this display"]
    : ["note", "cress is not running on this display: start it from river's init script"];
  // Later releases offer a later version of this; 0.4.0 to 0.4.4 all look the same.
  const mayBeTooOld = (registry.find(RiverXkbBindingsV1)?.version ?? 0) < 3;
  const release: Finding[] = mayBeTooOld ? [["note", OLD_RIVER]] : [];
  return [...protocols, ...release, running];
}

function initScript(): Finding[] {
  if (Deno.env.has(LOG_VARIABLE)) return [["ok", "`cress login` needs none"]];
  const path = `${xdgDirectory("XDG_CONFIG_HOME", ".config")}/river/init`;
  if (!exists(path)) {
    return [["note", `${path} does not exist: write it, or run \`cress login\``]];
  }
  const text = Deno.readTextFileSync(path);
  if ((Deno.statSync(path).mode! & 0o111) === 0) {
    return [["problem", `${path} is not executable, so river will not start: \`chmod +x\` it`]];
  }
  if (text.includes("riverctl")) {
    return [["problem", `${path} mentions riverctl, so river will not start: take that out`]];
  }
  const startsCress = /^[^#\n]*cress/m.test(text);
  return [startsCress ? ["ok", path] : ["note", `${path} does not name cress: add \`exec cress\``]];
}

function libraries(): Finding[] {
  return Object.entries(WITHOUT).map(([name, [verdict, consequence]]) => {
    const library = LIBRARIES[name as keyof typeof WITHOUT];
    if (isInstalled(library)) return ["ok", library.file];
    return [verdict, `${library.file} is missing, so ${consequence}: install ${library.packages}`];
  });
}

function config({ diagnostics, path }: LoadedConfig): Finding[] {
  if (path === null) return [["ok", `${BUILT_IN}; \`cress default-config\` prints it`]];
  if (diagnostics.length === 0) return [["ok", `${path} has no mistakes`]];
  const errors = errorsIn(diagnostics).length;
  const counts = `${counted(errors, "error")} and ${
    counted(diagnostics.length - errors, "warning")
  }`;
  const detail = diagnostics.map(formatDiagnostic).join("\n");
  return [[errors > 0 ? "problem" : "note", `${path} has ${counts}: correct these lines`, detail]];
}

export async function run({ flags }: Invocation): Promise<number> {
  print(`cress ${VERSION} on Deno ${Deno.version.deno}, ${Deno.build.arch}\n`);
  let loading: Promise<LoadedConfig> | undefined;
  const load = (): Promise<LoadedConfig> => loading ??= loadConfig(findConfig(configFlag(flags)));
  const checks = {
    River: river,
    "Init script": initScript,
    Log: checkLog,
    Portals: checkPortals,
    Libraries: libraries,
    Config: async () => config(await load()),
    Programs: async () => {
      const usable = await load().then((it) => it.config, () => null);
      return [...await checkPrograms(usable), ...await checkBars(usable)];
    },
  };
  let problems = 0;
  for (const [heading, check] of Object.entries(checks)) {
    print(`\n${heading}\n`);
    const findings = await Promise.resolve().then(check)
      .catch((error): Finding[] => [["problem", explain(error)]]);
    for (const [verdict, text, detail] of findings) {
      print(`  ${verdict.padEnd(9)}${printable(text)}\n`);
      if (detail) print(`${detail.replace(/^/gm, "    ")}\n`);
      if (verdict === "problem") problems++;
    }
  }
  print(`\n${problems === 0 ? "No problems" : counted(problems, "problem")} found.\n`);
  return problems === 0 ? 0 : 1;
}
