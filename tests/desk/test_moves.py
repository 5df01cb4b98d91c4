from datetime import date

import pytest

from crewdesk._desk import days, legs, moves
from crewdesk._desk.open_lane import open_duties
from crewdesk._model.clock import Period, to_local
from crewdesk._model.crew import Activity, ActivityKind
from crewdesk._model.errors import InputError
from crewdesk._model.roster import Leg
from crewdesk._model.schedule import Complement, Seat
from crewdesk._rules.checker import Checker
from tests.builders import at, duty, flight, person, project
from tests.desk.airline import apply, broken, desk, evening, flights, homeward, morning, outward


def test_a_move_to_a_free_day_gives_and_to_a_busy_day_swaps():
    checker = desk(A=[morning(0), morning(1)], B=[evening(1)])
    assert moves.move(checker, "A", 0, 0, "B").lines == {"A": (morning(1),), "B": (morning(0), evening(1))}
    swap = moves.move(checker, "A", 1, 1, "B")
    assert swap.lines == {"A": (morning(0), evening(1)), "B": (morning(1),)}
    assert swap.label == "Swap duties of Invented A and Invented B"


def test_a_range_moves_whole():
    checker = desk(A=[morning(0), morning(1), morning(3)])
    edit = moves.move(checker, "A", 0, 2, "B")
    assert edit.lines["B"] == (morning(0), morning(1))
    assert edit.label == "Move 2 duties to Invented B"


def test_moves_that_mean_nothing_are_refused():
    checker = desk(A=[morning(0)])
    with pytest.raises(InputError, match="another person"):
        moves.move(checker, "A", 0, 0, "A")
    with pytest.raises(InputError, match="Neither"):
        moves.move(checker, "A", 4, 4, "B")
    with pytest.raises(InputError, match="no duty"):
        moves.unassign(checker, "B", 0, 0)


@pytest.mark.parametrize(
    ("day", "trip"), [(0, (0, 0)), (1, (1, 3)), (2, (1, 3)), (3, (1, 3)), (4, (4, 4)), (9, (9, 9))]
)
def test_a_trip_runs_from_base_to_base(day, trip):
    checker = desk(A=[morning(0), outward(1), homeward(3), morning(4)])
    assert moves.trip_around(checker, "A", day) == trip


def test_a_duty_goes_to_the_open_lane_and_back_in_one_piece():
    checker = desk(A=[morning(2)])
    apply(checker, moves.unassign(checker, "A", 2, 2))
    [opened] = open_duties(checker)
    assert (opened.seat, opened.day, opened.duty) == (Seat.CAPTAIN, 2, morning(2))
    apply(checker, moves.assign(checker, [opened.duty], "B"))
    assert checker.project.lines == {"B": (morning(2),)}
    assert open_duties(checker) == []


def test_an_open_duty_joins_the_days_duty_if_it_fits_and_otherwise_displaces_it():
    noon = duty(flight(0, "HUB", "OUT", "10:00", "11:00"), flight(0, "OUT", "HUB", "11:30", "12:30"))
    checker = desk(*flights(noon, evening(0)), A=[morning(0)])
    assert moves.assign(checker, [noon], "A").lines["A"] == (duty(*morning(0).legs, *noon.legs),)
    assert moves.assign(checker, [evening(0)], "A").lines["A"] == (evening(0),)


def test_the_lane_holds_every_open_seat_once_in_legal_duties_that_end_at_base():
    ends = ("HUB", "OUT")
    shuttle = [flight(0, ends[n % 2], ends[1 - n % 2], f"{6 + n}:00", f"{6 + n}:35") for n in range(16)]
    checker = desk(*shuttle, complement=Complement(captain=1, cabin=2))
    lane = open_duties(checker)
    seats = sorted((key, one.seat) for one in lane for key in one.flights)
    assert seats == sorted((key, seat) for key, some in checker.open_seats.items() for seat in some)
    assert [(len(one.flights), one.duty.destination) for one in lane] == [(8, "HUB")] * 6
    assert not any(checker.book.block("A", one.duty).violations for one in lane)


def test_the_lane_follows_the_aircraft():
    out = flight(0, "HUB", "OUT", "7:00", "8:00", aircraft="X")
    other, back = (
        flight(0, "OUT", "HUB", "8:30", "9:30", aircraft="Y"),
        flight(0, "OUT", "HUB", "9:00", "10:00", aircraft="X"),
    )
    assert [one.duty for one in open_duties(desk(out, other, back))] == [duty(out, back), duty(other)]


def test_the_lane_works_before_there_is_any_crew():
    assert len(open_duties(desk(*flights(morning(0)), people=""))) == 2


def test_split_and_join_undo_each_other():
    checker = desk(A=[morning(0), morning(5)])
    apply(checker, legs.split_duty(checker, "A", morning(0), 1))
    assert [len(one.legs) for one in checker.project.line("A")] == [1, 1, 2]
    apply(checker, legs.join_duties(checker, "A", checker.project.line("A")[0]))
    assert checker.project.line("A") == (morning(0), morning(5))
    with pytest.raises(InputError, match="within a day"):
        legs.join_duties(checker, "A", morning(0))
    with pytest.raises(InputError, match="between two"):
        legs.split_duty(checker, "A", morning(0), 2)


def test_legs_are_removed_offered_added_and_turned_into_deadheads():
    out, back = morning(0).legs
    taxi = flight(0, "OUT", "HUB", "12:00", "13:00", positioning_only=True)
    checker = desk(taxi, *flights(outward(0)), A=[morning(0)])
    apply(checker, legs.remove_leg(checker, "A", morning(0), back))
    assert legs.addable_legs(checker, "A", 0, operated=True) == [back, *outward(0).legs]
    assert [leg.flight for leg in legs.addable_legs(checker, "A", 0, operated=False)][:2] == [back.flight, taxi]
    with pytest.raises(InputError, match="positioning only"):
        legs.add_leg(checker, "A", 0, Leg(taxi))
    with pytest.raises(InputError, match="already on"):
        legs.add_leg(checker, "A", 0, out)
    apply(checker, legs.add_leg(checker, "A", 0, back))
    apply(checker, legs.switch_leg(checker, "A", morning(0), back))
    assert checker.project.line("A") == (duty(out, Leg(back.flight, operated=False)),)


def test_a_day_off_opens_its_duty_moves_and_goes():
    checker = desk(A=[morning(1), morning(4)])
    apply(checker, days.place_days_off(checker, "A", 1, 2))
    assert checker.project.line("A") == (morning(4),)
    apply(checker, days.move_day_off(checker, "A", 2, 4))
    assert (checker.book.frame("A").placed_days_off, checker.project.line("A")) == ([1, 4], ())
    apply(checker, days.remove_days_off(checker, "A", 0, 30))
    assert not checker.project.pins
    with pytest.raises(InputError, match="by hand"):
        days.remove_days_off(checker, "A", 1, 1)


def test_activities_take_the_place_of_duties_but_not_of_each_other():
    checker = desk(A=[evening(1), morning(5)])
    apply(checker, days.place_activity(checker, "A", ActivityKind.TRAINING, 1, 2, credit=60))
    assert [one.start for one in days.activities_in(checker, "A", 0, 9)] == [at(1, "9:00"), at(2, "9:00")]
    assert (checker.project.line("A"), broken(checker)) == ((morning(5),), [])
    with pytest.raises(InputError, match="Training"):
        days.place_activity(checker, "A", ActivityKind.VACATION, 2, 8)
    with pytest.raises(InputError, match="Training"):
        days.place_days_off(checker, "A", 1, 1)
    apply(checker, days.remove_activities(checker, days.activities_in(checker, "A", 0, 9)))
    assert not checker.project.activities


def test_an_activity_keeps_its_clock_time_across_a_clock_change():
    period = Period(date(2027, 3, 1), date(2027, 3, 31), "Europe/Lisbon")
    course = Activity("A", ActivityKind.TRAINING, at(3, "9:00", period), at(3, "17:00", period))
    checker = Checker(project(person("A"), course, period=period))
    [moved] = apply(checker, days.move_activity(checker, course, 29)).project.activities.values()
    assert f"{to_local(moved.start, period.timezone):%d %H:%M}" == "30 09:00"


def test_unpinning_a_cell_of_a_pinned_row_keeps_the_rest_pinned():
    checker = desk()
    apply(checker, days.place_days_off(checker, "A", 9, 9))
    apply(checker, days.pin_cells(checker, "A", 8, 9))
    apply(checker, days.pin_row(checker, "A"))
    apply(checker, days.unpin_cells(checker, "A", 3, 4))
    assert [day for day in range(31) if not days.is_pinned(checker.project, "A", day)] == [3, 4]
    apply(checker, days.unpin_row(checker, "A"))
    assert [day for day in range(31) if days.is_pinned(checker.project, "A", day)] == [9]
