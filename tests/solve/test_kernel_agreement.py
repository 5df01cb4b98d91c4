"""The kernel holds a second form of the rules. It must give the checker's verdict and cost."""

from collections import Counter
from random import Random

from crewdesk._model.roster import Duty, Leg
from crewdesk._rules.rulebook import Rulebook
from crewdesk._solve.kernel.engine import Search
from crewdesk._solve.optimiser.encoding import Encoding
from crewdesk._solve.optimiser.scope import scope_of
from tests.solve.agreement import assert_agreement, wander
from tests.solve.random_projects import random_project


def test_agree_on_the_lines_that_a_search_passes_through():
    broken = Counter()
    for seed in range(40):
        broken += wander(random_project(Random(seed)), seed)
    assert broken.keys() >= {
        "min_rest", "one_duty_per_day", "max_days_away", "max_days_without_day_off", "min_days_off",
        "max_flight_time_per_month", "max_flight_time_per_quarter", "max_work_per_week", "max_work_per_month",
        "end_at_base", "needs_instructor", "incompatible", "placed_day_off",
    }  # fmt: skip


def random_duty(random, flights, place):
    legs = [random.choice([flight for flight in flights if flight.origin == place] or flights)]
    while random.random() < 0.8:
        last = legs[-1]
        onward = [one for one in flights if one.origin == last.destination and 0 <= one.departure - last.arrival < 420]
        if not onward:
            break
        legs.append(random.choice(onward))
    return Duty(tuple(Leg(flight, random.random() < 0.85) for flight in legs))


def test_agree_on_single_duties_which_no_search_would_make():
    broken = set()
    for seed in range(120):
        random = Random(seed)
        project = random_project(random)
        flights = list(project.flights.values())
        project.lines = {
            crew: (random_duty(random, flights, member.starts_at),) for crew, member in project.crew.items()
        }
        book = Rulebook(project)
        encoding = Encoding(book, scope_of(book))
        search = Search(encoding.problem, seed)
        search.load(encoding.encode_lines(project.lines))
        broken |= assert_agreement(encoding, search)
    assert broken >= {
        "min_connection", "min_connection_aircraft_change", "max_connection", "max_aircraft_changes", "max_duty",
        "max_duty_international", "max_flight_time_per_duty", "max_landings", "max_landings_international",
        "qualification", "complement",
    }  # fmt: skip
