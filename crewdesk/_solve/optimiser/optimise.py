"""The course of an `optimise` run: a legal roster at once, then ever longer coolings from the best one."""

from __future__ import annotations

import os
from contextlib import closing
from dataclasses import replace
from time import monotonic

from crewdesk._model.errors import SolveError
from crewdesk._model.project import Project
from crewdesk._model.roster import Lines
from crewdesk._rules.checker import Checker
from crewdesk._rules.rulebook import Rulebook
from crewdesk._solve.contract import OnProgress, Options, Outcome, Progress, ShouldStop
from crewdesk._solve.optimiser.annealer import Annealer
from crewdesk._solve.optimiser.bound import BoundSearch
from crewdesk._solve.optimiser.encoding import Encoding
from crewdesk._solve.optimiser.scope import scope_of
from crewdesk._solve.optimiser.tuning import Tuning, duty_scale
from crewdesk._solve.paper.heuristic import construct

_FIRST_MOVES_PER_SEAT = 400
_LEAST_MOVES = 100_000
_GROWTH = 3  # Each cooling is this much longer than the last.
_WORTH_ANOTHER = 0.004  # With no limit, a cooling must gain this share of the cost to earn a longer one.
_BOUND_SECONDS = 20.0  # With no time limit.
_SECONDS_BETWEEN_REPORTS = 0.1
_SECONDS_BETWEEN_ROSTERS = 1.0


def optimise(project: Project, options: Options, on_progress: OnProgress, should_stop: ShouldStop) -> Outcome:
    return _Run(project, options, on_progress, should_stop).outcome()


class _Run:
    def __init__(self, project: Project, options: Options, on_progress: OnProgress, should_stop: ShouldStop) -> None:
        self._project, self._options = project, options
        self._on_progress, self._should_stop = on_progress, should_stop
        self._started = monotonic()
        self._bound: BoundSearch | None = None
        self._reported = self._shown = self._started
        self._reported_state: object = None
        self._shown_objective = float("inf")

    def outcome(self) -> Outcome:
        project, options, prices = self._project, self._options, self._project.settings.costs
        first, obstacle = self._first_roster()
        totals = Checker(project.with_lines(first.lines)).totals()
        if totals.legal and not options.repair:
            self._on_progress(Progress(self._seconds, totals.objective, None, totals.uncovered_seats, first.lines))
            if self._must_stop():
                return first
        scale, change_price = duty_scale(totals, prices), None
        if options.repair:
            change_price = options.repair.change_price
            if change_price is None:  # Dear enough that no saving pays for a change, and well below an open seat.
                change_price = min(max(10 * scale, 2 * prices.deadhead), prices.uncovered_seat / 20)
            scale = max(scale, 0.4 * change_price)
        book = Rulebook(project)
        self._encoding = encoding = Encoding(book, scope_of(book, options.repair), change_price)
        threads = options.threads or _cores()
        refuge = encoding.encode_lines(self._refuge(obstacle))
        self._annealer = annealer = Annealer(encoding, Tuning(scale, prices), threads, options.seed, refuge)
        with closing(annealer):
            annealer.offer(encoding.encode_lines(first.lines))
            if options.iterations is None:  # A repeatable run must not depend on what the last one saved.
                annealer.offer(encoding.encode_lines(project.lines))
            try:
                self._search()
            finally:
                if self._bound:
                    self._bound.stop()
        if obstacle and annealer.best.best_illegality:
            raise obstacle
        lines = encoding.decode_lines(annealer.best.best_lines())
        return replace(first, lines=lines, lower_bound=self._lower_bound, notes=(), iterations=annealer.moves)

    def _first_roster(self) -> tuple[Outcome, SolveError | None]:
        """If the heuristic finds no legal roster, the search still tries; its reason stands if that fails too."""
        if self._options.repair:
            return Outcome(self._project.lines), None
        hurry = None if self._options.time_limit is None else 0.3 * self._options.time_limit
        try:
            return construct(self._project, lambda: self._should_stop() or bool(hurry and self._seconds > hurry)), None
        except SolveError as obstacle:
            return Outcome({}), obstacle

    def _refuge(self, obstacle: SolveError | None) -> Lines:
        if self._options.repair or obstacle:
            return self._project.lines
        return construct(self._project, lambda: True).lines

    def _search(self) -> None:
        options, annealer = self._options, self._annealer
        moves = max(_LEAST_MOVES, _FIRST_MOVES_PER_SEAT * self._free_seats())
        if not options.repair:
            self._bound = BoundSearch(self._project, max(self._seconds_left or _BOUND_SECONDS, 0.1))
        if options.iterations is not None:
            if options.iterations:
                annealer.cool(self._after_step, moves=options.iterations)
        elif options.time_limit is not None:
            self._search_until_limit(moves)
        else:
            self._search_while_it_pays(moves)
        patience = self._seconds + max(3.0, self._seconds)
        while self._bound and not self._must_stop() and self._seconds < patience and not self._bound.wait(0.05):
            self._report()

    def _search_until_limit(self, moves: int) -> None:
        """Short coolings give an early answer; the last one takes most of the time, since longer is better."""
        seconds = min(moves / 2e6, 0.08 * (self._seconds_left or 0))
        while not self._is_over():
            left = (self._seconds_left or 0) - min(0.4, 0.05 * (self._options.time_limit or 0))
            if seconds > 0.1 * left:
                self._annealer.cool(self._after_step, seconds=max(left, 0))
                return
            self._annealer.cool(self._after_step, seconds=seconds)
            seconds *= 2 * _GROWTH

    def _search_while_it_pays(self, moves: int) -> None:
        best, seat_price = self._annealer.best, self._project.settings.costs.uncovered_seat
        for cooling in range(5):
            illegality, objective = best.best_illegality, best.best_objective
            self._annealer.cool(self._after_step, moves=moves * _GROWTH**cooling)
            worthwhile = _WORTH_ANOTHER * abs(best.best_objective - best.best_open_seats * seat_price)
            stalled = best.best_illegality == illegality and objective - best.best_objective <= worthwhile
            if self._is_over() or (stalled and cooling >= 1 + (best.best_open_seats > 0)):
                return

    def _free_seats(self) -> int:
        project = self._project
        seats = sum(project.complement(flight).total for flight in project.flights.values())
        cells = len(project.crew) * project.period.days
        free = cells - sum(map(len, self._encoding.scope.pinned_days.values()))
        return seats * free // max(cells, 1) // (4 if self._options.repair else 1)

    @property
    def _seconds(self) -> float:
        return monotonic() - self._started

    @property
    def _seconds_left(self) -> float | None:
        return None if self._options.time_limit is None else self._options.time_limit - self._seconds

    @property
    def _lower_bound(self) -> float | None:
        return self._bound.bound if self._bound else None

    def _must_stop(self) -> bool:
        return self._should_stop() or (self._seconds_left is not None and self._seconds_left <= 0)

    def _is_over(self) -> bool:
        best, bound = self._annealer.best, self._lower_bound
        proven = bound is not None and not best.best_illegality and best.best_objective < bound + 0.005
        # When the bound arrives is a matter of timing, so a repeatable run does not stop for it.
        return self._must_stop() or (proven and self._options.iterations is None)

    def _after_step(self) -> bool:
        self._report()
        return self._is_over()

    def _report(self) -> None:
        best, now = self._annealer.best, monotonic()
        state = best.best_objective, self._lower_bound
        if now - self._reported < (_SECONDS_BETWEEN_REPORTS if state != self._reported_state else 0.5):
            return
        self._reported, self._reported_state = now, state
        if best.best_illegality or self._options.repair:  # A repair's objective includes the price of its changes.
            self._on_progress(Progress(self._seconds))
            return
        lines, interval = None, _SECONDS_BETWEEN_ROSTERS * max(1, len(self._project.flights) / 2000)
        if best.best_objective < self._shown_objective and now - self._shown > interval:
            self._shown, self._shown_objective = now, best.best_objective
            lines = self._encoding.decode_lines(best.best_lines())
        objective = round(best.best_objective, 2)
        self._on_progress(Progress(self._seconds, objective, self._lower_bound, best.best_open_seats, lines))


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)  # Linux only.
    return len(allowed(0)) if allowed else os.cpu_count() or 1
