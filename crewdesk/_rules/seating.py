"""The rules between the people on one flight (the paper's 11)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from crewdesk._model.crew import Rank
from crewdesk._model.schedule import Flight, FlightKey, Seat
from crewdesk._rules.findings import Violation
from crewdesk._rules.rulebook import Rulebook

Aboard = tuple[str, FlightKey | None]  # Who operates a flight, and what they operate next in that duty.


@dataclass(frozen=True, slots=True)
class Seating:
    seated: tuple[tuple[str, Seat], ...]
    open_seats: tuple[Seat, ...]
    violations: tuple[Violation, ...]
    pilots_part: bool  # Its pilots do not all go on to the same leg.


def seat_crew(book: Rulebook, flight: Flight, aboard: Sequence[Aboard]) -> Seating:
    project = book.project
    needs = project.complement(flight)
    free = [Seat.CAPTAIN] * needs.captain + [Seat.FIRST_OFFICER] * needs.first_officer + [Seat.CABIN] * needs.cabin
    # Instructors sit down last, in whichever pilot seat is left.
    members = sorted([project.crew[crew] for crew, _ in aboard], key=lambda one: (len(one.rank.seats), one.id))
    seated, faults = [], []
    for member in members:
        seat = next((seat for seat in member.rank.seats if seat in free), None)
        if seat:
            free.remove(seat)
            seated.append((member.id, seat))
        else:
            faults.append((member, "complement", ""))
        if member.needs_instructor and not any(one.rank is Rank.INSTRUCTOR and one is not member for one in members):
            faults.append((member, "needs_instructor", ""))
        if project.incompatibilities:
            pairs = (one for one in members if (member.id, one.id) in project.incompatibilities)
            faults += [(member, "incompatible", one.name) for one in pairs]

    violations: list[Violation] = []
    for member, rule, other in faults:
        audit = book.audit(member)
        audit.fail(rule, project.period.day_of(flight.departure), flight=flight.number, other=other)
        violations += audit.violations
    onward = {following for crew, following in aboard if project.crew[crew].rank is not Rank.CABIN}
    return Seating(tuple(seated), tuple(free), tuple(violations), len(onward) > 1)
