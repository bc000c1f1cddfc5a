import { assertEquals } from "@std/assert";
import { importConfig } from "../../importer/import.ts";
import { loadXkb } from "../../input/xkb/engines.ts";
import { read } from "./helpers.ts";

const xkb = await loadXkb("system");

/** Imports the first of some files, from a folder of their own, and checks that cress takes it. */
export function importFiles(files) {
  const folder = Deno.makeTempDirSync();
  try {
    for (const [name, text] of Object.entries(files)) {
      Deno.writeTextFileSync(`${folder}/${name}`, text.replaceAll("FOLDER", folder));
    }
    const result = importConfig(`${folder}/${Object.keys(files)[0]}`, xkb);
    const { config, diagnostics } = read(result.text);
    assertEquals(diagnostics, []);
    const lines = result.text.slice(result.text.indexOf("\n\n")).split("\n")
      .map((line) => line.trim()).filter(Boolean);
    const names = [...Deno.readDirSync(folder)].map(({ name }) => name);
    assertEquals(names.sort(), Object.keys(files).sort());
    return { ...result, config, lines };
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** What `sh` prints for a command of a test. */
export function printedBy(command) {
  return new TextDecoder().decode(
    new Deno.Command("sh", { args: ["-c", command] }).outputSync().stdout,
  );
}
