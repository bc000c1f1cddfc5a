import { assertEquals, assertStringIncludes } from "@std/assert";
import { maximizeRequested } from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { explainWindow } from "../../wm/snapshot/why.ts";
import { canonical, mistakes, smallDesktop } from "./helpers.ts";

const withRules = (rules, more = "") => smallDesktop(`${more}\nwindow_rules { ${rules}; }`);

Deno.test("negated conditions leave out what they match", () => {
  const { open } = withRules(`float app_id="steam" not_title="Steam" not_title_regex="^Lib"`);
  const floats = (title) => open(title, { appId: "steam" }).floating;
  assertEquals(["Steam", "Library", "Friends"].map(floats), [false, false, true]);
});

Deno.test("only a rule that names dialogs sizes one", () => {
  const { open, box } = withRules(`size 400 300 dialog=#true title="Open"; size 90 90 title="Ask"`);
  const parent = open("Open");
  assertEquals([parent.floating, box(open("Open", { parent }))], [false, [440, 210, 400, 300]]);
  assertEquals(open("Ask", { parent }).floatBox.width, 0);
  assertStringIncludes(mistakes(`window_rules { tag 2 dialog=#true; }`)[0], "does nothing");
});

Deno.test("floating= sees what the other rules decide, in any order", () => {
  const { open } = withRules(`sticky floating=#true; tags 2 floating=#false; float title="f"`);
  const facts = (title) => ((it) => [it.sticky, it.tags])(open(title));
  assertEquals([facts("f"), facts("t")], [[true, 1], [false, 2]]);
});

Deno.test("rules set the column width and maximize, and refuse a request to", () => {
  const { desktop, open, box } = withRules(
    `column_width 0.25 title="thin"; maximize title="big"; refuse_maximize title="thin"`,
    `default_layout "scroller"`,
  );
  const [other, thin] = [open("other"), open("thin")];
  assertEquals([box(thin)[2], box(open("big"))], [316, [2, 2, 1276, 716]]);
  desktop.now += 9000;
  const isGranted = (window) => {
    maximizeRequested(desktop, Object.assign(window, { size: { width: 9, height: 9 } }));
    return window.maximized;
  };
  assertEquals([thin, other].map(isGranted), [false, true]);
});

Deno.test("a float's own border stays on screen", () => {
  const { open, box } = withRules(`border_width 20; size 100 100; position 0 0`);
  assertEquals(box(open("a")), [20, 20, 100, 100]);
});

Deno.test("the new conditions and effects print as they read", () => {
  const rule =
    `border_color_focused 0xff0000ff title="a" not_app_id="b" dialog=#false floating=#true`;
  assertStringIncludes(canonical(`window_rules { ${rule}; }`), rule);
});

Deno.test("why names float memory", () => {
  const { desktop, open, run } = smallDesktop();
  const first = open("a", { appId: "calc" });
  run("toggle_float");
  closeWindow(desktop, first);
  open("b", { appId: "calc" });
  assertEquals(
    explainWindow(desktop, desktop.activeSeat.focus).reasons.slice(2).map((
      it,
    ) => [it.what, it.because]),
    [
      ["floating", "float memory: you floated it last time"],
      ["position", "float memory: you left it there"],
    ],
  );
});
