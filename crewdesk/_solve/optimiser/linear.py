"""A linear program, and a lower bound on it that holds however well or badly HiGHS has solved it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np


@dataclass(frozen=True, slots=True)
class Relaxation:
    bound: float
    values: list[float]


class LinearProgram:
    """To minimise. Every column lies between 0 and a finite upper bound."""

    def __init__(self) -> None:
        self.offset = 0.0
        self._costs: list[float] = []
        self._uppers: list[float] = []
        self._least: list[float] = []
        self._most: list[float] = []
        self._starts = [0]
        self._columns: list[int] = []
        self._values: list[float] = []

    def column(self, cost: float, upper: float) -> int:
        self._costs.append(cost)
        self._uppers.append(upper)
        return len(self._costs) - 1

    def add_cost(self, column: int, cost: float) -> None:
        self._costs[column] += cost

    def row(self, terms: Sequence[tuple[int, float]], least: float, most: float) -> None:
        self._columns += [column for column, _ in terms]
        self._values += [value for _, value in terms]
        self._starts.append(len(self._columns))
        self._least.append(least)
        self._most.append(most)

    def relax(self, seconds: float, should_stop: Callable[[], bool]) -> Relaxation | None:
        """None unless HiGHS finishes in time: an unfinished solve gives a true bound, but a useless one."""
        options = {"solver": "ipm", "run_crossover": "off", "ipm_optimality_tolerance": 1e-12, "time_limit": seconds}
        highs = self._highs(options, np.array(self._uppers))
        highs.cbIpmInterrupt.subscribe(lambda event: event.interrupt(should_stop()))
        highs.run()
        solution, status = highs.getSolution(), highspy.HighsModelStatus
        if highs.getModelStatus() not in (status.kOptimal, status.kUnknown) or not solution.dual_valid:
            return None
        bound = self._bound_from(np.array(solution.row_dual))
        return Relaxation(bound, list(solution.col_value)) if np.isfinite(bound) else None

    def round(
        self, relaxation: Relaxation, whole: Sequence[int], seconds: float, should_stop: Callable[[], bool]
    ) -> list[float] | None:
        """A solution with whole numbers in some columns and about the relaxation's cost, if one turns up."""
        columns, uppers = np.array(whole, np.int32), np.array(self._uppers, float)
        uppers[columns[np.array(relaxation.values)[columns] < 1e-4]] = 0
        gap = 0.002 * abs(relaxation.bound)
        highs = self._highs({"time_limit": seconds, "mip_rel_gap": 0.0, "mip_abs_gap": gap}, uppers)
        highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8))
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(should_stop()))
        highs.run()
        solution, loss = highs.getSolution(), self.offset + highs.getInfo().objective_function_value - relaxation.bound
        return list(solution.col_value) if solution.value_valid and loss <= max(20 * gap, 1) else None

    def _highs(self, options: Mapping[str, Any], uppers: np.ndarray) -> highspy.Highs:
        highs, count, no_index = highspy.Highs(), len(self._costs), np.zeros(0, np.int32)
        for name, value in {"output_flag": False, **options}.items():
            highs.setOptionValue(name, value)
        highs.addCols(count, np.array(self._costs), np.zeros(count), uppers, 0, no_index, no_index, np.zeros(0))
        starts, columns = np.array(self._starts[:-1], np.int32), np.array(self._columns, np.int32)
        least, most = np.array(self._least), np.array(self._most)
        highs.addRows(len(least), least, most, len(columns), starts, columns, np.array(self._values))
        return highs

    def _bound_from(self, duals: np.ndarray) -> float:
        """Weak duality, worked out here so that the solver's tolerances cannot lift the bound."""
        sides = np.where(duals > 0, self._least, self._most)
        duals, sides = np.where(np.isfinite(sides), duals, 0), np.where(np.isfinite(sides), sides, 0)
        weights = np.repeat(duals, np.diff(self._starts)) * self._values
        reduced = self._costs - np.bincount(np.array(self._columns, np.int64), weights, len(self._costs))
        return float(self.offset + np.sum(duals * sides) + np.sum(np.minimum(reduced, 0) * self._uppers))
