"""Runs the kernel on every core, one cooling at a time, and keeps the best roster that any of them finds."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from time import monotonic

from crewdesk._solve.kernel.engine import Search
from crewdesk._solve.optimiser.encoding import Encoding, KernelLines
from crewdesk._solve.optimiser.team import Team
from crewdesk._solve.optimiser.tuning import Tuning

_PEOPLE_PER_WORKER = 16  # With fewer, a worker finds too few partners, and independent searches do better.
_STEPS = 100  # Of temperature, at least, in one cooling.
_LONGEST_STEP_MOVES = 80_000
_LONGEST_STEP_SECONDS = 0.04
_MOVES_BETWEEN_CLOCKS = 4000
_SETTLING_MOVES = 500  # For each person.
_SNAPSHOTS = (0.4, 0.6, 0.8)  # When a long cooling shows where it has got to.


class Annealer:
    def __init__(self, encoding: Encoding, tuning: Tuning, threads: int, seed: int, refuge: KernelLines) -> None:
        """`refuge` holds a line for each person that is legal whatever the others do, as far as one exists."""
        self._tuning, self._refuge = tuning, refuge
        self._people = len(encoding.members)
        days = encoding.project.period.days
        movers = sum(len(pinned) < days for pinned in encoding.scope.pinned_days.values())
        size = max(1, min(threads, movers // _PEOPLE_PER_WORKER))
        self._teams = [Team(encoding, size, seed * 1000 + index) for index in range(threads // size)]
        self._pool = ThreadPoolExecutor(threads)
        self.best = Search(encoding.problem, seed % 2**64)  # Also the bench on which rosters are made legal.
        self.moves = 0

    def close(self) -> None:
        self._pool.shutdown()

    def offer(self, lines: KernelLines) -> None:
        """Keep a roster if it is the best so far."""
        self.best.load(lines)

    def cool(self, after_step: Callable[[], bool], *, moves: int | None = None, seconds: float | None = None) -> None:
        """Cool from the best roster, over a number of moves or else of seconds, or until `after_step` says stop."""
        for team in self._teams:
            team.whole.restart_from_best_of(self.best)
            team.whole.tune(self._tuning.searching(), True)
        workers = [(team, share) for team in self._teams for share in range(team.size)]
        started, first_move, progress = monotonic(), self.moves, 0.0
        snapshots = list(_SNAPSHOTS)
        while progress < 1:
            temperature = self._tuning.temperature(progress)
            if moves is not None:
                self._step(workers, temperature, min(_LONGEST_STEP_MOVES, moves // (_STEPS * len(workers)) + 1), None)
                progress = (self.moves - first_move) / moves
            else:
                seconds = seconds or 1e-3
                self._step(workers, temperature, None, monotonic() + min(_LONGEST_STEP_SECONDS, seconds / _STEPS))
                progress = (monotonic() - started) / seconds
            if after_step():
                break
            if snapshots and progress > snapshots[0] and self.moves - first_move > 50 * _SETTLING_MOVES * self._people:
                snapshots.pop(0)
                self._settle(self._teams[0].whole)
        for team in sorted(self._teams, key=lambda team: team.whole.objective)[:2]:
            self._settle(team.whole)

    def _step(
        self, workers: list[tuple[Team, int]], temperature: float, moves: int | None, deadline: float | None
    ) -> None:
        def work(job: tuple[Team, int]) -> int:
            search, made = job[0].worker(job[1]), 0
            while not made or (deadline is not None and monotonic() < deadline):
                search.anneal(moves or _MOVES_BETWEEN_CLOCKS, temperature)
                made += moves or _MOVES_BETWEEN_CLOCKS
            return made

        for team in self._teams:
            team.deal()
        self.moves += sum(self._pool.map(work, workers))
        for team in self._teams:
            team.pool()
            if _rank(team.whole) < _rank(self.best):
                self.best.restart_from_best_of(team.whole)

    def _settle(self, search: Search) -> None:
        """Make a copy of a search's roster legal at the true prices."""
        bench, cold, moves = self.best, self._tuning.temperature(1), _SETTLING_MOVES * min(max(self._people, 20), 200)
        bench.continue_from(search)
        bench.tune(self._tuning.strict(), True)
        bench.anneal(moves, cold)
        if bench.illegality:
            lines = zip(bench.lines(), bench.verdicts(), self._refuge, strict=True)
            bench.load([refuge if excess else line for line, (_, excess), refuge in lines])
            bench.anneal(moves, cold)


def _rank(search: Search) -> tuple[int, float]:
    return search.best_illegality, search.best_objective
