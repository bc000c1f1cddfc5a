import { assert, assertEquals } from "@std/assert";
import { Picture } from "../compositor/picture.ts";
import { drawing } from "../stage/drawing.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const [WHITE, GREEN] = [0xffffff, 0x00ff00];

scenario("a float's shadow follows its size, takes no input, and goes when it is tiled", {
  config: `${PLAIN}\ntheme "light"\nwindow_rules { float title="float"; }`,
}, async (stage, trace) => {
  await stage.open("tile", { color: WHITE });
  await stage.open("float", { color: GREEN, size: [300, 200] });
  const hasShadow = async (width) => {
    const picture = await stage.picture();
    const [x, y, drawn, height] = picture.bounds(GREEN);
    const below = [4, 14, 40].map((distance) => picture.at(x + width / 2, y + height + distance));
    const beside = [x - 6, x + width + 5].map((at) => picture.at(at, y + height / 2));
    return drawn === width && below[0] < below[1] && below[1] < below[2] && below[2] === WHITE &&
      beside[0] < WHITE && beside[0] === beside[1];
  };
  await stage.until(() => hasShadow(300));
  trace.clear();
  await stage.act("change_width", 200);
  await stage.until(() => hasShadow(500));
  // Only the upper and the lower edge are stretched anew.
  assertEquals(trace.requests("sync_next_commit").length, 2);

  const [x, y, , height] = await stage.find(GREEN);
  await stage.click(x + 50, y + height + 6);
  await stage.expect(() => trace.focus, "tile");
  await stage.press("Super+j", "Super+space");
  await stage.until(async () => (await stage.find(GREEN))[3] > 600);
  const [left, top, , tall] = await stage.find(GREEN);
  assertEquals(await stage.pixel(left - 8, top + (tall >> 1)), WHITE);
});

const TAB_ROW = [0, 0, 1280, 24];

scenario(
  "tabs show icons, and the one under the pointer has a button that closes it",
  drawing({
    config: `${PLAIN}\ntheme "dark"\ndefault_layout "monocle"\npile_tabs #true`,
    before(stage) {
      const icon = new Picture(16, 16);
      icon.paint({ x: 0, y: 0, width: 16, height: 16 }, () => [0, 255, 0, 255]);
      const path = stage.write("icon.png", icon.toPng());
      stage.write(
        ".local/share/applications/green.desktop",
        `[Desktop Entry]\nType=Application\nName=Green\nExec=true\nIcon=${path}\n`,
      );
    },
  }),
  async (stage, trace) => {
    await stage.open("first", { appId: "green" });
    await stage.openAll("second");
    await stage.moveTo(300, 300);
    const [x] = await stage.until(async () => {
      const icon = await stage.find(GREEN, TAB_ROW);
      return icon?.[0] < 640 && icon[2] === 16 && icon;
    });
    assert(x > 200, "the icon stands beside the centred title");
    const hasButton = async () => {
      const picture = await stage.picture();
      return picture.bounds((it) => it !== picture.at(610, 12), [620, 8, 12, 10]) !== null;
    };
    assertEquals(await hasButton(), false);
    await stage.moveTo(100, 12);
    await stage.expect(hasButton, true);
    await stage.moveTo(300, 300);
    await stage.expect(hasButton, false);
    await stage.moveTo(628, 12);
    stage.button(0x110, true);
    await stage.moveTo(500, 12);
    stage.button(0x110, false);
    await stage.act("balance");
    assertEquals(trace.requests("close"), []);
    await stage.click(628, 12);
    await stage.expect(() => trace.windows.map(({ title }) => title), ["second"]);
  },
);

scenario("without a theme, a click on a tab's end chooses it", {
  config: `${PLAIN}\ndefault_layout "monocle"\npile_tabs #true`,
}, async (stage, trace) => {
  await stage.openAll("first", "second");
  await stage.click(628, 12);
  await stage.expect(() => trace.focus, "first");
});
