"""Where the command, `python -m crewdesk` and the bundled programs all start."""

import sys


def main() -> None:
    if getattr(sys, "frozen", False):
        from multiprocessing import freeze_support

        freeze_support()  # In a bundle, a solver process starts as this same program.

    from crewdesk._cli.main import run

    sys.exit(run(sys.argv[1:]))


if __name__ == "__main__":
    main()
