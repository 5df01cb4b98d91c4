from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crewdesk._desk.data_edits import change_rows, change_settings, replace_project
from crewdesk._desk.data_losses import losses
from crewdesk._model.clock import Period
from crewdesk._model.crew import Activity, ActivityKind, Incompatibility, Request, RequestKind
from crewdesk._model.errors import InputError
from crewdesk._model.history import History, LoggedHours
from crewdesk._model.roster import Pin
from crewdesk._model.schedule import AircraftType, Airport, WeeklyFlight
from crewdesk._rules.checker import Checker
from tests.builders import MARCH, at, duty, flight, person, project

MONDAYS = WeeklyFlight("W1", "HUB", "OUT", 8 * 60, 60, "UTC", frozenset({1}), date(2027, 3, 1), aircraft_type="AT7")
BACK = flight(0, "OUT", "HUB", "10:00", "11:00", number="B1")


def airline():
    weekly = list(MONDAYS.flights(MARCH))
    earlier = duty(flight(-3, "HUB", "OLD", "8:00", "9:00"), flight(-3, "OLD", "HUB", "10:00", "11:00"))
    meeting = Activity("C1", ActivityKind.MEETING, at(-2, "9:00"), at(-2, "10:00"), "HUB")
    return project(
        MONDAYS,
        *weekly,
        person("C2"),
        Airport("OLD", "UTC"),
        AircraftType("AT7"),
        Activity("C1", ActivityKind.TRAINING, at(3, "9:00"), at(3, "17:00"), "HUB"),
        Request("C1", RequestKind.FLIGHT, date(2027, 3, 1), "W1"),
        Incompatibility("C2", "C1"),
        LoggedHours("C1", date(2027, 1, 1), date(2027, 1, 31), 600, 900),
        Pin("C1", date(2027, 3, 30)),
        History("C1", date(2027, 2, 20), (earlier,), (meeting,)),
        lines={"C1": [duty(weekly[0], BACK)]},
        rules={"aircraft": {"AT7": {"max_landings": 4}}},
    )


def changed(before, old, **fields):
    return change_rows(before, [(old, replace(old, **fields))]).project


def departures(after, number="W1"):
    return sorted(one.departure for one in after.flights.values() if one.number == number)


def test_a_new_id_takes_everything_of_that_person_with_it():
    before = airline()
    after = changed(before, before.crew["C1"], id="Z9")
    assert after.lines == {"Z9": before.lines["C1"]}
    assert "'C1'" not in repr(after)
    assert Checker(after).totals() == Checker(before).totals()


def test_two_people_can_trade_ids_in_one_paste():
    before = airline()
    one, two = before.crew["C1"], before.crew["C2"]
    after = change_rows(before, [(one, replace(one, id="C2")), (two, replace(two, id="C1"))]).project
    assert after.lines == {"C2": before.lines["C1"]}
    assert [row.crew for row in after.activities.values()] == ["C2"]


def test_deleting_a_person_opens_their_seats_and_says_what_goes():
    before = airline()
    draft = change_rows(before, [(before.crew["C1"], None)])
    assert "C1" not in repr(draft.project)
    assert BACK.key in Checker(draft.project).open_seats
    assert losses(draft.edit(""))[:3] == ["2 legs on the roster", "1 calendar entry", "1 request"]


@pytest.mark.parametrize("code", ["HUB", "OUT", "OLD"])
def test_a_new_airport_code_reaches_flights_people_and_history(code):
    before = airline()
    after = changed(before, before.airports[code], code="NEW")
    assert f"'{code}'" not in repr(after)
    assert Checker(after).totals().objective == Checker(before).totals().objective


def test_deleting_an_airport_deletes_its_flights():
    before = airline()
    after = change_rows(before, [(before.airports["OUT"], None)]).project
    assert not (after.flights or after.timetable or after.lines or after.requests)


@pytest.mark.parametrize(("code", "cause"), [("HUB", "is based"), ("OLD", "before this period")])
def test_an_airport_that_people_need_is_not_deleted(code, cause):
    before = airline()
    with pytest.raises(InputError, match=cause):
        change_rows(before, [(before.airports[code], None)])


def test_a_key_cannot_be_taken_twice():
    before = airline()
    with pytest.raises(InputError, match="C2 is already there"):
        changed(before, before.crew["C1"], id="C2")


def test_a_renamed_type_keeps_its_flights_and_its_limits():
    before = airline()
    after = changed(before, before.aircraft_types["AT7"], code="AT6")
    assert after.line("C1")[0].legs[0].flight.aircraft_type == "AT6"
    assert after.settings.rules.values["aircraft"] == {"AT6": {"max_landings": 4}}


def test_a_retimed_weekly_flight_keeps_its_crew():
    after = changed(airline(), MONDAYS, departure_time=7 * 60)
    assert departures(after) == [at(day, "7:00") for day in (0, 7, 14, 21, 28)]
    assert after.line("C1")[0].departure == at(0, "7:00")


def test_a_weekly_flight_keeps_what_was_changed_for_one_date():
    before = airline()
    second, third = (before.flights["W1", "HUB", at(day, "8:00")] for day in (7, 14))
    before = change_rows(before, [(second, None), (third, replace(third, aircraft="SPARE"))]).project
    after = changed(before, MONDAYS, block_time=70)
    assert at(7, "8:00") not in departures(after)
    assert after.flights[third.key] == replace(third, aircraft="SPARE", arrival=at(14, "9:10"))


def test_other_weekdays_take_the_flight_off_the_roster():
    after = changed(airline(), MONDAYS, weekdays=frozenset({2}))
    assert departures(after)[0] == at(1, "8:00")
    assert after.line("C1") == (duty(BACK),)


def test_two_weekly_lines_cannot_give_the_same_flight():
    with pytest.raises(InputError, match="Another weekly line"):
        change_rows(airline(), [(None, replace(MONDAYS, weekdays=frozenset({1, 2})))])


def test_a_request_follows_a_renumbered_flight():
    assert [one.flight for one in changed(airline(), MONDAYS, number="W2").requests.values()] == ["W2"]


def test_a_flight_moved_to_another_day_loses_its_crew():
    after = changed(airline(), BACK, departure=at(2, "10:00"), arrival=at(2, "11:00"))
    assert [leg.flight.number for leg in after.line("C1")[0].legs] == ["W1"]


def test_the_crew_of_a_flight_that_needs_none_ride_on_it():
    after = changed(airline(), BACK, positioning_only=True)
    assert [leg.operated for leg in after.line("C1")[0].legs] == [True, False]


def with_period(before, first, last):
    return change_settings(before, replace(before.settings, period=Period(first, last, "UTC"))).project


def test_a_longer_period_is_filled_from_the_timetable():
    before = airline()
    after = with_period(before, date(2027, 3, 1), date(2027, 4, 6))
    assert departures(after) == [*departures(before), at(35, "8:00")]
    assert (after.lines, after.history) == (before.lines, before.history)


def test_a_later_start_drops_what_no_longer_fits():
    after = with_period(airline(), date(2027, 3, 2), date(2027, 3, 20))
    assert departures(after) == [at(7, "8:00"), at(14, "8:00")]
    assert not (after.lines or after.history or after.pins)


def test_a_period_has_at_most_62_days():
    assert with_period(airline(), date(2027, 3, 1), date(2027, 5, 1)).period.days == 62
    with pytest.raises(InputError, match="63 days"):
        with_period(airline(), date(2027, 3, 1), date(2027, 5, 2))


def test_one_project_can_be_turned_into_another():
    other = project(person("C7"), flight(4, "HUB", "FAR", "8:00", "9:00"))
    assert replace_project(airline(), other).project == other
    assert replace_project(other, airline()).project == airline()


NAMES = {"crew": "id", "airports": "code", "aircraft_types": "code", "flights": "number", "timetable": "number"}
STEPS = st.tuples(st.sampled_from(list(NAMES)), st.integers(0, 9), st.sampled_from([None, "X", "Y", "HUB", "C2"]))


@given(st.lists(STEPS, max_size=6))
def test_any_renames_and_deletions_leave_a_whole_project_and_can_be_undone(steps):
    current, edits = airline(), []
    for table, pick, name in steps:
        rows = list(current.table(table).values())
        if not rows:
            continue
        old = rows[pick % len(rows)]
        try:
            edits.append(change_rows(current, [(old, name and replace(old, **{NAMES[table]: name}))]).edit(""))
        except InputError:
            continue
        edits[-1].apply_to(current)
        Checker(current).totals()
        legs = [leg for line in current.lines.values() for one in line for leg in one.legs]
        assert all(current.flights[leg.flight.key] == leg.flight for leg in legs)
        assert set(current.lines) <= set(current.crew)
    for edit in reversed(edits):
        edit.inverse().apply_to(current)
    assert current == airline()
