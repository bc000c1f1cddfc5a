// What stays in memory for a whole log-in is `sh`: Deno would take ten times as much.
import { shellWord } from "../../system/programs.ts";
import type { Surroundings } from "./surroundings.ts";

/** Names the log to the programs of a log-in, and so tells them that they are in one. */
export const LOG_VARIABLE = "CRESS_LOG";

const TARGET = "cress-login.target";

export interface Login extends Surroundings {
  /** Holds the scripts, and goes with the log-in. */
  directory: string;
  /** Whether `XDG_RUNTIME_DIR` was made for this log-in. */
  ownsRuntime: boolean;
  log: string;
  river: string[];
  cress: string[];
  offersSway: boolean;
  /** The variables that services must know, with the values that they had before. */
  shared: Record<string, string>;
}

function commandLine(words: string[]): string {
  return words.map(shellWord).join(" ");
}

function preamble(login: Login): string {
  return `directory=${shellWord(login.directory)}
log=${shellWord(login.log)}
bus=${login.bus}
has_systemd=${login.hasSystemd}
shared=${shellWord(Object.keys(login.shared).join(" "))}
unit=$XDG_RUNTIME_DIR/systemd/user/${TARGET}

say() { printf 'cress login: %s: %s\\n' "$(date '+%F %T')" "$*" >&2; }

tell_bus() {
    command -v dbus-update-activation-environment >/dev/null &&
        dbus-update-activation-environment "$@"
}
`;
}

/** Unlike `head`, `dd` passes on each line as it comes. One round adds at most 256 KiB. */
const KEEP_LOG = `keep_log() {
    trap '' HUP INT TERM
    umask 077
    while mkdir -p "\${log%/*}" && true >>"$log"; do
        [ "$(wc -c <"$log")" -le 786432 ] || mv -f "$log" "$log.old" || break
        case $(LC_ALL=C dd bs=4096 count=64 2>&1 >>"$log") in 0+0*) return; esac
    done
    # Nobody may wait for the log, or die of it.
    say "cannot write $log, so the log comes here"
    cat >&2 || cat >/dev/null
}`;

/** What still writes to the log belongs to the log-in. What has let go of it, as tmux does, stays. */
const END_PROGRAMS = `signal_programs() {
    found=false
    for process in /proc/[0-9]*; do
        [ "$process" != /proc/$$ ] || continue
        [ "$process/fd/2" -ef "$directory/pipe" ] || [ "$process/fd/1" -ef "$directory/pipe" ] ||
            continue
        kill -s "$1" "\${process#/proc/}" 2>/dev/null && found=true
    done
    $found
}

end_programs() {
    signal_programs TERM
    waited=0
    while signal_programs 0 && [ $((waited += 1)) -le 100 ]; do sleep 0.1; done
    signal_programs KILL
}`;

/** Runs river, and clears up however that ends. */
export function loginScript(login: Login): string {
  const bus = login.bus === "own" ? ["dbus-run-session", "--"] : [];
  const init = `exec /bin/sh ${shellWord(`${login.directory}/init`)}`;
  const before = Object.entries(login.shared).map(([name, value]) => `${name}=${value}`);
  return `${preamble(login)}
${KEEP_LOG}

${END_PROGRAMS}

mkfifo "$directory/pipe" || exit 1
# With both ends open, neither of the next two waits for the other.
exec 3<>"$directory/pipe"
(exec <"$directory/pipe" 3>&-; keep_log) &
keeper=$!
exec 4>"$directory/pipe" 3>&-

is_asked=false
trap 'is_asked=true' HUP INT TERM
say "starting river (bus: $bus, systemd: $has_systemd)" 2>&4
${commandLine([...bus, ...login.river, "-c", init])} >&4 2>&4 4>&- &
$is_asked || wait $!
status=$?
trap '' HUP INT TERM PIPE
! $is_asked || status=0

{
    say "logging out, with status $status"
    display=$(cat "$directory/display" 2>/dev/null)
    if [ "$display" ]; then
        ! $has_systemd || systemctl --user stop ${TARGET} graphical-session.target
        [ $bus != shared ] || tell_bus ${commandLine(before)}
        if $has_systemd; then
            systemctl --user unset-environment $shared
            rm -f "$unit"
            systemctl --user daemon-reload
        fi
    fi
} >&4 2>&4
exec 4>&-
end_programs
# A program of another user, or one with the pipe under another number, could hold it for ever.
waited=0
while kill -0 $keeper 2>/dev/null && [ $((waited += 1)) -le 20 ]; do sleep 0.05; done

# A newer socket is that of a river which has taken the name meanwhile.
if [ "$display" ] && ! [ "$XDG_RUNTIME_DIR/$display" -nt "$directory/display" ]; then
    rm -f "$XDG_RUNTIME_DIR/cress/$display".*
fi
rm -rf "$directory"
rmdir "$XDG_RUNTIME_DIR/cress" 2>/dev/null
# File systems get mounted in there, whose files are not ours to remove.
! ${login.ownsRuntime} || find "$XDG_RUNTIME_DIR" -xdev -depth -delete

if [ $status -ne 0 ]; then
    say "river ended with status $status. The end of $log:"
    cat "$log.old" "$log" 2>/dev/null | tail -n 10 >&2
fi
exit $status
`;
}

/** systemd refuses to start graphical-session.target by hand: another unit must pull it in. */
const UNIT = `[Unit]
Description=A log-in to cress on river
BindsTo=graphical-session.target
Wants=graphical-session-pre.target
After=graphical-session-pre.target`;

/** River's init: tells the services of the display, and keeps cress running. */
export function initScript(login: Login): string {
  return `${preamble(login)}
files=$XDG_RUNTIME_DIR/cress/$WAYLAND_DISPLAY
echo "$WAYLAND_DISPLAY" >"$directory/display"
rm -f "$files.sock"

(
    ! ${login.offersSway} || export SWAYSOCK="$files.sway.sock"
    set --
    for name in $shared; do eval "[ -z \\"\\$$name\\" ]" || set -- "$@" "$name"; done
    [ $bus = none ] || tell_bus "$@" || say "D-Bus has not been told of the display"
    if $has_systemd; then
        # A log-in that was killed has left its services with a display that is gone.
        systemctl --user stop graphical-session.target
        systemctl --user import-environment "$@"
        mkdir -p "\${unit%/*}" && echo ${shellWord(UNIT)} >"$unit"
        systemctl --user daemon-reload
    fi
)

# River closes the surfaces of bars that come before the window manager.
if $has_systemd; then
    until [ -S "$files.sock" ]; do sleep 0.1; done && systemctl --user start ${TARGET} &
fi

# River ends this loop as it goes. No status of cress does: without it, no key could log out.
while :; do
    ${commandLine(login.cress)}
    status=$?
    # A failure that cress reports itself is likely to repeat.
    if [ $status -eq 0 ] || [ $status -gt 128 ]; then sleep 0.2; else sleep 5; fi
    say "cress ended with status $status, and starts again"
done
`;
}
