// A log-in that is killed cannot remove its directory, so the next one does.
import { exists } from "../../system/files/files.ts";

function commandLines(): string[] {
  return [...Deno.readDirSync("/proc")].filter(({ name }) => /^\d+$/.test(name)).map(({ name }) => {
    try {
      return Deno.readTextFileSync(`/proc/${name}/cmdline`);
    } catch {
      return "";
    }
  });
}

/** Makes a directory that `leftoversIn` will know. The process id stays through `exec`. */
export function makeLoginDirectory(parent: string, prefix: string): string {
  return Deno.makeTempDirSync({ dir: parent, prefix: `${prefix}${Deno.pid}-` });
}

/** This user's directories of log-ins that are neither starting nor have a script running. */
export function leftoversIn(parent: string, prefix: string): string[] {
  const names = [...Deno.readDirSync(parent)]
    .filter(({ name, isDirectory }) => isDirectory && name.startsWith(prefix));
  const running = names.length > 0 ? commandLines() : [];
  return names.filter(({ name }) => {
    const pid = /^(\d+)-/.exec(name.slice(prefix.length))?.[1];
    return !(pid && exists(`/proc/${pid}`)) && !running.some((it) => it.includes(`/${name}/`));
  }).map(({ name }) => `${parent}/${name}`).filter((it) => Deno.lstatSync(it).uid === Deno.uid());
}
