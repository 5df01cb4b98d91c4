"""Figure 3: the crew of one duty, chosen by three expert rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import islice
from operator import attrgetter

from crewdesk._model.crew import Rank
from crewdesk._model.roster import Duty
from crewdesk._solve.paper.fitting import Reach, fit
from crewdesk._solve.paper.groups import Standing
from crewdesk._solve.paper.routes import Network

# H, the most restricted first: an instructor can take whichever pilot seat is left.
RANKS = (Rank.FIRST_OFFICER, Rank.CAPTAIN, Rank.INSTRUCTOR, Rank.CABIN)
_PEOPLE_TRIED = 8  # For one seat. It keeps the work linear in the size of the airline.


def preferred(destination: str, best: Standing, other: Standing) -> Standing:
    """Steps 39 to 48. On a tie `best` stays, who came first and so has no more credit."""
    best_gets_home, other_gets_home = destination == best.member.base, destination == other.member.base
    if best_gets_home and other_gets_home:  # Rule 1: bring home whoever has gone longest without a day off.
        return other if other.days_worked > best.days_worked else best
    if not best_gets_home and not other_gets_home:  # Rule 2: send away whoever had a day off last.
        return other if other.days_worked < best.days_worked else best
    return other if other_gets_home else best  # Rule 3: prefer the one whom the duty takes home.


def assign_crew(network: Network, duty: Duty, pool: Mapping[Rank, Sequence[Standing]]) -> list[Standing]:
    """Fill the seats of `duty` from `pool`, with deadheads only where nobody can do without. Returns who got one."""
    assigned: list[Standing] = []
    for reach in Reach:
        for rank in RANKS:  # Step 32
            while chosen := _assign_one(network, duty, pool, rank, reach):  # Step 34
                assigned += chosen
    return assigned


def _assign_one(
    network: Network, duty: Duty, pool: Mapping[Rank, Sequence[Standing]], rank: Rank, reach: Reach
) -> list[Standing]:
    draft, first = network.draft, duty.legs[0].flight
    if not draft.has_seat_for(rank, first):
        return []
    for standing in islice(_in_order(duty, _compatible(network, duty, pool[rank], reach)), _PEOPLE_TRIED):
        member, mark = standing.member, draft.mark()
        escort = []
        if not draft.is_supervised(member, first) and rank is not Rank.INSTRUCTOR:
            escort = _assign_one(network, duty, pool, Rank.INSTRUCTOR, reach)
        if fit(network, member, duty, reach):  # Step 54
            return [*escort, standing]
        draft.undo_to(mark)
        standing.refusals += 1
    return []


def _compatible(network: Network, duty: Duty, people: Sequence[Standing], reach: Reach) -> list[Standing]:
    """Step 35: K_dh, by least credit. The rulebook has the last word when one of them is chosen."""
    draft, origin, fetched = network.draft, duty.origin, reach is Reach.FETCHED
    aboard = {one.id for one in draft.aboard[duty.legs[0].flight.key]}
    ready = [
        one
        for one in people
        if (one.place != origin) == fetched
        and one.member.id not in aboard
        and not (block := draft.measure(one.member, duty)).violations
        and (
            not one.last
            or one.last.end + one.last.rest <= block.start
            or network.may_join(one.member, one.last.duty, duty)
        )
    ]
    return sorted(ready, key=attrgetter("credit"))


def _in_order(duty: Duty, people: list[Standing]) -> Iterator[Standing]:
    """Steps 36 to 52, again and again. Last come those who would lose a day off, or were refused twice today."""
    tiers: dict[tuple[bool, bool], list[Standing]] = {}
    for one in people:
        tiers.setdefault((one.refusals > 1, bool(one.day_off and one.day_off.end > duty.departure)), []).append(one)
    for _, tier in sorted(tiers.items()):
        while tier:
            best = reduce(partial(preferred, duty.destination), tier)
            tier[:] = [one for one in tier if one is not best]
            yield best
