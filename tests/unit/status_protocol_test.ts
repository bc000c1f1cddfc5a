import { assertEquals } from "@std/assert";
import { BlockReader, readHeader } from "../../services/screen/status_protocol.ts";

function read(text) {
  const mistakes = [];
  const reader = new BlockReader((each) => mistakes.push(each.slice(0, 12)));
  const updates = text.split("\n").map((line) => reader.read(`${line}\n`)).filter(Boolean);
  return { updates, mistakes, texts: updates.map((blocks) => blocks.map((each) => each.text)) };
}

const [A, B] = [`{"full_text":"a]"}`, `{"full_text":"b"}`];

Deno.test("only a header begins the JSON protocol", () => {
  assertEquals(readHeader(`{ "version": 1, "click_events": true }`), { wantsClicks: true });
  for (const line of ["", "1", "null", "[1]", `{"text":1}`, "{version"]) {
    assertEquals(readHeader(line), null, line);
  }
});

Deno.test("updates are read wherever the commas and line breaks are", () => {
  const pretty = `[\n${JSON.stringify([JSON.parse(A)], null, 2)},\n[\n${B}\n]\n]\n`;
  for (
    const text of [`[\n[${A}]\n,[${B}]`, `[[${A}],\n[${B}],`, `[\n[],[${A}]\n,\n[${B}]`, pretty]
  ) {
    assertEquals([read(text).texts, read(text).mistakes], [[["a]"], ["b"]], []], text);
  }
});

Deno.test("a bad update or field costs only itself", () => {
  const long = `[{"full_text":"${"x".repeat(70_000)}`;
  const { texts, mistakes } = read(`[\n[{"full_te\n,[${A}]\noops\n,[x]\n,${long}\n,[${B},{}]`);
  assertEquals(texts, [["a]"], ["b"]]);
  assertEquals(mistakes, [`[{"full_te`, "oops", "[x]", `[{"full_text`]);
  const [[block]] =
    read(`[[{"full_text":"a","color":"red","min_width":-1,"background":"#102030"}]`).updates;
  assertEquals([block.color, block.minWidth, block.background], [undefined, undefined, 0x102030ff]);
});

Deno.test("markup gives its text, and other text stays as it is", () => {
  const full_text =
    `<span color='red'><b>A</b></span> &lt;b&gt; &amp;lt; &#x41;&#66; 1<2 &#9999999;`;
  const blocks = JSON.stringify([{ full_text, markup: "pango" }, { full_text }]);
  assertEquals(read(`[${blocks}`).texts, [["A <b> &lt; AB 1<2 &#9999999;", full_text]]);
});

Deno.test("what swaybar forgives is read", () => {
  const updates = [
    [`[{"full_text":"a",},],`, "a"],
    [`[{'full_text':'say "a"'}]`, `say "a"`],
    [`[ /* ] */ {"full_text":"it's, /* a */ ]"} // "\n]`, "it's, /* a */ ]"],
    [`[{"full_text":"a\tb\nc \\"\\u00e9\\\\"}]`, `a\tb\nc "é\\`],
    [`[null, "", {"full_text":42, "urgent":TRUE, "_load":NaN, "_list":[1,]}]`, "42"],
  ];
  for (const [update, text] of updates) {
    for (const start of [`{"version":1}\n[\n`, `{"version":1}[\n`, `{"version":1}[`]) {
      const { texts, mistakes } = read(start + update);
      assertEquals([texts, mistakes], [[[text]], []], start + update);
    }
  }
  for (const line of [`{"version":1,"click_events":true}[`, `{'version':"1",'click_events':1,}`]) {
    assertEquals(readHeader(line), { wantsClicks: true }, line);
  }
  const fields = `"color":"102030","urgent":1,"separator":0,"name":7,"separator_block_width":"9"`;
  const [[block]] = read(`[[{"full_text":"a","min_width":"100",${fields}}]`).updates;
  assertEquals(
    [block.color, block.isUrgent, block.hasSeparator, block.name, block.gapAfter, block.minWidth],
    [0x102030ff, true, false, "7", 9, "100"],
  );
});

Deno.test("updates need no line breaks, and may be cut anywhere", () => {
  const reader = new BlockReader((text) => assertEquals(text, null));
  const text = `{"version":1}\n[[${A}],[{"full_text":"\\"]\\\\","urgent":true,},],[${B}]`;
  const updates = [...text].map((each) => reader.read(each)).filter(Boolean);
  assertEquals(updates.map(([block]) => block.text), ["a]", `"]\\`, "b"]);
});
