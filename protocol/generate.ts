import { emitModule } from "./emit.ts";
import { type Protocol, readProtocol } from "./read_xml.ts";

/** The XML files to generate from. Some serve only the tests' own client. */
const WANTED = [
  "wayland",
  "river-window-management-v1",
  "river-xkb-bindings-v1",
  "river-layer-shell-v1",
  "river-input-management-v1",
  "river-libinput-config-v1",
  "river-xkb-config-v1",
  "wlr-layer-shell-unstable-v1",
  "xdg-shell",
  "cursor-shape-v1",
  "tablet-v2",
  "pointer-gestures-unstable-v1",
  "pointer-constraints-unstable-v1",
  "viewporter",
  "fractional-scale-v1",
  "single-pixel-buffer-v1",
  "virtual-keyboard-unstable-v1",
  "wlr-virtual-pointer-unstable-v1",
  "ext-session-lock-v1",
  "ext-idle-notify-v1",
  "wlr-output-management-unstable-v1",
  "wlr-output-power-management-unstable-v1",
  "ext-foreign-toplevel-list-v1",
  "ext-image-capture-source-v1",
  "ext-image-copy-capture-v1",
];

function* filesUnder(directory: string): Generator<string> {
  for (const entry of Deno.readDirSync(directory)) {
    const path = `${directory}/${entry.name}`;
    if (entry.isDirectory) yield* filesUnder(path);
    else yield path;
  }
}

function readWanted(directories: string[]): Protocol[] {
  const files = directories.flatMap((directory) => [...filesUnder(directory)]);
  return WANTED.map((name) => {
    const path = files.find((file) => file.endsWith(`/${name}.xml`));
    if (!path) throw new Error(`${name}.xml is in none of the given directories`);
    return readProtocol(Deno.readTextFileSync(path));
  });
}

try {
  if (Deno.args.length === 0) throw new Error("usage: deno task generate XML_DIRECTORY...");
  const protocols = readWanted(Deno.args);
  const output = `${import.meta.dirname}/generated`;
  for (const protocol of protocols) {
    Deno.writeTextFileSync(`${output}/${protocol.name}.ts`, emitModule(protocol, protocols));
  }
  Deno.exit(
    (await new Deno.Command(Deno.execPath(), { args: ["fmt", "-q", output] }).spawn().status).code,
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  Deno.exit(1);
}
