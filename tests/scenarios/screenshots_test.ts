import { assertEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const KEYS = 'spawn Alt Print "@screenshot_window"; spawn Ctrl Print "@screenshot_output"';

scenario(
  "a screenshot is of the focused window, or of its output",
  { config: withKeys(KEYS), outputs: 2, only: "river" },
  async (stage) => {
    const folder = stage.path("Pictures/Screenshots");
    const sizeAfter = async (keys) => {
      await stage.press(keys);
      const bytes = await stage.until(() => {
        try {
          const [{ name }] = Deno.readDirSync(folder);
          const read = Deno.readFileSync(`${folder}/${name}`);
          return new TextDecoder().decode(read.slice(-8)).startsWith("IEND") && read;
        } catch {
          return false;
        }
      });
      Deno.removeSync(folder, { recursive: true });
      return [16, 20].map((at) => new DataView(bytes.buffer).getUint32(at));
    };
    await stage.openAll("a", "b");
    const { width, height } = (await stage.described("b")).box;
    assertEquals(await sizeAfter("Alt+Print"), [width, height]);
    assertEquals(await sizeAfter("Ctrl+Print"), [1280, 720]);
  },
);
