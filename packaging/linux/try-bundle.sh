#!/usr/bin/env bash
# Runs a Linux bundle as on a machine with no Python and no network: its self-test, then a real drag in its window.
# Usage: try-bundle.sh FOLDER. Needs Debian's xvfb, xauth, xdotool and openbox, and root or user namespaces.
set -euo pipefail
bundle=$(realpath "${1:?Give the folder that holds the crewdesk program.}")
# A network namespace of its own has no interface but a loopback that is down.
[[ -n ${CUT_OFF:-} ]] || CUT_OFF=1 exec unshare --map-root-user --net xvfb-run -a -s "-screen 0 1366x768x24" "$0" "$bundle"

work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT
project="$work/Escala de março.crewdesk"
bare=(env -i PATH=/nonexistent "HOME=$work" "DISPLAY=$DISPLAY" "XAUTHORITY=$XAUTHORITY" LANG=C.UTF-8)
cli() { "${bare[@]}" "$bundle/crewdesk-cli" "$@"; }
roster() { cli export "$project" roster "$work/roster.csv" >/dev/null && cksum <"$work/roster.csv"; }

HOME=$work openbox >/dev/null 2>&1 &
cli self-test | tee "$work/self-test.txt"
grep -q "window (xcb)" "$work/self-test.txt"

cli new "$project" --sample figure-1
cli solve "$project" --method heuristic >/dev/null
before=$(roster)
"${bare[@]}" "$bundle/crewdesk" "$project" &
program=$!
timeout 60 xdotool search --sync --onlyvisible --pid "$program" >/dev/null
sleep 2

drag() { # X FROM_Y TO_Y
  xdotool mousemove "$1" "$2" mousedown 1
  for step in 1 2 3 4 5 6; do
    xdotool mousemove "$1" $(($2 + ($3 - $2) * step / 6)) sleep 0.05
  done
  xdotool mouseup 1 sleep 1
}
# Along the first row of the maximised window, until a cell holds a duty that can go to the row below.
for x in 870 755 640 530; do
  drag "$x" 191 231
  [[ $(roster) == "$before" ]] || break
done
[[ $(roster) != "$before" ]] || { echo "FAILED: no drag changed the saved roster"; exit 1; }
echo "ok: a drag changed the saved roster"

xdotool key ctrl+z sleep 1
[[ $(roster) == "$before" ]] || { echo "FAILED: undo did not restore the roster"; exit 1; }
echo "ok: undo restored it"

xdotool key alt+F4
timeout 20 tail --pid "$program" -f /dev/null
wait "$program"
echo "ok: the window closed cleanly"
