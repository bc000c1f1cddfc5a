// Tells D-Bus and systemd of river's display, and takes that back when river ends.
import { shellLine, shellWord } from "../../system/programs/programs.ts";
import { LOG_VARIABLE, type Surroundings } from "../../system/programs/surroundings.ts";

const TARGET = "cress-login.target";

/** systemd refuses to start graphical-session.target by hand: another unit must pull it in. */
const UNIT = `[Unit]
Description=A log-in to cress on river
BindsTo=graphical-session.target
Wants=graphical-session-pre.target
After=graphical-session-pre.target graphical-session.target`;

/** These describe one desktop. Where this one has no value, an earlier one's must not stay. */
const DESKTOP_VARIABLES = [
  ...["WAYLAND_DISPLAY", "DISPLAY", "SWAYSOCK", "I3SOCK"],
  ...["XDG_CURRENT_DESKTOP", "XDG_SESSION_DESKTOP", "XDG_SESSION_TYPE"],
];
/** Services keep the directories that they had in these, and get the desktop's in front. */
const SEARCH_PATHS = ["PATH", "XDG_DATA_DIRS", "XDG_CONFIG_DIRS"];

type Variables = Record<string, string | undefined>;

export interface Announcement extends Surroundings {
  /** What programs get, before the config's `env`. */
  environment: Variables;
  runtime: string;
  /** libwayland holds a lock on this file for as long as river lives. */
  riverLock: string;
  /** The entry of `XDG_CONFIG_DIRS` that has the choice of portals. */
  configDirectory: string | null;
}

function directoriesOf(...lists: (string | undefined)[]): string[] {
  return [...new Set(lists.flatMap((each) => each?.split(":") ?? []))].filter(Boolean);
}

/** The variables of services while river runs, and afterwards. */
function variablesOf({ environment, manager, runtime }: Announcement): [Variables, Variables] {
  const keymap = Object.keys(environment).filter((name) => name.startsWith("XKB_DEFAULT_"));
  const [during, after]: [Variables, Variables] = [{}, {}];
  for (const name of [...DESKTOP_VARIABLES, ...keymap]) {
    during[name] = environment[name];
    after[name] = keymap.includes(name) ? manager?.[name] : undefined;
  }
  for (const name of SEARCH_PATHS.filter((each) => environment[each])) {
    const before = directoriesOf((manager ?? environment)[name])
      .filter((each) => !each.startsWith(`${runtime}/cress/`));
    during[name] = directoriesOf(environment[name], ...before).join(":");
    after[name] = before.join(":");
  }
  return [during, after];
}

/** A bus cannot forget a variable, so it gets an empty one. It may pass that on to systemd. */
function settingLines({ bus, manager }: Announcement, variables: Variables): string[] {
  const names = Object.keys(variables);
  const assign = (name: string): string => `${name}=${variables[name] ?? ""}`;
  const [set, unset] = [names.filter((it) => variables[it]), names.filter((it) => !variables[it])];
  const forBus = [
    "! command -v dbus-update-activation-environment >/dev/null ||",
    `dbus-update-activation-environment ${shellLine(names.map(assign))}`,
  ];
  const forSystemd = [
    `systemctl --user unset-environment ${shellLine(unset)}`,
    `systemctl --user set-environment ${shellLine(set.map(assign))}`,
  ];
  return [...bus === "none" ? [] : forBus, ...manager ? forSystemd : []];
}

function unitPath({ runtime }: Announcement): string {
  return `${runtime}/systemd/user/${TARGET}`;
}

function leavingLines(announcement: Announcement, after: Variables): string[] {
  const { manager, environment, configDirectory } = announcement;
  const removal = configDirectory ? [`rm -rf ${shellWord(configDirectory)}`] : [];
  if (!manager) return [...removal, ...settingLines(announcement, after)];
  return [
    ...removal,
    // A desktop that came later may have taken the services over.
    `display=$(systemctl --user show-environment | sed -n 's/^WAYLAND_DISPLAY=//p')`,
    `case $display in ""|${shellWord(environment.WAYLAND_DISPLAY ?? "")}) ;; *) exit; esac`,
    ...settingLines(announcement, after),
    `rm -f ${shellWord(unitPath(announcement))}`,
    `systemctl --user stop ${TARGET} graphical-session.target`,
  ];
}

function startingLines(announcement: Announcement): string[] {
  const unit = shellWord(unitPath(announcement));
  // An init script or a session manager may have started the target for this very river.
  const leftOver = announcement.environment[LOG_VARIABLE] ? "graphical-session.target" : TARGET;
  return [
    `! systemctl --user is-active --quiet ${leftOver} ||`,
    "systemctl --user stop graphical-session.target",
    // A portal keeps the display and back ends that it started with. D-Bus starts it again.
    "systemctl --user stop 'xdg-desktop-portal*.service'",
    "systemctl --user reset-failed 'xdg-desktop-portal*.service'",
    `mkdir -p "$(dirname ${unit})" && echo ${shellWord(UNIT)} >${unit}`,
    "systemctl --user daemon-reload",
    `systemctl --user start ${TARGET}`,
  ];
}

/**
 * A script that ends once the services are ready. It leaves `flock` waiting for river's end, which
 * cress itself may not live to see, and cannot tell from a change of window manager.
 */
export function announcingScript(announcement: Announcement): string {
  const { manager, bus, riverLock } = announcement;
  const [during, after] = variablesOf(announcement);
  const leaving = leavingLines(announcement, after).join("\n");
  const waiting = shellLine(["flock", "--shared", riverLock, "/bin/sh", "-c", leaving]);
  return [
    "trap '' HUP INT TERM PIPE",
    ...settingLines(announcement, during),
    ...manager ? startingLines(announcement) : [],
    "status=$?",
    ...manager || bus === "shared" ? [`[ ! -e ${shellWord(riverLock)} ] || exec ${waiting} &`] : [],
    "exit $status",
  ].join("\n");
}
