"""Figure 2: the constructive heuristic. Step numbers are the paper's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter

from crewdesk._model.project import Project
from crewdesk._model.roster import Duty
from crewdesk._model.text import tr_count
from crewdesk._solve.contract import Outcome, ShouldStop
from crewdesk._solve.paper.clarke_wright import clarke_wright
from crewdesk._solve.paper.days_off import DayOff, day_off_after, enumerate_days_off
from crewdesk._solve.paper.draft import Draft
from crewdesk._solve.paper.expert_rules import RANKS, assign_crew
from crewdesk._solve.paper.fitting import Reach, fit, fly_home
from crewdesk._solve.paper.fixed_data import lay_fixed_data
from crewdesk._solve.paper.groups import Group, Standing, group_of, standing_of
from crewdesk._solve.paper.routes import Network

_DUTIES_TRIED = 4  # For one person of the second or third group.


def construct(project: Project, should_stop: ShouldStop | None = None) -> Outcome:
    """A legal roster, with seats open where it must. Raises SolveError if the fixed data allows none."""
    should_stop = should_stop or (lambda: False)
    draft = Draft(project)
    network = Network(draft)
    lay_fixed_data(network)
    duties = clarke_wright(draft.book, seats_of=draft.seats_of, should_stop=should_stop)  # Step 4, for all days.
    network.open_up(duties)
    for member in draft.members:
        if member.starts_at != member.base:
            fly_home(network, member)

    by_day = defaultdict(list)
    for duty in duties if draft.members else ():
        by_day[project.period.day_of(duty.departure - draft.book.limits(draft.members[0]).report)].append(duty)
    days_off: dict[str, DayOff] = {}
    for day in range(project.period.days):  # Step 3
        if not should_stop():
            _Day(network, day, by_day[day], days_off).plan(should_stop)
    return Outcome(draft.lines, len(duties), notes=_notes(draft))


class _Day:
    """One turn of the loop. `days_off` holds each person's latest day off, from day to day."""

    def __init__(self, network: Network, day: int, duties: list[Duty], days_off: dict[str, DayOff]) -> None:
        self._network, self._draft, self._day, self._duties, self._days_off = (
            network,
            network.draft,
            day,
            duties,
            days_off,
        )
        self._everyone = [standing_of(self._draft, member, day) for member in self._draft.members]
        for standing in self._everyone:
            standing.day_off = days_off.get(standing.member.id)
        bases = {member.base for member in self._draft.members}
        self._on_offer = enumerate_days_off((one.last for one in self._everyone if one.last), bases)  # Step 5

    def plan(self, should_stop: ShouldStop) -> None:
        groups: dict[Group, list[Standing]] = defaultdict(list)
        for standing in sorted(self._everyone, key=attrgetter("credit")):  # Step 6
            groups[group_of(self._draft, standing, self._day)].append(standing)

        # Steps 8, 12 and 17 never fail here: whoever gets no duty keeps the way home that their line already holds.
        self._assign_days_off(groups[Group.OFF_TODAY])  # Step 7
        waiting = [one for one in groups[Group.OFF_BY_TOMORROW] if not self._assign_duty(one, one.member.base)]  # 10
        waiting += [one for one in groups[Group.DUE_ELSEWHERE] if not self._assign_duty(one, one.due_at)]  # Step 15

        free = groups[Group.FREE] + waiting
        pool = {rank: [one for one in free if one.member.rank is rank] for rank in RANKS}
        for duty in self._duties:  # Steps 20 to 22
            if should_stop():
                return
            for standing in assign_crew(self._network, duty, pool):
                self._catch_up(standing)
            self._draft.settle()
        self._assign_days_off(free)  # Steps 11, 16 and 23. Whoever is left has a free day (step 24).

    def _assign_duty(self, standing: Standing, destination: str) -> bool:
        """Give the person first choice among the duties that end where they must be."""
        if standing.works_on(self._day):
            return False
        member = standing.member
        suitable = [
            duty
            for duty in self._duties
            if (duty.origin, duty.destination) == (standing.place, destination)
            and self._draft.can_operate(member, duty)
        ]
        return any(fit(self._network, member, duty, Reach.FLOWN) for duty in suitable[:_DUTIES_TRIED])

    def _assign_days_off(self, people: Iterable[Standing]) -> None:
        for standing in people:
            member, last = standing.member, standing.last
            if last and standing.place == member.base and not standing.works_on(self._day):
                day_off = day_off_after(last)
                if day_off in self._on_offer:
                    self._days_off[member.id] = day_off

    def _catch_up(self, standing: Standing) -> None:
        now = standing_of(self._draft, standing.member, self._day)
        standing.last, standing.place, standing.credit = now.last, now.place, now.credit


def _notes(draft: Draft) -> tuple[str, ...]:
    if not draft.open_seats:
        return ()
    return (
        tr_count(
            draft.open_seats,
            "{count} seat is left open: the heuristic found nobody who could legally reach it, fly it and get home.",
            "{count} seats are left open: the heuristic found nobody who could legally reach them, fly them and get home.",
        ),
    )
