"""Ask pip whether every dependency, and every one of theirs, has a wheel for each platform that we build on."""

import json
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

PLATFORMS = {"Windows": "win_amd64", "macOS on Arm": "macosx_14_0_arm64", "macOS on Intel": "macosx_14_0_x86_64"}
# pip judges markers by the machine that it runs on, so it would not ask for these by itself.
ONLY_ON = {"Windows": ["colorama", "pefile", "pywin32-ctypes"], "macOS": ["macholib"]}


def main() -> int:
    recipe = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))
    project = recipe["project"]
    needed = [
        *project["dependencies"],
        *project["optional-dependencies"]["bundle"],
        *recipe["build-system"]["requires"],
    ]
    failures = 0
    for name, tag in PLATFORMS.items():
        with tempfile.TemporaryDirectory() as unused:
            options = f"--quiet --dry-run --report - --only-binary :all: --python-version 3.11 --platform {tag}".split()
            command = [sys.executable, "-m", "pip", "install", *options, "--target", unused]
            pip = subprocess.run([*command, *needed, *ONLY_ON[name.split()[0]]], stdout=subprocess.PIPE, check=False)
        if pip.returncode:
            failures += 1
            print(f"{name}: a wheel is missing")
        else:
            found = [wheel["metadata"] for wheel in json.loads(pip.stdout)["install"]]
            print(f"{name}: {len(found)} wheels:", ", ".join(f"{one['name']} {one['version']}" for one in found))
    return failures


if __name__ == "__main__":
    sys.exit(main())
