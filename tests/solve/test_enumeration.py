from itertools import combinations
from random import Random

from crewdesk._model.clock import DAY
from crewdesk._model.crew import Rank
from crewdesk._model.roster import Duty, Leg
from crewdesk._model.schedule import AircraftType, Complement
from crewdesk._rules.rulebook import Rulebook
from crewdesk._solve.paper.clarke_wright import clarke_wright
from crewdesk._solve.paper.days_off import DayOff, enumerate_days_off, first_day_off
from crewdesk._solve.paper.depth_first import depth_first
from tests.builders import MARCH, at, duty, flight, person, project
from tests.solve.random_projects import rotations

RULES = {"report": "0:30", "release": "0:30", "min_connection": "0:15", "max_duty": "11:00", "min_rest": "12:00"}
OUT = flight(0, "HUB", "AAA", "8:00", "9:00", aircraft="T1")


def joined(*rows, complement=None, **rules):
    built = project(person(), *rows, rules=RULES | rules, complement=complement)
    return [one.operated for one in clarke_wright(Rulebook(built))]


def test_flights_are_joined_only_for_a_positive_saving():
    close, far = (flight(0, "AAA", "HUB", leaves, "11:00") for leaves in ("9:59", "10:00"))
    assert joined(OUT, close) == [[OUT, close]]
    assert joined(OUT, far) == [[OUT], [far]]


def test_the_largest_saving_goes_first_and_then_the_same_aircraft():
    own = flight(0, "AAA", "HUB", "9:40", "11:00", aircraft="T1", number="Z")
    sooner, as_soon = (flight(0, "AAA", "BBB", leaves, "11:00", aircraft="T2") for leaves in ("9:39", "9:40"))
    assert [OUT, sooner] in joined(OUT, own, sooner)
    assert [OUT, own] in joined(OUT, own, as_soon)


def test_no_join_breaks_a_limit_of_anyone_aboard():
    back = flight(0, "AAA", "HUB", "9:30", "10:30")
    assert len(joined(OUT, back, max_landings=1)) == 2
    cabin, short = person("A1", Rank.CABIN), {"max_duty": "3:00"}
    assert len(joined(OUT, back, cabin, cabin=short)) == 1
    assert len(joined(OUT, back, cabin, cabin=short, complement=Complement(1, 0, 1))) == 2


def test_flights_with_other_seats_or_none_stay_apart():
    bigger = flight(0, "AAA", "HUB", "9:30", "10:30", aircraft_type="BIG")
    taxi = flight(0, "AAA", "BBB", "9:20", "10:30", positioning_only=True)
    assert joined(OUT, bigger, taxi, AircraftType("BIG", complement=Complement(2))) == [[OUT], [bigger]]


def test_days_off_follow_the_rest_at_base_without_repeats():
    home, twin = (flight(0, place, "HUB", "9:30", "10:30") for place in ("AAA", "BBB"))
    book = Rulebook(project(person(), OUT, home, twin, rules=RULES))
    days_off = enumerate_days_off([book.block("C1", duty(one)) for one in (OUT, home, twin)], {"HUB"})
    assert days_off == [DayOff("HUB", at(0, "23:00"))]
    assert first_day_off(days_off, "HUB", at(0, "23:00")).end == at(0, "23:00") + DAY
    assert first_day_off(days_off, "HUB", at(0, "23:01")) is None


def test_depth_first_finds_every_duty_that_can_be_ridden():
    for seed in range(12):
        flights = sorted(rotations(Random(seed), MARCH, [0], tails=3, most_legs=4), key=lambda one: one.departure)
        rules = RULES | {"max_duty": "8:00", "max_aircraft_changes": 1, "max_connection": "3:00", "max_landings": 1}
        built = project(person(), *flights, rules=rules)
        book = Rulebook(built)
        legal = {
            chain
            for size in range(1, 7)
            for chain in combinations(flights, size)
            if not book.block("C1", Duty(tuple(Leg(one, operated=False) for one in chain))).violations
        }
        found = depth_first(built, book.limits(person()), cap=10_000)
        assert (set(found.chains), found.most_legs) == (legal, None)


def test_over_the_cap_depth_first_keeps_the_short_duties_and_says_so():
    shuttle = [flight(0, *("HUB", "AAA")[:: (-1) ** hour], f"{hour}:00", f"{hour}:30") for hour in range(6, 16)]
    built = project(person(), *shuttle, rules=RULES)
    found = depth_first(built, Rulebook(built).limits(person()), cap=40)
    assert (len(found.chains), found.most_legs) == (10 + 25, 2)
