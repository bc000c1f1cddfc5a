import { assertEquals, assertStringIncludes } from "@std/assert";
import { mouseRows } from "../../ui/widgets/key_list.ts";
import { canonical, configOf, mistakes } from "./helpers.ts";

const pointer = (lines) => `pointer_binds { ${lines}; }`;

Deno.test("gesture bindings print as they read, can be unbound, and show in the key help", () => {
  const lines = [
    'view_tag Super WHEEL_DOWN "next" cooldown=150',
    'do Super+Shift SWIPE4_UP description="Twice" { zoom; zoom; }',
    "toggle_overview Super PINCH_IN",
    "drag_strip Super SWIPE3",
  ];
  const text = canonical(
    pointer(`${lines.join("; ")}; zoom Alt wheel-left`) + "\n" + pointer("unbind Alt WHEEL_LEFT"),
  );
  for (const line of lines) assertStringIncludes(text, line);
  assertEquals(canonical(text), text);
  assertEquals(mouseRows(configOf(text)), [
    { keys: ["Super+wheel down"], does: "Show the next tag" },
    { keys: ["Super+Shift+4-finger swipe up"], does: "Twice" },
    { keys: ["Super+pinch in"], does: "See all windows" },
    { keys: ["Super+3-finger swipe"], does: "Scroller: drag the columns" },
  ]);
});

Deno.test("a gesture binding that cannot work says what would", () => {
  for (
    const [text, advice] of [
      [pointer("zoom None WHEEL_UP"), "WHEEL_UP needs a modifier"],
      [pointer("drag_strip None SWIPE3"), "SWIPE3 needs a modifier"],
      [pointer("zoom Super SWIPE4"), "such as SWIPE4_LEFT"],
      [pointer("drag_strip Super BTN_LEFT"), "write SWIPE3 or SWIPE4"],
      [pointer("move_window Super SWIPE3"), "needs a button"],
      [pointer("drag_strip Super SWIPE3 cooldown=5"), "no property"],
      [pointer("zoom Super WHEEL_UP cooldown=-1"), "from 0 to 60000"],
      [pointer("zoom Super+WHEEL_UP"), "write Super WHEEL_UP"],
      [pointer("zoom Super WheelScrollDown"), "write WHEEL_DOWN"],
      [pointer("zoom Super+TouchpadScrollLeft"), "write WHEEL_LEFT"],
      [pointer("zoom Super button4"), "write WHEEL_UP"],
      [pointer("zoom Super button7"), "write WHEEL_RIGHT"],
      [pointer("zoom Super swipe:4:up"), "write SWIPE4_UP"],
      [pointer("zoom Super pinch:outward"), "write PINCH_OUT"],
      ["keybinds { zoom Super WHEEL_DOWN; }", "bind WHEEL_DOWN in pointer_binds"],
      ["keybinds { zoom Super+WheelScrollUp; }", "bind WHEEL_UP in pointer_binds"],
    ]
  ) {
    const found = mistakes(text);
    assertEquals(found.length, 1, text);
    assertStringIncludes(found[0], advice);
  }
});
