// A script's assignments, with or without `export` and its kin.
import type { Assignment, Command } from "unbash";
import { UserError } from "../../wm/language/user_error.ts";
import type { Origin } from "../draft.ts";
import { fieldsOf, placeIn, textOf } from "./expansion.ts";
import type { Place } from "./place.ts";
import type { Shell } from "./shell.ts";
import { isKnown, unknown, valueHere } from "./unknown.ts";

function setElement(shell: Shell, name: string, index: string, text: string): void {
  const [at, keys] = [Number(placeIn(shell, name, index) ?? -1), shell.keysOf(name)];
  if (at < 0) return void shell.variables.set(name, [unknown(null)]);
  const values = [...shell.own(name) ?? []];
  shell.spend((values.length + at) / 10);
  values[at] = text;
  shell.variables.set(name, Array.from(values, (each) => each ?? ""));
  if (keys?.length === at) shell.setKeys(name, [...keys, index]);
}

export function assign({ shell }: Place, { name, value, append, index }: Assignment): void {
  const old = append ? shell.own(name) ?? [] : [];
  if (value.type === "Word") {
    const text = shell.spendOn((old[0] ?? "") + textOf(shell, value));
    if (index) setElement(shell, name, textOf(shell, index), text);
    else shell.variables.set(name, [text]);
  } else if (shell.keysOf(name)) {
    for (const element of value.elements) {
      const [, key, text] = /^\[(.*?)\]=(.*)$/s.exec(textOf(shell, element)) ?? [];
      if (key !== undefined) setElement(shell, name, key.replace(/^["']|["']$/g, ""), text!);
    }
  } else {
    shell.spend(old.length / 10);
    shell.variables.set(name, [...old, ...value.elements.flatMap((it) => fieldsOf(shell, it))]);
  }
}

export function declare(place: Place, node: Command, origin: Origin): void {
  const { shell, hidden, river } = place;
  for (const each of node.args) {
    const name = each.type === "Assignment" ? each.name : each.value;
    if (name.startsWith("-")) continue;
    if (node.name!.value === "local" && !hidden?.has(name)) {
      hidden?.set(name, shell.variables.get(name));
    }
    if (node.args[0]?.text === "-A") shell.setKeys(name, []);
    if (each.type === "Assignment") assign(place, each);
    const [value] = shell.variables.get(name) ?? [];
    if (node.name!.value !== "export" || value === undefined) continue;
    if (place.doubt) throw new UserError(place.doubt);
    river.export(origin, name, value);
    // Programs now have it, and must not add to it twice.
    if (!isKnown(value)) shell.variables.set(name, [unknown(`$${name}`, valueHere(value))]);
  }
}
