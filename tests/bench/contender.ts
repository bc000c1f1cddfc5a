import { DEFAULT_CONFIG } from "../../config/default.ts";
import { Picture } from "../compositor/picture.ts";
import { RealStage } from "../stage/real_river.ts";
import { CONFIG_FILE } from "../stage/stage.ts";
import { StandInStage } from "../stage/stand_in.ts";

export function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Peers lack the pointer's jump to the focus, and the motion. */
function withoutFlourishes(config) {
  return config.replace(/^(pointer_warp_on_focus_change|motion_duration) .*/gm, "") +
    "\npointer_warp_on_focus_change #false";
}

/** Draws nothing, as the peers do. An earlier release brings its own `defaults`. */
export function plainCress(executable, name = "cress", defaults = DEFAULT_CONFIG) {
  const config = withoutFlourishes(defaults).replace(
    /^bar \{[^]*?^\}|^(fallback_color|theme) .*/gm,
    "",
  );
  return { name, command: [executable], config };
}

/** The default bar less its clock, which would wake it each minute; a wallpaper; and a watcher. */
export function furnishedCress(executable) {
  const config = `${withoutFlourishes(DEFAULT_CONFIG)}
    bar { right "minimized" "layout"; }
    wallpaper_image_path "~/wall.png"`;
  return { name: "cress+bar", command: [executable], config, isFurnished: true };
}

/** The default config, less only the clock. */
export function defaultCress(executable) {
  const config = `${DEFAULT_CONFIG}\nbar { right "minimized" "layout"; }`;
  return { name: "cress, defaults", command: [executable], config };
}

export function peer(command) {
  const name = command.split(" ")[0].split("/").at(-1);
  return { name, command: ["sh", "-c", `exec ${command}`] };
}

const WALLPAPER = new Picture(2560, 1440).toPng();

/** A window manager in a compositor of its own. */
export class Contender {
  static async start(spec, isReal) {
    const stage = await (isReal ? RealStage.create({ logToFile: true }) : StandInStage.create());
    if (spec.config) stage.write(CONFIG_FILE, spec.config);
    for (const [file, text] of Object.entries(spec.files ?? {})) stage.write(file, text);
    if (spec.isFurnished) stage.write("wall.png", WALLPAPER);
    stage.command = spec.command;
    const contender = Object.assign(new Contender(), spec, { stage });
    await contender.launch();
    if (spec.isFurnished) contender.watcher = stage.start([...spec.command, "watch"]);
    return contender;
  }

  get pid() {
    return this.stage.cress.pid;
  }

  /** Returns the microseconds until its first `manage_finish`. */
  async launch() {
    const { stage, stage: { trace } } = this;
    await stage.cress?.kill("SIGTERM");
    await stage.settle();
    trace.clear();
    const launched = stage.markTime();
    stage.launch();
    // Reading the log would take a core from the program that is starting.
    await sleep(400);
    const [finish] = await stage.until(() =>
      trace.requests("manage_finish").length && trace.requests("manage_finish")
    );
    const time = finish.time - launched();
    await stage.settle();
    return time;
  }

  async openWindows(count) {
    const { stage } = this;
    this.windows = Array.from(
      { length: count },
      (_, index) => stage.openWindow({ title: `window ${index}`, appId: "bench" }),
    );
    await stage.until(() => stage.trace.windows.filter((each) => each.size).length === count);
    await stage.settle();
  }

  async [Symbol.asyncDispose]() {
    const { violations, cress } = this.stage;
    const problem = violations[0] ?? (cress.status && `it ended: ${cress.stderr}`);
    await this.stage[Symbol.asyncDispose]();
    if (problem) throw new Error(`${this.name} failed: ${problem}`);
  }
}
