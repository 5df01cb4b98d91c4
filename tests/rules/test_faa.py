"""14 CFR 117, 135.265 and the cabin rules: their boundary examples and the rest, on both sides of each limit."""

from datetime import date

import pytest

from crewdesk._model.history import History, LoggedHours
from crewdesk._model.schedule import Airport
from tests.builders import person
from tests.rules.cases import CABIN, activity, assert_edge, broken, fly, joined, work

FEBRUARY = date(2027, 2, 1)


def edge_117(rule, inside, outside, *others, **details):
    return assert_edge("faa-117", rule, inside, outside, *others, **details)


def edge_135(rule, inside, outside, *others, **details):
    return assert_edge("faa-135", rule, inside, outside, *others, **details)


def test_example_1_table_b():
    assert edge_117("max_flight_duty", fly(0, "7:00", "20:00", 4), fly(0, "7:00", "20:01", 4)).source == "14 CFR 117.13"
    edge_117("max_flight_duty", fly(0, "6:59", "18:59", 4), fly(0, "6:59", "19:00", 4))
    edge_117("max_flight_duty", fly(0, "7:00", "18:30", 9), fly(0, "7:00", "18:31", 9))


def test_example_2_table_a():
    rule, nine_hours = "max_flight_time_by_report", fly(0, "5:00", "15:00", flying="9:00")
    edge_117(rule, nine_hours, fly(0, "4:59", "15:00", flying="9:00"))
    edge_117(rule, nine_hours, fly(0, "5:00", "15:00", flying="9:01"))


def test_example_3_deadheads_before_and_after():
    day = joined(fly(0, "7:00", "20:00", 5, ride={0}, flying="9:00"), fly(0, "20:00", "21:45", 1, ride={0}))
    assert not broken("faa-117", day)
    edge_117("min_rest", work(1, "8:15", "12:00"), work(1, "8:14", "12:00"), day)


def test_example_4_short_call():
    standby = activity("standby", 0, "6:00", "20:00")
    assert not broken("faa-117", standby, fly(0, "12:00", "22:00", flying="6:00"))
    assert broken("faa-117", standby, fly(0, "12:00", "22:01", flying="6:00")) == {"max_standby_and_flight_duty"}
    edge_117("max_standby", standby, activity("standby", 0, "6:00", "20:01"))


def test_short_call_is_also_held_to_table_b_plus_four_hours():
    standby = activity("standby", 0, "12:00", "24:00")
    edge_117("max_flight_duty", fly(0, "18:00", "25:00", 6), fly(0, "18:00", "25:01", 6), standby)
    assert not broken("faa-117", standby, fly(0, "18:00", "25:01", 6), standby_sets_row=True)


def test_airport_standby_is_flight_duty():
    standby = activity("airport_standby", 0, "5:00", "11:00")
    edge_117("max_flight_duty", fly(0, "10:00", "17:00"), fly(0, "10:00", "17:01"), standby)
    edge_117("max_flight_duty", *(activity("airport_standby", 0, "5:00", end) for end in ("17:00", "17:01")))


def test_example_5_thirty_hours_in_the_168_before():
    days = [work(day, "6:00", "10:00") for day in range(6, 12)] + [work(4, "18:00", "24:00")]
    edge_117("recovery_in_168_hours", work(12, "0:00", "4:00"), work(12, "0:01", "4:00"), *days)
    assert not broken("faa-117", *days, activity("training", 12, "9:00", "17:00"))
    seven = [work(day, "6:00", "10:00") for day in range(7, 10)] + [work(day, "18:00", "24:00") for day in range(2, 5)]
    edge_117("recovery_in_168_hours", work(6, "6:00", "10:00"), work(6, "5:59", "10:00"), *seven)


def test_example_6_sixty_hours_in_168():
    days = [fly(day, "7:00", "17:00") for day in range(5)]
    edge_117("max_flight_duty_in_7_days", fly(5, "7:00", "17:00"), fly(5, "7:00", "17:01"), *days)


def test_example_7_three_nights_in_a_row():
    days = [work(day, "5:59", "10:00") for day in range(3)]
    edge_117("max_nights_in_a_row", work(3, "6:00", "10:00"), work(3, "5:59", "10:00"), *days)
    edge_117("max_nights_in_a_row", fly(2, "22:00", "26:00"), fly(2, "22:00", "26:01"), *days)


def test_five_nights_if_each_has_a_break():
    def night(day, lands="23:30"):
        return joined(fly(day, "22:00", lands, 1), fly(day, "25:30", "28:00", 1))

    nights = [night(day) for day in range(6)]
    edge_117("max_nights_with_breaks", nights[:5], nights)
    edge_117("max_nights_in_a_row", nights[0], night(0, "23:31"), *nights[1:4])


def test_a_split_duty_at_night_and_none_by_day():
    def split(lands, parked):
        return joined(fly(0, "21:00", lands, 1), fly(0, "27:00", parked, 1))

    edge_117("max_flight_duty", split("24:00", "35:00"), split("24:00", "35:01"))  # No more than 14:00 in all.
    edge_117("max_flight_duty", split("24:01", "33:00"), split("24:01", "33:01"))
    assert "max_flight_duty" in broken("faa-117", joined(fly(0, "6:00", "9:00", 1), fly(0, "15:00", "19:01", 1)))


def test_rest_after_a_deadhead_that_overruns_table_b():
    rides = (fly(0, "7:00", lands, 1, ride={0}) for lands in ("21:00", "21:01"))
    assert edge_117("min_rest", *rides, work(1, "8:00", "12:00")).source == "14 CFR 117.25(g)"


def test_flying_for_others_counts_in_365_days():
    def logged(day):
        return LoggedHours("C1", day, day, flight_time=999 * 60, elsewhere=True)

    trip = work(9, "8:00", "12:00", flying="1:01")
    edge_117("max_flight_time_in_365_days", logged(date(2026, 3, 10)), logged(date(2026, 3, 11)), trip)


def test_another_theater_is_flagged():
    places = (
        Airport("ORD", "America/Chicago"),
        Airport("SEA", "America/Los_Angeles"),
        Airport("ANC", "America/Anchorage"),
    )
    sides = (work(0, "14:00", "22:00", 1, origin="ORD", to=place) for place in ("SEA", "ANC"))
    assert edge_117("max_longitude", *sides, *places, person(base="ORD")).value == 62
    invented = Airport("HUB", "UTC"), Airport("AAA", "Etc/GMT+3"), Airport("BBB", "Etc/GMT+4")
    edge_117("max_longitude", *(work(0, "8:00", "16:00", to=place) for place in ("AAA", "BBB")), *invented)


EVENING = work(0, "18:00", "22:00", flying="1:00")
NO_REDUCTION = [
    {"flying": flying, "rest": rest, "reduced": rest, "compensating": rest}
    for flying, rest in (("0:00", "9:00"), ("8:00", "10:00"), ("9:00", "11:00"))
]


def test_example_8_the_rest_in_the_look_back():
    day = fly(1, "7:00", "22:00", flying="6:00")
    assert not broken("faa-135", EVENING, day)
    assert broken("faa-135", EVENING, fly(1, "7:00", "22:01", flying="6:00")) == {"look_back_rest"}
    sides = (fly(1, "7:00", "22:00", 1, flying=flying) for flying in ("7:59", "8:00"))
    late = [joined(fly(1, "7:00", "8:00", 1, ride={0}), side) for side in sides]
    edge_135("look_back_rest", *late, EVENING, look_back_rest=NO_REDUCTION)


def test_only_the_part_of_a_rest_inside_the_look_back_counts_unless_read_otherwise():
    long_day = fly(3, "6:00", "21:01", flying="5:00")
    assert broken("faa-135", long_day) == {"look_back_rest"}
    assert not broken("faa-135", long_day, look_back_counts_whole_rest=True)


def test_example_9_a_reduced_rest_is_made_up_for():
    before = work(0, "14:00", "23:00", flying="2:00")

    def then(release, report):
        return [work(1, "7:00", release, flying="2:00"), work(2, report, "14:00", flying="1:00")]

    assert not broken("faa-135", before, *then("23:00", "9:00"))
    assert "compensating_rest" in broken("faa-135", before, *then("23:01", "9:01"))
    assert broken("faa-135", before, *then("23:00", "8:59")) == {"compensating_rest"}
    edge_135("min_rest", work(1, "7:00", "12:00"), work(1, "6:59", "12:00"), before)


def test_a_compensating_rest_is_owed_into_the_next_month():
    history = History(
        "C1", FEBRUARY, (work(-2, "14:00", "23:00", flying="2:00"), work(-1, "7:00", "22:00", flying="2:00"))
    )
    edge_135("compensating_rest", work(0, "8:00", "12:00"), work(0, "7:59", "12:00"), history)


def test_example_10_an_attendants_rest():
    day = work(0, "6:00", "20:00")
    found = edge_117("min_rest", work(1, "6:00", "12:00"), work(1, "5:59", "12:00"), day, CABIN)
    assert found.source == "14 CFR 121.467(b)"
    assert not broken("faa-135", day, work(1, "5:59", "12:00"), CABIN)


@pytest.mark.parametrize("name", ["faa-117", "faa-135"])
def test_attendants_have_a_duty_limit_and_none_on_flight_time(name):
    assert not broken(name, CABIN, work(0, "2:00", "16:00"))
    assert broken(name, CABIN, work(0, "2:00", "16:01")) == {"max_duty"}


@pytest.mark.parametrize("name", ["faa-117", "faa-135"])
def test_24_hours_free_in_any_7_dates(name):
    days = [work(day, "8:00", "12:00") for day in range(2, 7)]
    assert_edge(name, "recovery_in_7_days", work(7, "8:00", "24:00"), work(7, "8:00", "24:01"), *days, CABIN)


def test_flight_time_under_part_135():
    days = [work(day, "8:00", "16:00", flying="6:00") for day in (0, 1, 2, 4, 5)]
    edge_135("max_flight_time_in_7_days", *(work(6, "8:00", "16:00", flying=time) for time in ("4:00", "4:01")), *days)
    edge_135("max_flight_time_per_duty", *(work(6, "8:00", "18:00", flying=time) for time in ("8:00", "8:01")))


def test_seven_days_can_be_read_as_any_168_hours():
    days = [work(day, "0:00", "4:00") for day in range(5)]
    sides = work(4, "20:00", "24:00"), work(4, "20:00", "24:01")
    edge_135("max_between_recovery_rests", *sides, *days, max_between_recovery_rests="120:00")
