from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crewdesk._desk import versions
from crewdesk._model.crew import Activity, ActivityKind
from crewdesk._model.errors import InputError
from crewdesk._model.roster import Leg, Pin
from crewdesk._rules.checker import Checker
from crewdesk._store.project_file import ProjectFile
from tests.builders import at, duty, person
from tests.reports.shuttle import WEEK, back, change, later, out, published, shuttle, sick, stranded


def kept(name="Plan A"):
    plan = shuttle()
    return change(plan, versions.keep(plan, name))


def changes(plan):
    comparison = versions.compare(versions.checker_of(plan, plan.published.name), Checker(plan))
    return {(one.member.id, one.day): one.reasons for one in comparison.cells}


def without_c2(draft):
    theirs = [row for table in ("activities", "requests") for row in draft.project.table(table).values()]
    return draft.remove(draft.project.crew["C2"], *(row for row in theirs if row.crew == "C2")).set_line("C2", [])


def test_a_version_comes_back_and_the_restoration_can_be_undone():
    plan = stranded(kept())
    before, restoration = plan.copy(), versions.restore(plan, "Plan A")
    assert (change(plan, restoration.edit).lines, restoration.notes) == (shuttle().lines, [])
    assert change(plan, restoration.edit.inverse()) == before


def test_a_version_can_be_renamed_and_deleted():
    plan = kept()
    assert list(change(plan, versions.rename(plan, "Plan A", " plan\na ")).versions) == ["plan a"]
    assert not change(plan, versions.delete(plan, "plan a")).versions


@pytest.mark.parametrize(("name", "cause"), [(" ", "Give the version a name"), ("PLAN a", "already a version")])
def test_a_name_must_be_new(name, cause):
    with pytest.raises(InputError, match=cause):
        versions.keep(kept(), name)


def test_publications_are_numbered_and_frozen():
    plan = published(stranded(published(kept("Publication 2"))))
    assert (plan.published.publication, plan.published.name) == (2, "Publication 3")
    assert plan.versions["Publication 1"].lines == shuttle().lines
    with pytest.raises(InputError, match="was published"):
        versions.delete(plan, "Publication 1")
    with pytest.raises(InputError, match="was published"):
        versions.rename(plan, "Publication 1", "Other")


def test_a_publication_survives_the_project_file(tmp_path):
    plan = change(published(), lambda draft: without_c2(draft).replace_flights({out(0).key: None}))
    with ProjectFile.create(tmp_path / "week.crewdesk", plan) as file:
        assert file.load().versions == plan.versions


def test_nothing_is_marked_before_or_just_after_publishing():
    assert versions.changed_cells(stranded()) == versions.changed_cells(published()) == set()


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (
            lambda draft: draft.replace_flights({out(0).key: later(out(0), -20)}),
            {("C1", 0): ("S1 retimed from 08:00–09:00 to 07:40–08:40",)},
        ),
        (
            lambda draft: draft.replace_flights({back(4).key: None, out(4).key: None}).set_line("C1", []),
            {("C1", 0): ("Taken off S1, S2",), ("C1", 2): ("Taken off S1",), ("C1", 4): ("Cancelled: S2",),
             ("C2", 4): ("Cancelled: S1, S2 (deadhead)",)},
        ),
        (lambda draft: draft.replace_flights({out(0).key: replace(out(0), aircraft="PR-NEW")}), {}),
        (lambda draft: draft.set_line("C2", [duty(out(4), back(4))]), {("C2", 4): ("S2 is now operated",)}),
        (
            lambda draft: draft.set_line("C2", [duty(out(4)), duty(Leg(back(4), False))]),
            {("C2", 4): ("The same legs, in other duties",)},
        ),
        (lambda draft: draft.put(sick("C1", 6, 6)), {("C1", 6): ("Added: Medical leave",)}),
        (
            lambda draft: draft.put(Activity("C2", ActivityKind.TRAINING, at(0, "9:00"), at(0, "12:00"))),
            {("C2", 0): ("Other time or place: Training",)},
        ),
        (
            lambda draft: draft.put(Activity("C1", ActivityKind.MEETING, at(0, "22:00"), at(0, "23:00"))),
            {("C1", 0): ("Added: Meeting",), ("C1", 1): ("Day off lost",)},
        ),
        (
            lambda draft: draft.put(person("C3")).set_line("C3", [duty(out(0), back(0))]),
            {("C3", 0): ("Put on S1, S2",)},
        ),
    ],
)  # fmt: skip
def test_changes_since_publication_are_marked_and_worded(edit, expected):
    plan = change(published(), edit)
    assert changes(plan) == expected
    assert versions.changed_cells(plan) == set(expected)


def test_a_cancelled_flight_is_not_taken_for_the_next_days():
    plan = change(published(shuttle(out(3))), lambda draft: draft.replace_flights({out(2).key: None}))
    assert changes(plan)["C1", 2] == ("Cancelled: S1",)


@given(st.lists(st.sampled_from([None, 0, 0, -45, 200]), min_size=5, max_size=5), st.integers(0, 6))
def test_the_grids_marks_are_the_listed_changes(shifts, sick_day):
    plan = published()
    moved = zip(list(plan.flights.values()), shifts, strict=True)
    flights = {leg.key: None if shift is None else later(leg, shift) for leg, shift in moved}
    change(plan, lambda draft: draft.replace_flights(flights).put(sick("C2", sick_day, sick_day)))
    assert versions.changed_cells(plan) == set(changes(plan))
    assert versions.changed_cells(plan, ["C1"]) == {cell for cell in changes(plan) if cell[0] == "C1"}


def test_a_version_costs_what_it_did_after_its_flights_and_people_are_gone():
    plan = kept()
    change(plan, lambda draft: draft.replace_flights({out(2).key: None, out(0).key: later(out(0), 30)}))
    comparison = versions.compare(versions.checker_of(plan, "Plan A"), Checker(plan))
    assert comparison.before == Checker(shuttle()).totals()
    change(
        plan, lambda draft: without_c2(draft).replace_flights(dict.fromkeys(plan.flights)).remove(plan.airports["AAA"])
    )
    comparison = versions.compare(versions.checker_of(plan, "Plan A"), Checker(plan))
    assert (comparison.before.legal, comparison.before.duties, comparison.after.duties) == (True, 4, 0)
    assert (comparison.cells[-1].member.name, comparison.cells[-1].reasons[0]) == ("Invented C2", "Not in the crew")


def test_restoring_follows_the_schedule_the_crew_and_leave():
    plan, retimed = kept(), later(out(0), 30)
    change(plan, lambda draft: without_c2(draft).replace_flights({out(0).key: retimed, back(4).key: None}))
    change(plan, lambda draft: draft.set_line("C1", []).put(sick("C1", 2, 2)))
    restoration = versions.restore(plan, "Plan A", ground_work=True)
    assert change(plan, restoration.edit).lines == {"C1": (duty(retimed, back(0)),)}
    assert list(plan.activities.values()) == [sick("C1", 2, 2)]
    assert len(restoration.notes) == 4


def test_ground_work_is_restored_only_on_request():
    meeting = Activity("C1", ActivityKind.MEETING, at(6, "9:00"), at(6, "10:00"))
    plan = change(kept(), lambda draft: draft.put(meeting))
    assert versions.ground_work_differs(plan, "Plan A")
    assert not versions.restore(plan, "Plan A").edit
    assert change(plan, versions.restore(plan, "Plan A", ground_work=True).edit).activities == shuttle().activities


def test_dates_cut_from_the_period_are_no_changes():
    plan = published()
    shorter = replace(plan.settings, period=replace(WEEK, last_day=date(2027, 3, 4)))
    change(plan, lambda draft: draft.set_settings(shorter).replace_flights({out(4).key: None, back(4).key: None}))
    assert changes(plan) == {}


def test_a_publication_that_broke_a_placed_day_off_stays_illegal():
    plan = published(shuttle(Pin("C1", date(2027, 3, 1), day_off=True)))
    assert not versions.checker_of(plan, "Publication 1").totals().legal
