import { drawing } from "../stage/drawing.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const BAR = 0x102030;

scenario(
  "format characters in a title change no pixel of the bar",
  drawing({
    config: `${PLAIN}\nbar { background_color 0x${BAR.toString(16)}
      left "title"; center "none"; right "none"; }`,
  }),
  async (stage) => {
    const strip = async () => {
      const picture = await stage.picture();
      return Array.from({ length: 300 }, (_, x) => picture.at(x, 10)).join();
    };
    const inkWidth = async () => (await stage.find((it) => it !== BAR, [0, 0, 300, 18]))?.[2];
    const window = await stage.open("Ann wrote (3)");
    await stage.until(async () => await inkWidth() > 50 && await inkWidth() < 200);
    const plain = await strip();
    window.setTitle("i");
    await stage.until(async () => await inkWidth() < 20);
    window.setTitle("\u2068Ann\u2069 \u202ewrote\u200f (3)");
    await stage.expect(strip, plain);
  },
);
