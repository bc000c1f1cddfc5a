import { assertEquals, assertMatch } from "@std/assert";
import { crc32 } from "node:zlib";
import { ROOT } from "../../tools/run.ts";
import { opaque, Picture } from "../compositor/picture.ts";
import { drawing } from "../stage/drawing.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const [RED, BLUE, GREEN, WARNING] = [0xff0000, 0x0000ff, 0x008000, 0xf9e2af];

/** A square whose upper half has the first colour. */
function twoTone(upper, lower) {
  const picture = new Picture(100, 100);
  picture.paint({ x: 0, y: 0, width: 100, height: 100 }, (_, y) => opaque(y < 50 ? upper : lower));
  return picture.toPng();
}

function config(settings) {
  return `${PLAIN}\nwallpaper_image_path "~/a.png"; background_color 0x008000\n${settings}`;
}

function withImage(settings, options = {}) {
  const before = (stage) => stage.write("a.png", twoTone(RED, BLUE));
  return drawing({ config: config(settings), before, ...options });
}

async function pixels(stage, ...points) {
  const picture = await stage.picture();
  return points.map((point) => picture.at(...point));
}

scenario("each mode places the image", withImage(""), async (stage) => {
  const points = [[0, 0], [279, 340], [280, 340], [640, 309], [640, 310], [1279, 719], [1279, 660]];
  const modes = {
    fill: [RED, RED, RED, RED, RED, BLUE, BLUE],
    fit: [GREEN, GREEN, RED, RED, RED, GREEN, GREEN],
    stretch: [RED, RED, RED, RED, RED, BLUE, BLUE],
    centre: [GREEN, GREEN, GREEN, GREEN, RED, GREEN, GREEN],
    tile: [RED, RED, RED, RED, RED, RED, BLUE],
  };
  for (const [mode, colors] of Object.entries(modes)) {
    await stage.saveConfig(config(`wallpaper_mode "${mode}"`));
    await stage.expect(() => pixels(stage, ...points), colors);
  }
});

scenario(
  "it follows scale, outputs and a replaced file",
  withImage(
    `wallpaper_mode "center"\nwallpaper "HEADLESS-2" { mode "fit"; background_color 0x123456; }`,
    { outputs: 2 },
  ),
  async (stage) => {
    await stage.expect(() => pixels(stage, [0, 0], [1280, 0], [1920, 0]), [GREEN, 0x123456, RED]);
    await stage.switchOutputs({ 2: false });
    await stage.setMode(1920, 1080, 1.5);
    // One pixel of the image for each of the screen's.
    await stage.expect(() => stage.find(RED), [910, 490, 100, 50]);
    stage.write("a.png", twoTone(BLUE, RED));
    await stage.act("reload_config");
    await stage.expect(() => stage.find(RED), [910, 540, 100, 50]);
  },
);

scenario(
  "it is upright on a rotated output",
  withImage(`wallpaper_mode "center"`, {
    only: "river",
  }),
  async (stage) => {
    await stage.setMode(1280, 720, 2, "90");
    await stage.expect(() => stage.find(RED), [310, 590, 100, 50]);
  },
);

scenario(
  "a photo is turned as its EXIF data says",
  drawing({
    // The file is 40×20, red on the left, and says that its left is its top.
    config: config(
      `wallpaper_image_path "${ROOT}/tests/fixtures/turned.jpg"; wallpaper_mode "center"`,
    ),
  }),
  async (stage) => {
    await stage.expect(() => stage.find((color) => color >> 16 > 200), [630, 340, 20, 20]);
  },
);

function claimingSize(png, side) {
  const view = new DataView(png.buffer);
  view.setUint32(16, side);
  view.setUint32(20, side);
  view.setUint32(29, crc32(png.subarray(12, 29)));
  return png;
}

scenario(
  "an unusable image gives the colour and a message",
  withImage("", {
    only: "stand-in",
  }),
  async (stage) => {
    const cases = [
      [() => Deno.removeSync(stage.path("a.png")), /a.png: no such file/],
      [() => stage.write("a.png", "not a picture"), /damaged, or not an image/],
      [() => stage.write("a.png", twoTone(RED, BLUE).subarray(0, 90)), /it is damaged \(/],
      [
        () => stage.write("a.png", claimingSize(twoTone(RED, BLUE), 30_000)),
        /30000×30000.*too large/,
      ],
    ];
    await stage.until(() => stage.find(RED));
    for (const [spoil, reason] of cases) {
      spoil();
      await stage.act("reload_config");
      await stage.until(() => assertMatch(stage.cress.stderr, reason) ?? stage.find(WARNING));
      await stage.expect(() => stage.pixel(0, 0), GREEN);
    }
  },
);

scenario("with neither setting, the background is left alone", withImage(""), async (stage) => {
  await stage.until(() => stage.find(RED));
  await stage.saveConfig(`${PLAIN}\nbackground_color 0x008000`);
  await stage.expect(() => stage.find(GREEN), [0, 0, 1280, 720]);
  await stage.saveConfig(PLAIN);
  await stage.expect(() => stage.find((color) => color !== 0), null);
  if (!stage.isReal) assertEquals(stage.river.layers, []);
});

scenario(
  "without gdk-pixbuf, the colour shows and a warning names the package",
  drawing({
    only: "stand-in",
    config: config(""),
    before: (stage) => {
      stage.write("lib/libgdk_pixbuf-2.0.so.0", "");
      stage.env.LD_LIBRARY_PATH = stage.path("lib");
    },
  }),
  async (stage) => {
    await stage.until(() => stage.find(WARNING));
    assertMatch(stage.cress.stderr, /install the package libgdk-pixbuf-2.0-0/);
    assertEquals(await stage.pixel(0, 0), GREEN);
  },
);
