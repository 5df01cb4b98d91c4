"""Checks and costs one person's line at a time."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from operator import attrgetter

from crewdesk._model.crew import CrewMember, Rank, Request
from crewdesk._model.project import Project
from crewdesk._model.roster import Duty, Line
from crewdesk._rules.blocks import Block
from crewdesk._rules.calendars import check_days_off, check_totals
from crewdesk._rules.costs import is_clear, is_granted, line_costs
from crewdesk._rules.duty_rules import check_duty, measure_duty
from crewdesk._rules.findings import Audit, Usage, Violation
from crewdesk._rules.frame import Frame, frame_of
from crewdesk._rules.gaps import Gaps, GapWalk
from crewdesk._rules.limits import Limits, limits_of

_MOST_CACHED_BLOCKS = 100_000
_START = attrgetter("start")


@dataclass(frozen=True, slots=True)
class LineReport:
    """One person's month. Rules between people are the `Checker`'s."""

    crew: str
    line: Line
    blocks: list[Block]  # Duties and activities, in order.
    gaps: Gaps
    violations: list[Violation]
    costs: dict[str, float]
    cost: float
    credit: int
    granted: list[Request]
    has_leave: bool
    usage: list[Usage]  # Empty unless asked for.


class Rulebook:
    """Valid while the project's data, apart from its lines, stays the same."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._limits: dict[tuple[bool, str], Limits] = {}
        self._frames: dict[str, Frame] = {}
        self._blocks: dict[tuple[str, Duty], Block] = {}

    def limits(self, member: CrewMember, aircraft_type: str = "") -> Limits:
        cabin = member.rank is Rank.CABIN
        limits = self._limits.get((cabin, aircraft_type))
        if limits is None:
            aircraft = self.project.aircraft_types.get(aircraft_type)
            limits = limits_of(self.project.settings.rules, cabin=cabin, aircraft=aircraft)
            self._limits[cabin, aircraft_type] = limits
        return limits

    def lowest(self, member: CrewMember, rule: str, aircraft_types: Iterable[str]) -> int | None:
        """The limit for someone who flies all these types."""
        limits = [getattr(self.limits(member, code), rule) for code in aircraft_types or ("",)]
        return min([limit for limit in limits if limit is not None], default=None)

    def is_on(self, member: CrewMember, rule: str) -> bool:
        return self.lowest(member, rule, ["", *self.project.aircraft_types]) is not None

    def audit(self, member: CrewMember, *, metering: bool = False) -> Audit:
        sources = self.project.settings.rules.notes.get("sources", {})
        return Audit(member, self.project.period, sources, metering=metering)

    def frame(self, crew: str) -> Frame:
        if crew not in self._frames:
            self._frames[crew] = frame_of(self, self.project.crew[crew])
        return self._frames[crew]

    def forget(self, crew: str) -> None:
        """Call when the person's activities, requests, pins or history change."""
        self._frames.pop(crew, None)

    def block(self, crew: str, duty: Duty) -> Block:
        """`duty` measured and checked for this person."""
        block = self._blocks.get((crew, duty))
        if block is None:
            if len(self._blocks) > _MOST_CACHED_BLOCKS:
                self._blocks.clear()
            member = self.project.crew[crew]
            block, audit = measure_duty(self.project, self.limits(member), duty), self.audit(member)
            check_duty(self, audit, block, duty)
            block.violations = tuple(audit.violations)
            self._blocks[crew, duty] = block
        return block

    def check_line(self, crew: str, line: Line, *, metering: bool = False) -> LineReport:
        frame = self.frame(crew)
        member, period = frame.member, self.project.period
        audit = self.audit(member, metering=metering)
        blocks = [self.block(crew, duty) for duty in line]
        for block, duty in zip(blocks, line, strict=True):
            if metering:
                check_duty(self, audit, block, duty)
            else:
                audit.violations += block.violations
        blocks += frame.activities
        blocks.sort(key=_START)

        walk = GapWalk(audit, frame.limits, frame.opening)
        gaps = walk.follow(blocks)
        walk.close()
        self._check_next_work(audit, frame, blocks)
        check_days_off(audit, frame.quotas, gaps)
        check_totals(self, audit, frame.totals, blocks)
        busy_until = frame.past[-1].end if frame.past and not frame.past[-1].is_leave else None
        for day in frame.placed_days_off:
            if not is_clear(period, member, blocks, day, busy_until):
                audit.fail("placed_day_off", day)

        credit = sum([block.credit for block in blocks if not block.is_leave])
        granted = [request for request in frame.requests if is_granted(period, member, blocks, request, busy_until)]
        costs = line_costs(self.project, member, blocks, gaps, credit, len(granted))
        return LineReport(
            crew, line, blocks, gaps, audit.violations, costs, sum(costs.values()), credit, granted,
            bool(gaps.leave_days), list(audit.usage.values()),
        )  # fmt: skip

    def _check_next_work(self, audit: Audit, frame: Frame, blocks: list[Block]) -> None:
        if frame.next_work is not None and blocks and blocks[-1].duty:
            last, day = blocks[-1], self.project.period.true_day_of(frame.next_work)
            audit.at_least("min_rest", frame.next_work - last.end, last.rest, day, earlier=last.day)
