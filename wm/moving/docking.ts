// The workspaces of a departed output come over whole, and go home when it returns.
import { isSameData } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputNamed, workspaceOf } from "../state/outputs.ts";
import type { Address, Workspace } from "../state/workspace.ts";
import {
  byNumber,
  freeNumberOn,
  keptWorkspaces,
  lastUsedOn,
  mergeWorkspace,
  moveWorkspaces,
} from "./workspaces.ts";

/** Gives the workspaces that wait on another output numbers of their own there. */
export function takeOverGuests(desktop: Desktop): void {
  const { undocking, workspaces: kind } = desktop.settings;
  if (undocking === "merge" && kind === "per_output") return;
  const kept = [...keptWorkspaces(desktop, () => true)];
  const guests = kept.filter(({ home, output }) => output && home !== output.name).sort(byNumber);
  const moves: [Workspace, Address][] = [];
  const taken: (Address | Workspace)[] = [
    ...kept,
    ...desktop.outputs.flatMap(({ shown }) => shown),
  ];
  // In a list they go to the end. Elsewhere, those that can keep their numbers choose first.
  const canKeep = ({ output, number }: Workspace): number =>
    Number(kind !== "dynamic" && freeNumberOn(output!, taken, number) === number);
  for (const guest of guests.sort((a, b) => canKeep(b) - canKeep(a))) {
    const number = freeNumberOn(guest.output!, taken, kind === "dynamic" ? 1 : guest.number);
    if (!number) continue;
    const address = { home: guest.output!.name, number };
    guest.origin ??= { home: guest.home!, number: guest.number };
    taken.push(address);
    moves.push([guest, address]);
  }
  moveWorkspaces(desktop, moves);
}

/** Sends home the workspaces whose output is back. */
export function returnGuests(desktop: Desktop): void {
  const leaving = desktop.workspaces.filter(({ origin }) =>
    origin && outputNamed(desktop, origin.home)
  );
  if (leaving.length === 0) return;
  const kept = keptWorkspaces(desktop, () => true);
  const deserted = desktop.outputs.filter(({ shown }) =>
    shown.every((each) => leaving.includes(each))
  );
  const moves: [Workspace, Address][] = [];
  for (const guest of leaving) {
    const origin = guest.origin!;
    guest.origin = null;
    const there = workspaceOf(desktop, origin.home, origin.number);
    const rival = moves.find(([, address]) => isSameData(address, origin))?.[0] ??
      (kept.has(there) && !leaving.includes(there) ? there : undefined);
    // An empty one stays, as a number that the user may be looking at.
    if (rival && rival !== guest) mergeWorkspace(desktop, guest, rival);
    else if (kept.has(guest)) moves.push([guest, origin]);
  }
  moveWorkspaces(desktop, moves);
  for (const output of deserted) output.shown = lastUsedOn(desktop, output) ?? output.shown;
}

/** Make, model and serial: river's description less the connector, which it ends with. */
function identityOf(name: string, description: string): string | null {
  const end = description.lastIndexOf(` (${name}`);
  return end > 0 ? description.slice(0, end) : null;
}

/** If a monitor was last on another connector, the two connectors exchange all that waits for them. */
export function recogniseMonitor(desktop: Desktop, name: string, description: string): void {
  const identity = identityOf(name, description);
  const known = [...desktop.departed].filter(([each, memory]) =>
    identityOf(each, memory.description) === identity
  ).map(([each]) => each);
  const former = known.at(-1);
  if (identity === null || former === undefined || known.includes(name)) return;
  const renamed = <T extends string | null>(home: T): T | string =>
    home === name ? former : home === former ? name : home;
  for (const each of desktop.workspaces) {
    each.home = renamed(each.home);
    each.origin &&= { ...each.origin, home: renamed(each.origin.home) };
  }
  for (const { home } of desktop.seats) if (home) home.output = renamed(home.output);
  desktop.departed = new Map([...desktop.departed].map(([each, memory]) => [
    renamed(each),
    { ...memory, description: memory.description.replace(` (${each}`, () => ` (${renamed(each)}`) },
  ]));
}
