// Runs cress against the stand-in with a few windows and keys, and writes a picture of the result.
import { StandInStage } from "./stage/stand_in.ts";

await using stage = StandInStage.create();
stage.write(".local/state/cress/welcomed", "");
await stage.startCress();
await stage.open("music", { color: 0xf38ba8 });
await stage.press("Super+Shift+2");
await stage.open("logs", { color: 0x313244 });
await stage.open("shell", { color: 0x45475a });
const editor = await stage.open("editor", { color: 0x24273a });
await stage.press("Super+l", "Super+j", "Super+k");
await stage.open("Open a file", { parent: editor, size: [360, 220], color: 0x585b70 });

const missingLibrary = () => /cannot be drawn.*/.exec(stage.cress.stderr)?.[0];
await stage.until(() => stage.surface("bar") || missingLibrary());
if (missingLibrary()) console.log(`The bar ${missingLibrary()}`);
else await stage.drawingEnds();
await Deno.writeFile(Deno.args[0], stage.picture().toPng());
for (const title of stage.trace.shown) {
  const { x, y, size } = stage.trace.window(title);
  console.log(`  ${title}: ${size.join("×")} at ${x},${y}`);
}
