import { assertEquals } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { capture, ROOT } from "../../tools/run.ts";

/** The limit needs cress's flags for V8, which the tests' own process lacks. */
async function verdicts(cases) {
  const script = await Deno.makeTempFile({ suffix: ".js" });
  await Deno.writeTextFile(
    script,
    `import { BoundedRegex } from "${ROOT}/wm/language/regex.ts";
    const cases = ${JSON.stringify(cases)};
    console.log(JSON.stringify(cases.map(([it, text]) => new BoundedRegex(it).test(text))));`,
  );
  const output = capture(DENO_RUN[0], [...DENO_RUN.slice(1), script]);
  return JSON.parse(await output.finally(() => Deno.remove(script)));
}

Deno.test("a bounded regular expression answers as a plain one does", async () => {
  const patterns = String.raw`^$ $ ^ a| ^(Open|Save)\sFile ^(?!Mail).*Firefox$ (?<!Mozilla\s)Firefox
    \b(\w+)\s\1\b (?<word>\w+)\s\k<word> (?<=x)$ foo\1 ^((?!Private).)*$ [(?=]x \(?=x [^] .*e.*e.*x
    ^(?=.*(?<!\[)Mail(?!box))(?!.*[)]) (?=(a(?=b)))\1b (?=(?!x)*a) ^(?!Mail)(\w+\s?)+$ 😀$`
    .split(/\s+/).concat("");
  const titles = [
    ...["", "x", "ab", "foo", "(=x", "=x", "Mail", "[Mail]", "Mail (2)", "the the end", "a\nb 😀"],
    ...["Open File", "Save File!", "Mail — Mozilla Firefox", "News: Private — Firefox"],
    `Re: ${"a page with a long title, ".repeat(10)}— Mozilla Firefox`,
  ];
  const cases = patterns.flatMap((pattern) => titles.map((title) => [pattern, title]));
  assertEquals(
    (await verdicts(cases)).map((verdict, index) => [...cases[index], verdict]),
    cases.map(([pattern, title]) => [pattern, title, new RegExp(pattern).test(title)]),
  );
});

Deno.test("a match that would take ages is given up, unless linear time will do", async () => {
  const [short, long] = [40, 4000].map((length) => `${"a".repeat(length)}!`);
  const cases = [
    [String.raw`^(?!Mail)(\w+ ?)+$`, short, null],
    [String.raw`^(?!Mail)(\w+ ?)+$`, long, null],
    [String.raw`^(a+)+\1b`, short, null],
    ["(?!M).*.*.*.*x", long, null],
    ["(?=(?:(?=(?:(?=.*!).)*!).)*!).*x", long, null],
    ["(?<=^(?:(?<=^(?:(?<=^.*).)*).)*).*x", long, null],
    [String.raw`^(\w+ ?)+$`, long, false],
    [String.raw`^(\w+ ?)+$|!`, long, true],
    [".*a.*a.*a.*x", long, false],
    ["(?<!b)!", long, true],
    ["^(?!Mail).*!$", long, true],
  ];
  assertEquals(await verdicts(cases), cases.map((each) => each[2]));
});
