import { assertEquals, assertStringIncludes } from "@std/assert";
import { canonical, configOf, mistakes } from "./helpers.ts";

Deno.test("a variable stands for a bare value, or for a part between +", () => {
  const withVariables = `set $mod Super; set $both $mod+Alt; set $term "foot -e 'a b'"
    set $red "#f00"; set $web "1: web"; set $id mpv; set $mode resize; set $key H
    defaults
    tag_names $web; borders { color_focused $red; }; window_rules { tag $web app_id=$id; }
    mode $mode { exit_mode None Escape; }
    keybinds { spawn $both+Shift $key $term; enter_mode $mod Y $mode; spawn $mod X "$term"; }
    set $term xterm; spawn_at_startup $term; env { set A $term; }`;
  const plain = `defaults
    tag_names "1: web"; borders { color_focused "#f00"; }; window_rules { tag "1: web" app_id=mpv; }
    mode resize { exit_mode None Escape; }
    keybinds {
      spawn Super+Alt+Shift H "foot -e 'a b'"; enter_mode Super Y resize; spawn Super X "$term"
    }
    spawn_at_startup xterm; env { set A xterm; }`;
  assertEquals(canonical(withVariables), canonical(plain));
});

Deno.test("without a variable, a bare $WORD is still text for the shell", () => {
  assertEquals(configOf("spawn_at_startup $TERMINAL").spawn_at_startup, ["$TERMINAL"]);
});

Deno.test("a mistake with a variable names its cause", () => {
  for (
    const [text, message] of [
      ["set $term foot\nspawn_at_startup $trem", "2:18 unknown variable $trem"],
      ["set $term foot\nspawn_at_startup $terms", 'did you mean "$term"'],
      ["spawn_at_startup $term\nset $term foot", "1:18 $term is set only further down"],
      ["set term foot", 'set $term "foot"'],
      ["set $term", "set needs a value"],
      ["set $term foot -e top", "text with spaces needs quotes"],
      [
        "set $gap wide\nwindow_padding $gap",
        '2:16 expected a whole number from 0 to 10000, found "wide"',
      ],
      [`set $a a\n${"set $a $a+$a\n".repeat(40)}`, "longer than 32000"],
    ]
  ) assertStringIncludes(mistakes(text)[0], message);
});
