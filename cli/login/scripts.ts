// What stays in memory for a whole log-in is `sh`: Deno would take ten times as much.
import { shellLine, shellWord } from "../../system/programs/programs.ts";
import type { Surroundings } from "../../system/programs/surroundings.ts";

export interface Login {
  /** Holds the scripts, and goes with the log-in. */
  directory: string;
  runtime: string;
  /** Whether the runtime directory was made for this log-in. */
  ownsRuntime: boolean;
  /** The directories of log-ins that were killed. */
  leftovers: string[];
  log: string;
  bus: Surroundings["bus"];
  river: string[];
  cress: string[];
}

function preamble(login: Login): string {
  return `directory=${shellWord(login.directory)}
log=${shellWord(login.log)}

say() { printf 'cress login: %s: %s\\n' "$(date '+%F %T')" "$*" >&2; }
`;
}

/** Portals mount the user's documents in these directories, and those are not ours to remove. */
const REMOVE = `remove() {
    for path; do [ ! -e "$path" ] || find "$path" -xdev -depth -delete; done
}`;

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
const END_PROGRAMS = `signal_holders() {
    signal=$1
    shift
    found=false
    for process in /proc/[0-9]*; do
        [ "$process" != /proc/$$ ] || continue
        for fd; do
            [ "$process/fd/$fd" -ef "$directory/pipe" ] || continue
            kill -s "$signal" "\${process#/proc/}" 2>/dev/null && found=true
            break
        done
    done
    $found
}

end_programs() {
    signal_holders TERM 1 2
    waited=0
    while signal_holders 0 1 2 && [ $((waited += 1)) -le 100 ]; do sleep 0.1; done
    signal_holders KILL 1 2
}`;

/** The pipe may never close: a shell keeps a copy of it while a redirected command runs. */
const END_LOG = `end_log() {
    waited=0
    while kill -0 $keeper 2>/dev/null && [ $((waited += 1)) -le 20 ]; do sleep 0.05; done
    waited=0
    while signal_holders KILL 0 && [ $((waited += 1)) -le 20 ]; do sleep 0.05; done
} 2>/dev/null`;

/** Runs river, and clears up however that ends. */
export function loginScript(login: Login): string {
  const init = `exec /bin/sh ${shellWord(`${login.directory}/init`)}`;
  return `${preamble(login)}
${KEEP_LOG}

${END_PROGRAMS}

${END_LOG}

${REMOVE}

remove ${shellLine(login.leftovers)}
mkfifo "$directory/pipe" || exit 1
# With both ends open, neither of the next two waits for the other.
exec 3<>"$directory/pipe"
(exec <"$directory/pipe" 3>&-; keep_log) &
keeper=$!
exec 4>"$directory/pipe" 3>&-

is_asked=false
trap 'is_asked=true' HUP INT TERM
say "starting river (bus: ${login.bus})" 2>&4
${shellLine([...login.river, "-c", init])} >&4 2>&4 4>&- &
$is_asked || wait $!
status=$?
trap '' HUP INT TERM PIPE
! $is_asked || status=0

say "logging out, with status $status" 2>&4
exec 4>&-
# This also waits for the script that tells D-Bus and systemd, which ignores SIGTERM.
end_programs
end_log

display=$(cat "$directory/display" 2>/dev/null)
# A newer socket is that of a river which has taken the name meanwhile.
if [ "$display" ] && ! [ "$XDG_RUNTIME_DIR/$display" -nt "$directory/display" ]; then
    remove "$XDG_RUNTIME_DIR/cress/$display".*
fi
remove "$directory"
rmdir "$XDG_RUNTIME_DIR/cress" 2>/dev/null
! ${login.ownsRuntime} || remove "$XDG_RUNTIME_DIR"

if [ $status -ne 0 ]; then
    say "river ended with status $status. The end of $log:"
    cat "$log.old" "$log" 2>/dev/null | tail -n 10 >&2
fi
exit $status
`;
}

/** River's init, which keeps cress running. */
export function initScript(login: Login): string {
  return `${preamble(login)}
echo "$WAYLAND_DISPLAY" >"$directory/display"

# River ends this loop as it goes. No status of cress does: without it, no key could log out.
while :; do
    ${shellLine(login.cress)}
    status=$?
    # A failure that cress reports itself is likely to repeat.
    if [ $status -eq 0 ] || [ $status -gt 128 ]; then sleep 0.2; else sleep 5; fi
    say "cress ended with status $status, and starts again"
done
`;
}
