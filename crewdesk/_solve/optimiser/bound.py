"""Works out a lower bound beside the search."""

from __future__ import annotations

from dataclasses import astuple
from threading import Event, Thread

from crewdesk._model.project import Project
from crewdesk._rules.rulebook import Rulebook

_COLUMNS_PER_SECOND = 6000  # A program larger than this allows would take a core from the search and not finish.
_MOST_COLUMNS = 300_000


def lower_bound(project: Project, seconds: float, stopped: Event | None = None) -> float | None:
    """What no legal roster can cost less than, or None where that cannot be shown in about `seconds`."""
    from crewdesk._solve.optimiser.flow import flow_program  # HiGHS and numpy load beside the search too.

    costs = project.settings.costs
    prices = [price for price in astuple(costs) if not isinstance(price, tuple)]
    prices += [meal.price for meal in costs.meals] + [airport.hotel_cost for airport in project.airports.values()]
    if min(prices) < 0:
        return None
    program = flow_program(Rulebook(project), min(_MOST_COLUMNS, int(_COLUMNS_PER_SECOND * max(seconds, 1))))
    bound = program.lower_bound(seconds, (stopped or Event()).is_set) if program else None
    return None if bound is None else round(bound - 1e-4, 2)  # Objectives are rounded to the cent too.


class BoundSearch:
    def __init__(self, project: Project, seconds: float) -> None:
        self.bound: float | None = None
        self._stopped = Event()
        self._thread = Thread(target=self._run, args=(project, seconds), name="lower bound")
        self._thread.start()

    def _run(self, project: Project, seconds: float) -> None:
        self.bound = lower_bound(project, seconds, self._stopped)

    def wait(self, seconds: float) -> bool:
        """Whether it has ended."""
        self._thread.join(seconds)
        return not self._thread.is_alive()

    def stop(self) -> None:
        self._stopped.set()
