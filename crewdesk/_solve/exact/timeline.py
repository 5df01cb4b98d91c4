"""One person's month as a path through duties, activities and days off (the paper's rules 1, 5, 7 and 12).

After a block the person is at a `_Stop`. From there the path takes a day off, which leads to another stop, or joins
the queue for the blocks that start at that airport, or ends. It never claims more days off than the gaps hold.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from crewdesk._model.clock import DAY
from crewdesk._rules.blocks import Block
from crewdesk._rules.frame import Frame
from crewdesk._rules.rulebook import Rulebook
from crewdesk._solve.exact.program import Program

_END = "end"


class _Stop(NamedTuple):
    place: str
    last_day: int  # Of the block or the day off before it.
    free_from: float  # Leave can start now.
    rested_from: int  # A day off can.
    ready_from: float  # Work can.
    after_day_off: bool = False
    days_off_owed: int = 0


class Timeline:
    """`chosen` pairs each block with the variable that says whether the person has it."""

    def __init__(self, program: Program, book: Rulebook, frame: Frame, chosen: Sequence[tuple[Block, int]]) -> None:
        self._program, self._frame = program, frame
        self._project, self._period, self._base = book.project, book.project.period, frame.member.base
        self._flows: dict[Hashable, list[tuple[int, float]]] = defaultdict(list)  # Out of each node, less into it.
        self.days_off: dict[int, list[int]] = defaultdict(list)  # By day: the arcs that make it a day off.
        self._leaves = [block for block, _ in chosen if block.is_leave]
        starts: dict[str, set[int]] = defaultdict(set)
        for block, _ in chosen:
            starts[block.origin].add(block.start)
        self._queues = {place: sorted(instants) for place, instants in starts.items()}
        for place, queue in self._queues.items():
            for earlier, later in pairwise(queue):
                self._arc((place, earlier), (place, later))

        opening = self._opening()
        stops = {opening: None}
        for block, variable in chosen:
            rested = block.end + block.rest
            stop = _Stop(block.destination, block.last_day, block.end, rested, rested)
            stops[stop] = None
            self._flows[block.origin, block.start].append((variable, 1))
            self._flows[stop].append((variable, -1))
            program.add_cost(variable, self._hotel(block.origin) * block.day)
        self._go_on_from(list(stops))
        for node, terms in self._flows.items():
            if node != _END:
                program.require_equal(terms, node == opening)

    def _opening(self) -> _Stop:
        at = self._frame.opening
        free, ready = (-inf, -inf) if at.free_from is None else (at.free_from, at.rested_from)
        owed = at.days_off_owed if at.place == self._base else 0
        stop = _Stop(at.place, at.last_day, free, at.rested_from, ready, days_off_owed=owed)
        self._flows.setdefault(stop, [])
        return stop

    def _go_on_from(self, waiting: list[_Stop]) -> None:
        seen = set(waiting)
        while waiting:
            stop = waiting.pop()
            self._to_next_block(stop)
            self._to_end(stop)
            day = stop.last_day + 1
            if stop.place == self._base and day < self._period.days:
                over = stop.rested_from + DAY
                ready = max(over, self._opens(day + 1))
                following = _Stop(stop.place, day, ready, over, ready, True, max(stop.days_off_owed - 1, 0))
                self.days_off[day].append(self._arc(stop, following))
                if following not in seen:
                    seen.add(following)
                    waiting.append(following)

    def _to_next_block(self, stop: _Stop) -> None:
        # Hotel nights are the next block's day, charged on that block, less this one's. Within one day it is one night.
        hotel = self._hotel(stop.place)
        refund, another_day = -hotel * max(stop.last_day, 0), self._opens(stop.last_day + 1)
        for leave in self._leaves:
            early = leave.start < max(stop.ready_from, another_day) or stop.days_off_owed
            if leave.origin == stop.place and leave.start >= stop.free_from and early:
                self._arc(stop, (leave.origin, leave.start), refund + hotel * (leave.day == stop.last_day))
        if not stop.days_off_owed:
            self._join_queue(stop, max(stop.ready_from, another_day), refund)
            if stop.ready_from < another_day and not self._frame.limits.one_duty_per_day:
                self._join_queue(stop, stop.ready_from, refund + hotel)

    def _to_end(self, stop: _Stop) -> None:
        next_activity = self._frame.next_activity
        if stop.days_off_owed or (
            stop.after_day_off and next_activity is not None and stop.rested_from > next_activity
        ):
            return
        if stop.place == self._base or not self._frame.limits.end_at_base:
            self._arc(stop, _END, self._hotel(stop.place) * (self._period.days - max(stop.last_day, 0)))

    def _join_queue(self, stop: _Stop, instant: float, cost: float) -> None:
        queue = self._queues.get(stop.place, [])
        index = bisect_left(queue, instant)
        if index < len(queue):
            self._arc(stop, (stop.place, queue[index]), cost)

    def _opens(self, day: int) -> float:
        """From when a block's day is `day` or later. Those days are held to the period."""
        return -inf if day <= 0 else inf if day >= self._period.days else self._period.midnight(day)

    def _hotel(self, place: str) -> float:
        return 0.0 if place == self._base else self._project.airports[place].hotel_cost

    def _arc(self, tail: Hashable, head: Hashable, cost: float = 0.0) -> int:
        variable = self._program.variable(cost)
        self._flows[tail].append((variable, 1))
        self._flows[head].append((variable, -1))
        return variable
