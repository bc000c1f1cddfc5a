import { askState } from "./client.ts";
import { printJson } from "./print.ts";

export async function run(): Promise<number> {
  printJson(await askState());
  return 0;
}
