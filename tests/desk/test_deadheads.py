import pytest

from crewdesk._desk import days, moves
from crewdesk._desk.deadheads import mend, with_deadheads
from crewdesk._model.errors import InputError
from crewdesk._model.roster import Leg
from tests.builders import duty, flight
from tests.desk.airline import apply, broken, desk, flights, homeward, morning, outward, ridden


def ride(one):
    return duty(*(Leg(leg.flight, operated=False) for leg in one.legs))


def test_moving_half_a_trip_strands_both_and_deadheads_mend_it():
    checker = desk(A=[outward(1), homeward(2), morning(4)])
    edit = moves.move(checker, "A", 2, 2, "B")
    assert {found.crew for found in checker.try_edit(edit).new_violations} == {"A", "B"}
    apply(checker, with_deadheads(checker, edit))
    assert broken(checker) == []
    assert (ridden(checker, "A"), ridden(checker, "B")) == ([(2, "FAR", "HUB")], [(1, "HUB", "FAR")])


def test_the_way_home_may_take_several_legs_and_positioning_flights():
    bus = flight(1, "FAR", "MID", "16:30", "17:00", positioning_only=True)
    too_tight = flight(1, "MID", "HUB", "17:10", "18:00", positioning_only=True)
    onward = flight(1, "MID", "HUB", "17:30", "18:30", positioning_only=True)
    checker = desk(bus, too_tight, onward, A=[outward(1), morning(3)])
    apply(checker, mend(checker, "A"))
    assert checker.project.line("A")[0] == duty(*outward(1).legs, Leg(bus, False), Leg(onward, False))
    assert broken(checker) == []


def test_a_journey_with_a_night_stop_is_two_duties():
    first, second = flight(2, "FAR", "MID", "9:00", "10:00"), flight(3, "MID", "HUB", "9:00", "10:00")
    checker = desk(first, second, A=[outward(1), morning(5)])
    apply(checker, mend(checker, "A"))
    assert (len(checker.project.line("A")), broken(checker)) == (4, [])


def test_deadheads_that_lead_nowhere_are_dropped():
    checker = desk(A=[ride(outward(1)), homeward(2)])
    assert with_deadheads(checker, moves.unassign(checker, "A", 2, 2)).lines == {"A": ()}


def test_deadheads_far_from_the_change_are_left_alone():
    checker = desk(A=[morning(0), morning(2), ride(morning(6))])
    edit = moves.unassign(checker, "A", 0, 0)
    assert with_deadheads(checker, edit) == edit


def test_a_hole_within_a_duty_is_ridden_over():
    first, last = flight(0, "HUB", "OUT", "7:00", "8:00"), flight(0, "FAR", "HUB", "11:00", "12:00")
    checker = desk(flight(0, "OUT", "FAR", "9:00", "10:00"), A=[duty(first, last)])
    assert (ridden(apply(checker, mend(checker, "A")), "A"), broken(checker)) == ([(0, "OUT", "FAR")], [])


def test_someone_goes_home_rather_than_wait_a_week_in_a_hotel():
    checker = desk(*flights(homeward(2), outward(9)), A=[outward(1), homeward(10)])
    assert ridden(apply(checker, mend(checker, "A")), "A") == [(2, "FAR", "HUB"), (9, "HUB", "FAR")]


def test_no_deadhead_is_added_that_breaks_another_rule():
    late = flight(1, "FAR", "HUB", "23:00", "25:00")
    checker = desk(late, A=[outward(1), morning(2)])
    with pytest.raises(InputError, match="No deadhead gets Invented A there"):
        mend(checker, "A")


def test_an_edit_of_the_calendar_is_mended_too():
    checker = desk(flight(1, "FAR", "HUB", "17:00", "19:00"), A=[outward(1), homeward(2)])
    apply(checker, with_deadheads(checker, days.place_days_off(checker, "A", 2, 2)))
    assert (ridden(checker, "A"), broken(checker), len(checker.project.pins)) == ([(1, "FAR", "HUB")], [], 1)
