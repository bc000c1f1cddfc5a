import type { Config } from "../../config/schema.ts";
import { barShows } from "../../config/ui.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import type { Options } from "../../threads/messages.ts";
import { activeSeat, stateOf } from "../../threads/state.ts";
import { containsRect } from "../../wm/layouts/geometry.ts";
import { picturesToKeep } from "../../wm/snapshot/overview.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";
import type { Spawner } from "../programs/spawner.ts";
import { Notices } from "./notices.ts";
import { OverviewKeys } from "./overview_keys.ts";
import { StatusCommand } from "./status_command.ts";
import { type UiEvents, UiLink } from "./ui_link.ts";

/** Gathers what the UI shows: the desktop, messages, and the status line. */
export class ScreenService {
  readonly notices: Notices = new Notices(() => this.#show());
  readonly keys: OverviewKeys = new OverviewKeys(() => this.#show());
  fromExtensions = { barText: "", tagLabels: new Map<string, string[]>() };
  #status: StatusCommand;
  #ui: UiLink;
  #snapshot: Snapshot | null = null;
  #statusCommand: string | null = null;
  #keepsPictures = false;
  #views = new Map<string, { tags: number; switches: number }>();

  constructor(options: Options, spawner: Spawner, reactor: Reactor, events: UiEvents) {
    this.#status = new StatusCommand(spawner, reactor, () => this.#show());
    this.#ui = new UiLink(options, events, (click) => this.#status.click(click));
  }

  configure(config: Config): void {
    const { bar } = config;
    const hasStatus = bar && barShows(bar, "status");
    this.#statusCommand = hasStatus ? bar.status_command : null;
    this.#keepsPictures = config.memory.pictures;
    this.resume();
    this.#ui.configure(config);
    this.#show();
  }

  update(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    this.#views = new Map(snapshot.outputs.map(({ name, tags }) => {
      const before = this.#views.get(name) ?? { tags, switches: 0 };
      return [name, { tags, switches: before.switches + (before.tags === tags ? 0 : 1) }];
    }));
    this.#show();
  }

  /** Unlike the user's programs, the status command ends with this process. */
  pause(): void {
    this.#status.run(null);
  }

  resume(): void {
    this.#status.run(this.#statusCommand);
  }

  #show(): void {
    if (!this.#snapshot) return;
    const state = stateOf(this.#snapshot);
    const { outputs, titleBars, windows, overview, switchers } = this.#snapshot;
    const byId = new Map(titleBars.length > 0 ? windows.map((it) => [it.id, it]) : []);
    this.#ui.show({
      titleBars: titleBars.map((each) => ({
        ...each,
        titles: each.tabs.map((id) => byId.get(id)?.title || byId.get(id)?.appId || ""),
        appIds: each.tabs.map((id) => byId.get(id)?.appId ?? ""),
      })),
      outputs: state.outputs.map((output, index) => {
        const { title = "", tags = 0 } = state.windows.find(({ id }) => id === output.window) ?? {};
        const { switches } = this.#views.get(output.name)!;
        const isCovered = state.windows
          .some(({ fullscreen, box }) =>
            fullscreen === "output" && box && containsRect(box, output.box)
          );
        return {
          ...output,
          title,
          windowTags: tags,
          hasAllTags: state.workspace_kind === "per_output",
          tagLabels: this.fromExtensions.tagLabels.get(output.name) ?? [],
          isCovered,
          divided: outputs[index]!.monitor,
          dropTags: outputs[index]!.dropTags,
          switches,
          minimized: windows
            .filter((it) =>
              it.presence.kind === "minimized" && it.output === output.name && !it.parent
            )
            .map(({ identifier, title, appId, tags }) => ({
              id: identifier,
              title: title || appId,
              tags,
            })),
        };
      }),
      seat: activeSeat(state),
      keyHelp: this.#snapshot.keyHelp,
      overview: overview && { ...overview, strokes: this.keys.strokesOf(overview.id) },
      switchers,
      picturesToKeep: this.#keepsPictures ? picturesToKeep(this.#snapshot) : [],
      status: this.#status.blocks,
      extensionText: this.fromExtensions.barText,
      banner: this.notices.banner,
    });
  }
}
