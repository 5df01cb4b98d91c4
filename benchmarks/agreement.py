"""Whether `check` agrees with an independent referee, on rosters that are sound and on damaged copies of them.

python benchmarks/agreement.py CASES_FOLDER REFEREE.py

Each case's published-roster.csv, or else a heuristic roster, is imported into a project file and checked, as a user
would. Legality, the objective to the cent, open seats and deadheads must equal the referee's. The exit status is 1 if
any differs.
"""

import argparse
import csv
import runpy
import shutil
import sys
from collections import Counter
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from solver_runs import print_header, print_row

import crewdesk
from crewdesk._model.errors import CrewdeskError, InputError

COLUMNS = ("crew", "duty", "kind", "start", "end", "origin", "destination", "flight")
COMPARED = ("legal", "objective", "uncovered_seats", "deadheads")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", type=Path, help="a folder of case folders")
    parser.add_argument("referee", type=Path, help="a Python file that offers Case(folder) and judge(case, rows)")
    parser.add_argument("--only", nargs="+", metavar="CASE", help="names of cases (default: all)")
    parser.add_argument("--copies", type=int, default=30, help="damaged copies of each roster (default: 30)")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    referee = runpy.run_path(str(arguments.referee))
    folders = [file.parent for file in sorted(arguments.cases.glob("*/project.toml"))]
    folders = [folder for folder in folders if not arguments.only or folder.name in arguments.only]
    if not folders:
        parser.error(f"there are no such cases in {arguments.cases}")
    print_header("Case", "Rosters", "Legal", "Agree", "Differ", "Refused")
    total = Counter()
    for folder in folders:
        with TemporaryDirectory() as scratch:
            counts = compare(
                folder, Path(scratch), referee, arguments.copies, Random(f"{arguments.seed} {folder.name}")
            )
        print_counts(folder.name, counts)
        total += counts
    print_counts("All", total)
    return int(total["agree"] != total["rosters"])


def print_counts(name, counts):
    print_row(name, *(counts[key] for key in ("rosters", "legal", "agree", "differ", "refused")))


def compare(folder, scratch, referee, copies, random):
    empty, project, file = scratch / "empty.crewdesk", scratch / "case.crewdesk", scratch / "roster.csv"
    crewdesk.new(empty, source=folder)
    case, sound, counts = referee["Case"](folder), sound_roster(folder, empty, scratch), Counter()
    for copy in range(copies + 1 if sound else 1):
        rows, damages = [dict(row) for row in sound], []
        if copy:
            damages = [DAMAGES[copy % len(DAMAGES)], *random.choices(DAMAGES, k=random.choice([0, 0, 0, 1, 5]))]
        for damage in damages:
            if rows:
                damage(rows, random.choice(rows), random)
        write_rows(file, rows)
        theirs = referee["judge"](case, rows)
        shutil.copyfile(empty, project)
        outcome, detail = judge(project, file, theirs)
        counts.update({"rosters": 1, "legal": theirs["legal"], outcome: 1})
        if detail:
            print(folder.name, copy, *(damage.__name__ for damage in damages), detail, file=sys.stderr)
    return counts


def judge(project, file, theirs):
    try:
        crewdesk.import_file(project, "roster", file)
    except InputError as error:
        return "refused", str(error)
    ours = vars(crewdesk.check(project))
    differences = {key: (ours[key], theirs[key]) for key in COMPARED if ours[key] != theirs[key]}
    return ("differ", f"(ours, the referee's): {differences}") if differences else ("agree", "")


def sound_roster(folder, empty, scratch):
    file = folder / "published-roster.csv"
    if not file.exists():
        file, solved = scratch / "heuristic.csv", shutil.copyfile(empty, scratch / "solved.crewdesk")
        crewdesk.solve(solved, method="heuristic")
        crewdesk.export(solved, "roster", file)
    with file.open(encoding="utf-8-sig", newline="") as source:
        return [row for row in csv.DictReader(source) if row["kind"] in ("flight", "deadhead")]


def write_rows(file, rows):
    with file.open("w", encoding="utf-8", newline="") as target:
        writer = csv.DictWriter(target, COLUMNS, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)


def duty_of(rows, row):
    return [other for other in rows if (other["crew"], other["duty"]) == (row["crew"], row["duty"])]


def drop_leg(rows, row, random):
    rows.remove(row)


def drop_person(rows, row, random):
    rows[:] = [other for other in rows if other["crew"] != row["crew"]]


def repeat_leg(rows, row, random):
    rows.append(row | {"duty": random.choice([row["duty"], "extra"])})


def add_person(rows, row, random):
    rows.append(row | {"crew": random.choice(rows)["crew"], "duty": "added"})


def give_leg_away(rows, row, random):
    row["crew"] = random.choice(rows)["crew"]


def give_duty_away(rows, row, random):
    crew = random.choice(rows)["crew"]
    for leg in duty_of(rows, row):
        leg.update(crew=crew, duty=f"given {leg['duty']}")


def swap_people(rows, row, random):
    one, other = row["crew"], random.choice(rows)["crew"]
    for leg in rows:
        leg["crew"] = {one: other, other: one}.get(leg["crew"], leg["crew"])


def unknown_person(rows, row, random):
    row["crew"] = "NOBODY"


def unknown_flight(rows, row, random):
    row["flight"] = "ZZ0000"


def flip_deadhead(rows, row, random):
    row["kind"] = "flight" if row["kind"] == "deadhead" else "deadhead"


def merge_duties(rows, row, random):
    later = [other for other in rows[rows.index(row) :] if other["crew"] == row["crew"]]
    following = next((other for other in later if other["duty"] != row["duty"]), row)
    for leg in duty_of(rows, following):
        leg["duty"] = row["duty"]


def split_duty(rows, row, random):
    legs = duty_of(rows, row)
    for leg in legs[legs.index(row) :]:
        leg["duty"] += " split"


def change_time(rows, row, random):
    column, minutes = random.choice(["start", "end"]), random.choice([-1440, -60, -1, 1, 5, 1440])
    row[column] = (datetime.fromisoformat(row[column]) + timedelta(minutes=minutes)).isoformat(timespec="minutes")


def shuffle(rows, row, random):
    random.shuffle(rows)


DAMAGES = (
    drop_leg, drop_person, repeat_leg, add_person, give_leg_away, give_duty_away, swap_people, unknown_person,
    unknown_flight, flip_deadhead, merge_duties, split_duty, change_time, shuffle,
)  # fmt: skip


if __name__ == "__main__":
    try:
        sys.exit(main())
    except CrewdeskError as error:
        sys.exit(str(error))
