import { DEFAULT_CONFIG } from "../config/default.ts";
import { print } from "./print.ts";

export function run(): number {
  print(DEFAULT_CONFIG);
  return 0;
}
