// What happens once in each run of river, by whichever way cress was started.
import type { Config } from "../../config/schema.ts";
import { exists, reasonOf } from "../../system/files/files.ts";
import { log } from "../../system/text/log.ts";
import { displaySocket, riverProcessOf, runtimePath, statePath } from "../../system/files/paths.ts";
import { writeAtomically } from "../../system/files/private_files.ts";
import { hasBus, lookAround, type Surroundings } from "../../system/programs/surroundings.ts";
import { askSystemd } from "../../system/programs/systemd.ts";
import { makeTrustedDirectory } from "../../system/files/trusted_directory.ts";
import { announcingScript } from "./announcement.ts";
import { autostartCommands } from "./autostart.ts";
import { portalChoice } from "./portal_choice.ts";
import { secondBarAdvice } from "./second_bar.ts";
import type { Spawner } from "../programs/spawner.ts";

/** A unit that hangs must not keep the user's programs from starting. */
const SERVICES_MS = 20_000;

type Marker = "announced" | "started";

export class Startup {
  #runtime = Deno.env.get("XDG_RUNTIME_DIR") ?? "";
  #configDirectory: string | null = null;
  #surroundings: Promise<Surroundings> | null = null;
  #announcing: Promise<void> = Promise.resolve();

  /** Gives the spawner the variables that name this desktop. */
  constructor(private riverRun: string, private spawner: Spawner) {
    const { XDG_CURRENT_DESKTOP, XDG_CONFIG_DIRS } = Deno.env.toObject();
    const variables = spawner.desktopVariables;
    variables.XDG_CURRENT_DESKTOP = XDG_CURRENT_DESKTOP || "river";
    variables.XDG_SESSION_TYPE = "wayland";
    if (!this.#runtime || !hasBus(this.#runtime)) return;
    try {
      makeTrustedDirectory(`${this.#runtime}/cress`);
      this.#configDirectory = runtimePath("config");
      // Last, so that the user's own choice of portals comes first.
      variables.XDG_CONFIG_DIRS = `${XDG_CONFIG_DIRS || "/etc/xdg"}:${this.#configDirectory}`;
    } catch (error) {
      log("warning", `the portals' back ends are not chosen: ${reasonOf(error)}`);
    }
  }

  /** Not before the first frame: river closes bars that come before its window manager. */
  announceDisplay(swaySocket: string | null): void {
    this.#announcing = this.#announce(swaySocket).catch((error) => {
      log("warning", `D-Bus and systemd have not been told of the display: ${reasonOf(error)}`);
    });
  }

  /** The commands to start, once the services are ready. Null if this run of river has had them. */
  async claimCommands(config: Config): Promise<string[] | null> {
    await this.#awaitServices();
    if (!await this.#claim("started")) return null;
    const autostart = config.xdg_autostart ? await this.#autostart(config) : [];
    return [...config.spawn_at_startup, ...autostart];
  }

  /** Whether an earlier cress has served this run of river. Ask before `claimCommands`. */
  isResumed(): Promise<boolean> {
    return this.#isMarked("started");
  }

  async barAdvice(config: Config): Promise<string | null> {
    return (await this.#lookAround()).manager && await secondBarAdvice(config);
  }

  #lookAround(): Promise<Surroundings> {
    return this.#surroundings ??= lookAround(this.#runtime, riverProcessOf(this.riverRun));
  }

  async #announce(swaySocket: string | null): Promise<void> {
    // The services of a desktop that an earlier release began must not be stopped by an upgrade.
    if (!this.#runtime || await this.#isMarked("started")) return;
    const surroundings = await this.#lookAround();
    if (surroundings.hasNeighbour) log("info", "another desktop runs, and keeps its services");
    if (surroundings.bus === "none" && !surroundings.manager) return;
    if (!await this.#claim("announced")) return;
    const own = { ...Deno.env.toObject(), ...this.spawner.desktopVariables };
    const configDirectory = this.#configDirectory;
    if (configDirectory) {
      // With the desktop in its name, the file means nothing to a desktop that comes later.
      const name = own.XDG_CURRENT_DESKTOP!.split(":")[0]!.toLowerCase().replaceAll("/", "");
      const path = `${configDirectory}/xdg-desktop-portal/${name}-portals.conf`;
      await writeAtomically(path, await portalChoice(own));
    }
    const script = announcingScript({
      ...surroundings,
      environment: { ...own, SWAYSOCK: swaySocket ?? undefined, I3SOCK: undefined },
      runtime: this.#runtime,
      riverLock: `${displaySocket()}.lock`,
      configDirectory,
    });
    if (await this.spawner.succeeds(script)) return;
    log("warning", "D-Bus or systemd has failed, so portals may not work: the log has the reason");
  }

  async #awaitServices(): Promise<void> {
    const late = Promise.withResolvers<void>();
    const timer = setTimeout(() => {
      log("warning", "D-Bus or systemd is not ready, and programs start without waiting for it");
      late.resolve();
    }, SERVICES_MS);
    await Promise.race([this.#announcing, late.promise]);
    clearTimeout(timer);
  }

  /** A neighbour has started the entries already, and so has a session manager such as uwsm. */
  async #autostart({ spawn_at_startup }: Config): Promise<string[]> {
    const { hasNeighbour, manager } = await this.#lookAround();
    if (hasNeighbour) return [];
    if (manager && await askSystemd("is-active", "xdg-desktop-autostart.target") !== null) {
      return [];
    }
    return await autostartCommands({
      environment: this.spawner.environment,
      hasSystemd: manager !== null,
      startedAnyway: spawn_at_startup,
    });
  }

  async #isMarked(marker: Marker): Promise<boolean> {
    return await Deno.readTextFile(runtimePath(marker)).catch(() => null) === this.riverRun;
  }

  /** True once for each run of river, however often cress starts within it. */
  async #claim(marker: Marker): Promise<boolean> {
    try {
      if (await this.#isMarked(marker)) return false;
      await writeAtomically(runtimePath(marker), this.riverRun);
    } catch (error) {
      log("warning", `spawn_at_startup may run again after a restart: ${reasonOf(error)}`);
    }
    return true;
  }
}

/** True once for each user. */
export async function claimWelcome(): Promise<boolean> {
  const marker = statePath("welcomed");
  if (exists(marker)) return false;
  await writeAtomically(marker, "").catch(() => {});
  return true;
}
