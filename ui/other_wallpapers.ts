// Within a layer, river puts the newest surface on top, and it tells nobody what lies below.

/** As the kernel calls them: by the first 15 bytes, here also behind the dot of a Nix wrapper. */
const PROGRAMS = /^\.?(?:swaybg|wbg|[as]www-daemon|hyprpaper|wpaperd|mpvpaper|oguri|glpaper)\b/;

function readProcess(pid: string, file: string): Promise<string> {
  return Deno.readTextFile(`/proc/${pid}/${file}`).catch(() => "");
}

function displayOf(variable: (name: string) => string | undefined): string {
  const display = variable("WAYLAND_DISPLAY") ?? "wayland-0";
  return display.startsWith("/") ? display : `${variable("XDG_RUNTIME_DIR")}/${display}`;
}

/** Whether a well-known wallpaper program runs on this display. */
export async function isOtherWallpaperRunning(): Promise<boolean> {
  const own = displayOf((name) => Deno.env.get(name));
  for await (const { name: pid } of Deno.readDir("/proc")) {
    if (!/^\d+$/.test(pid) || !PROGRAMS.test(await readProcess(pid, "comm"))) continue;
    const entries = (await readProcess(pid, "environ")).split("\0");
    const variable = (name: string): string | undefined =>
      entries.find((each) => each.startsWith(`${name}=`))?.slice(name.length + 1);
    if (displayOf(variable) === own) return true;
  }
  return false;
}
