"""`optimise` under each bundled rule set: legality, open seats, and speed as a ratio to `paper`.

python benchmarks/regulations.py CASE_FOLDER [CASE_FOLDER ...]

While a set leaves more seats open than `paper` does, crew are added and it runs again. Its speed is compared with a
run under `paper` for the same crew. The case's own rules are replaced; its costs stay.
"""

import argparse
import sys
from collections import defaultdict
from dataclasses import replace
from functools import cache
from math import ceil
from pathlib import Path

from solver_runs import measured_run, number, print_header, print_row

from crewdesk._formats.case import read_case
from crewdesk._model.crew import Rank
from crewdesk._model.errors import CrewdeskError
from crewdesk._rules.sets import BUNDLED, bundled
from crewdesk._solve.contract import Options

BASELINE = "paper"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", type=Path, nargs="+", help="case folders")
    parser.add_argument("--sets", nargs="+", choices=BUNDLED, default=BUNDLED)
    parser.add_argument("--time-limit", type=float, default=30, help="seconds for each run (default: 30)")
    parser.add_argument(
        "--more-crew", type=int, nargs="*", default=[25, 50, 100], metavar="PERCENT", help="steps (default: 25 50 100)"
    )
    parser.add_argument("--threads", type=int, help="default: every core")
    arguments = parser.parse_args()

    print_header(
        "Case", "Rule set", "Crew", "Legal", "Open seats", "Objective", "Iterations a second", "Ratio to paper"
    )
    options = Options(time_limit=arguments.time_limit, threads=arguments.threads)
    for folder in arguments.cases:
        compare(folder, arguments.sets, [0, *arguments.more_crew], options)


def compare(folder, sets, steps, options):
    case = read_case(folder)

    @cache
    def run_under(name, percent):
        project = with_more_crew(case, percent)
        project.settings = replace(project.settings, rules=bundled(name))
        return measured_run(project, options)

    reference = run_under(BASELINE, 0).solution
    acceptable = reference.totals.uncovered_seats if reference else 0
    for name in sets:
        for percent in steps:
            run = run_under(name, percent)
            if not run.solution or run.solution.totals.uncovered_seats <= acceptable:
                break
        if not run.solution:
            print_row(folder.name, name, len(case.crew), run.error)
            continue
        crew = f"{len(case.crew)} + {len(with_more_crew(case, percent).crew) - len(case.crew)}"
        totals, own, papers = run.solution.totals, speed(run), speed(run_under(BASELINE, percent))
        print_row(
            folder.name, name, crew, "yes" if totals.legal else "NO", totals.uncovered_seats,
            number(totals.objective, 2), number(own), number(own / papers if papers else None, 2),
        )  # fmt: skip


def speed(run):
    """Over the whole run, so a slow first roster counts against it."""
    return run.solution.iterations / run.solution.seconds if run.solution else None


def with_more_crew(case, percent):
    """Adds copies of the best qualified person of each base and seat, who start at base with an empty calendar."""
    project, teams = case.copy(), defaultdict(list)
    for member in case.crew.values():
        teams[member.base, Rank.CAPTAIN if member.rank is Rank.INSTRUCTOR else member.rank].append(member)
    for (_, rank), team in teams.items():
        model = max(team, key=lambda member: len(member.qualifications))
        for index in range(ceil(len(team) * percent / 100)):
            crew = f"{model.id}+{index + 1}"
            added = replace(model, id=crew, name=f"Added {crew}", rank=rank, needs_instructor=False, start_airport="")
            project.crew[crew] = added
    return project


if __name__ == "__main__":
    try:
        main()
    except CrewdeskError as error:
        sys.exit(str(error))
