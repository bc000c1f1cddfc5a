import { assertEquals } from "@std/assert";
import { BlockReader, readHeader } from "../../services/status_protocol.ts";

function read(text) {
  const mistakes = [];
  const reader = new BlockReader((each) => mistakes.push(each.slice(0, 12)));
  const updates = text.split("\n").map((line) => reader.read(line)).filter(Boolean);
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
  const { texts, mistakes } = read(`[\n[{"full_te\n,[${A}]\noops\n,[1]\n,${long}\n,[${B},{}]`);
  assertEquals(texts, [["a]"], ["b"]]);
  assertEquals(mistakes, [`[{"full_te`, "oops", "[1]", `[{"full_text`]);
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
