import { assert, assertEquals } from "@std/assert";
import { greeting, greetingRows } from "../../ui/widgets/greeting.ts";
import { keyHelp } from "../../ui/widgets/key_help.ts";
import { activeBindings, keyGroups, mouseRows } from "../../ui/widgets/key_list.ts";
import { layoutSign } from "../../ui/widgets/layout_sign.ts";
import { themeOf } from "../../ui/widgets/theme.ts";
import { configOf } from "./helpers.ts";

const asLine = ({ keys, does }) => `${keys.join(", ")} = ${does}`;

function rowsOf(config, seat) {
  return keyGroups(activeBindings(config, seat), mouseRows(config)).flatMap((group) => group.rows);
}

/** A font of one width, which wraps anywhere. */
function measure({ text, font, width = Infinity }) {
  const letter = Math.ceil(font.pixels * 0.55);
  const perLine = Math.max(1, Math.min(text.length, Math.floor(width / letter)));
  const lines = Math.max(1, Math.ceil(text.length / perLine));
  return { width: perLine * letter, height: lines * Math.ceil(font.pixels * 1.2), lines };
}

/** The texts on a card, each of which must be whole, on the card, and clear of the others. */
function textsOn({ position, draw }, output) {
  assert(position.width <= output.width && position.height <= output.height);
  const texts = draw(position).filter((each) => "text" in each);
  const boxes = texts.map((each) => ({ ...each, ...measure(each) }));
  boxes.forEach((box, index) => {
    assert(box.lines <= texts[index].lines, box.text);
    assert(box.x + box.width <= position.width && box.y + box.height <= position.height, box.text);
    const meets = (other) =>
      box.x < other.x + other.width && other.x < box.x + box.width &&
      box.y < other.y + other.height && other.y < box.y + box.height;
    assertEquals(boxes.slice(0, index).find(meets)?.text, undefined, box.text);
  });
  return texts.map((each) => each.text);
}

Deno.test("the list says in plain words what each key and button does", () => {
  const config = configOf(`defaults; keybinds {
    chord Super X { set_layout None G "grid"; }
    zoom Super Y description="My own words"; undo Super+Alt Y description=""
    do Super+Alt F { toggle_float; center_float; }
    set_window_tags Alt 1 1; set_window_tags Alt 2 2
  }`);
  const lines = (seat) => rowsOf(config, seat).map(asLine);
  const expected = [
    "Super+Enter, Super+T = Open a terminal",
    "Super+F = Fullscreen",
    "Super+H = Move the split left",
    "Super+L = Move the split right",
    "Super+Arrows = Move the focus",
    "Super+Shift+1…9 = Send the window to a tag",
    "Alt+2 = Send the window to tag 2",
    "Super+Y = My own words",
    "Super+Alt+F = Float or tile the window; Centre a float",
    "Super+drag = Move a window with the mouse",
    "Drag a gap = Move the split",
  ];
  assertEquals(expected.filter((each) => !lines().includes(each)), []);
  assertEquals(lines().filter((each) => /Super\+Alt\+Y|Run |[$@_]/.test(each)), []);
  assert(rowsOf(configOf("")).map(asLine).includes("Super+T = Open a terminal"));
  assert(lines({ mode: "float" }).includes("Escape, Enter = Leave this mode"));
  assert(lines({ chord: "Super+X" }).includes("G = Use the grid layout"));
});

const OUTPUTS = [[1280, 695], [800, 455], [480, 775], [1920, 1055], [3840, 2135]]
  .map(([width, height]) => ({ width, height }));

Deno.test("the pages of the list show every row whole", () => {
  const long = `spawn Super+Ctrl+Alt+Shift XF86MonBrightnessCycle "${
    "a long command ".repeat(12)
  }"`;
  for (const config of ["defaults", `defaults; keybinds { ${long}; }`].map((it) => configOf(it))) {
    for (const output of OUTPUTS) {
      const page = (index) =>
        textsOn(keyHelp(config, undefined, index, themeOf(config), output, measure), output);
      const count = Number(/Page 1 of (\d+)/.exec(page(0).join())?.[1] ?? 1);
      const shown = Array.from({ length: count }, (_, index) => page(index)).flat();
      const wanted = rowsOf(config).flatMap(({ keys, does }) => [...keys, does]);
      assertEquals(wanted.filter((each) => !shown.includes(each)), []);
      assertEquals([page(count), page(-1)], [page(0), page(count - 1)]);
    }
  }
});

Deno.test("the greeting has a dozen rows at most, from the keys that are really bound", () => {
  const config = configOf("defaults; keybinds { unbind Super+Shift Q; close_window Alt F4; }");
  const lines = greetingRows(config).map(asLine);
  assertEquals(lines.slice(0, 3), [
    "Super+Enter = Open a terminal",
    "Super+D = Start a program",
    "Alt+F4 = Close the window",
  ]);
  assert(lines.length >= 10 && lines.length <= 12);
  assertEquals(lines.at(-1), "Super+F1 = List all keys");
  for (const output of OUTPUTS) {
    assert(textsOn(greeting(config, themeOf(config), output, measure), output).includes("Alt+F4"));
  }
});

Deno.test("each layout has a sign of its own, which follows the primary side", () => {
  const area = { x: 0, y: 0, width: 19, height: 13 };
  const sign = (layout, primary_side = "left") => layoutSign({ layout, primary_side })(area, 0);
  const { layout_cycle } = configOf("defaults");
  assertEquals(
    new Set(layout_cycle.map((each) => JSON.stringify(sign(each)))).size,
    layout_cycle.length,
  );
  assertEquals(sign("tile")[0], { x: 0, y: 0, width: 9, height: 13, color: 0 });
  assertEquals(sign("tile", "bottom")[0], { x: 0, y: 7, width: 19, height: 6, color: 0 });
  assertEquals(layoutSign({ layout: "unheard of" }), null);
});

Deno.test("run_or_raise is listed among the programs, by its command", () => {
  const { keybinds } = configOf(`keybinds { run_or_raise Super I "firefox*" "firefox"; }`);
  const [{ heading, rows }] = keyGroups(keybinds);
  assertEquals([heading, asLine(rows[0])], ["Programs", "Super+I = Go to or run firefox"]);
});

Deno.test("accented letters are shown as they are printed on the keys", () => {
  const config = configOf("keybinds { zoom Super ä; undo Super ssharp; redo Super section; }");
  const keys = rowsOf(config).flatMap((row) => row.keys).filter((each) => /[^ -~]/.test(each));
  assertEquals(keys.toSorted(), ["Super+§", "Super+Ä", "Super+ß"]);
});
