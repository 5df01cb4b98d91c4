#!/usr/bin/env bash
# Compiles the installer around a stand-in program, then installs, upgrades and uninstalls it under Wine.
# Needs Debian's nsis, wine, xvfb and xauth.
set -euo pipefail
[[ -n ${IN_XVFB:-} ]] || IN_XVFB=1 exec xvfb-run -a "$0"

script="$(cd "$(dirname "$0")" && pwd)/crewdesk.nsi"
work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" LC_ALL=C.UTF-8
trap 'wineserver -k || true; rm -rf "$work"' EXIT
cd "$work"

expect() { if "${@:2}"; then echo "ok: $1"; else echo "FAILED: $1"; exit 1; fi; }
not() { ! "$@"; }
run() { wine "$@" && wineserver -w; }
registry_has() { wine reg query "HKCU\\Software\\$1" /s 2>/dev/null | grep -F -- "${2:-}" >/dev/null; }
soon() { for _ in {1..100}; do "$@" && return; sleep 0.2; done; false; }

# The stand-in notes its command line, and stays open while C:\stay exists.
cat >stand-in.nsi <<'NSI'
Target amd64-unicode
OutFile stand-in.exe
RequestExecutionLevel user
SilentInstall silent
Section
  FileOpen $0 "C:\opened.txt" w
  FileWrite $0 $CMDLINE
  FileClose $0
  Sleep 100
  IfFileExists "C:\stay" -1
SectionEnd
NSI
makensis -V2 stand-in.nsi

compile() { # VERSION TARGET
  mkdir -p "$1/_internal/crewdesk"
  cp stand-in.exe "$1/crewdesk.exe"
  cp stand-in.exe "$1/crewdesk-cli.exe"
  touch "$1/_internal/only-in-$1" "$1/_internal/crewdesk/data"
  makensis -V2 -WX "-DVERSION=$1" "-DTARGET=$2" "-DPAYLOAD=$work/$1" "-DOUTPUT=$work/setup-$1.exe" \
    "-DICON=/usr/share/nsis/Contrib/Graphics/Icons/modern-install.ico" "$script"
}
# A release has NSIS's usual 32-bit stub. A Wine without 32-bit support runs only the 64-bit one.
expect "compiles as released" compile 0.9.0 x86-unicode
compile 1.0.0 amd64-unicode
compile 1.1.0 amd64-unicode

run wineboot --init 2>/dev/null
drive=$WINEPREFIX/drive_c
user=$drive/users/$(id -un)
installed=$user/AppData/Local/Programs/crewdesk
shortcut="$user/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/crewdesk.lnk"
listing='Microsoft\Windows\CurrentVersion\Uninstall\crewdesk'

run setup-1.0.0.exe /S
expect "asks for no administrator" grep -q 'level="asInvoker"' setup-1.0.0.exe
expect "installs in the user's own folder" test -f "$installed/crewdesk.exe" -a -f "$installed/_internal/only-in-1.0.0"
expect "adds a Start menu entry" test -f "$shortcut"
expect "is listed among the installed apps" registry_has "$listing" 1.0.0
expect "claims .crewdesk" registry_has 'Classes\.crewdesk' crewdesk.project
expect "opens a project by its quoted path" registry_has 'Classes\crewdesk.project' '\crewdesk.exe" "%1"'

mkdir -p "$user/AppData/Local/crewdesk/backups"
kept=("$installed/Março 2027.crewdesk" "$drive/April.crewdesk" "$user/AppData/Local/crewdesk/backups/1.crewdesk")
touch "${kept[@]}" "$drive/stay"

wine "$installed/crewdesk.exe" &
soon test -f "$drive/opened.txt"
expect "refuses to upgrade while the program is open" not wine setup-1.1.0.exe /S
expect "leaves the open version whole" test -f "$installed/_internal/only-in-1.0.0"
rm "$drive/stay"
wait

run setup-1.1.0.exe /S
expect "upgrades" test -f "$installed/_internal/only-in-1.1.0"
expect "drops the old version's files" not test -e "$installed/_internal/only-in-1.0.0"
expect "lists the new version" registry_has "$listing" 1.1.0

run "$installed/uninstall.exe" /S
expect "uninstalls all but the project" test "$(ls "$installed")" = "Março 2027.crewdesk"
expect "removes the Start menu entry" not test -e "$shortcut"
expect "releases .crewdesk" not registry_has 'Classes\.crewdesk'
expect "is no longer listed" not registry_has "$listing"
for file in "${kept[@]}"; do expect "keeps ${file#"$drive/"}" test -f "$file"; done
