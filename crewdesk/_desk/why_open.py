"""One plain sentence on why a seat is open. It claims only what was tried."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from crewdesk._desk.candidates import Offer, Task, verdicts
from crewdesk._desk.moves import name_of
from crewdesk._model.crew import CrewMember
from crewdesk._model.labels import label
from crewdesk._model.schedule import Flight
from crewdesk._model.text import tr
from crewdesk._rules.checker import Checker
from crewdesk._rules.duty_rules import missing_qualifications

_MOST_REASONS = 3


def why_open(checker: Checker, task: Task) -> str:
    return next(sentence for sentence in seek_why_open(checker, task) if sentence)


def seek_why_open(checker: Checker, task: Task) -> Iterator[str]:
    """The same in short steps, for a window that must stay alive: empty strings, and then the sentence."""
    project = checker.project
    people = [member for member in project.crew.values() if task.seat in member.rank.seats]
    reasons: Counter[str] = Counter()
    dear = None
    for verdict in verdicts(checker, task):
        if isinstance(verdict, Offer):
            if verdict.cost_change <= 0:
                yield _could_take(checker, verdict)
                return
            dear = verdict
        elif verdict.eligible:
            reasons[verdict.title] += 1
        yield ""
    flights = [flight for duty in task.duties for flight in duty.operated]
    if dear:
        name = name_of(checker, dear.crew)
        yield tr("{name} could take it, but that costs more than the price set on an open seat.", name=name)
    elif not people:
        yield tr("Nobody in the crew has the rank for this seat ({seat}).", seat=label(task.seat))
    else:
        yield (
            _unqualified(checker, people, flights)
            or _unflyable(checker, people, task)
            or _out_of_reach(checker, people, flights[0])
            or _tally(reasons)
        )


def _could_take(checker: Checker, offer: Offer) -> str:
    name = name_of(checker, offer.crew)
    if len(offer.edit.changes) > 1:
        return tr("It has not been assigned yet: {name} could take it by handing over another duty.", name=name)
    if offer.added_deadheads > 0:
        return tr("It has not been assigned yet: {name} could take it by deadheading.", name=name)
    return tr("It has not been assigned yet: {name} could take it.", name=name)


def _unqualified(checker: Checker, people: list[CrewMember], flights: list[Flight]) -> str:
    for flight in flights:
        lacking = [missing_qualifications(checker.project, member, flight) for member in people]
        if all(lacking):
            codes = ", ".join(sorted(set.intersection(*lacking) or set.union(*lacking)))
            return tr(
                "Nobody of this rank is qualified for {flight} that day: it needs {qualifications}.",
                flight=flight.number, qualifications=codes,
            )  # fmt: skip
    return ""


def _unflyable(checker: Checker, people: list[CrewMember], task: Task) -> str:
    for duty in task.duties:
        broken = [{found.title for found in checker.book.block(member.id, duty).violations} for member in people]
        if rules := set.intersection(*broken):
            return tr("As a duty by itself it breaks the rule “{rule}”, whoever flies it.", rule=min(rules))
    return ""


def _out_of_reach(checker: Checker, people: list[CrewMember], flight: Flight) -> str:
    reached = {member.starts_at: 0 for member in people}  # When someone can first be at each airport.
    if flight.origin in reached:
        return ""
    for other in sorted(checker.project.flights.values(), key=lambda other: other.departure):
        if reached.get(other.origin, other.arrival) <= other.departure and other.arrival <= flight.departure:
            if other.destination == flight.origin:
                return ""
            reached[other.destination] = min(other.arrival, reached.get(other.destination, other.arrival))
    return tr("No flight brings anyone of this rank to {airport} before {flight} leaves.",
              airport=flight.origin, flight=flight.number)  # fmt: skip


def _tally(reasons: Counter[str]) -> str:
    common = reasons.most_common(_MOST_REASONS + (len(reasons) == _MOST_REASONS + 1))
    if others := reasons.total() - sum(count for _, count in common):
        common.append((tr("Other reasons"), others))
    listed = ", ".join(f"{title} ({count})" for title, count in common)
    return tr("As the roster stands, something stops everyone of this rank: {reasons}.", reasons=listed)
