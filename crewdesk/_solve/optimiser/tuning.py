"""Temperatures and penalty prices, all in proportion to what a duty costs in this project."""

from __future__ import annotations

from dataclasses import dataclass

from crewdesk._model.settings import Costs
from crewdesk._rules.checker import Totals

_COOLING_ENDS = 0.88  # Of a round. The rest settles the per-minute terms, which need far less heat.


def duty_scale(totals: Totals, prices: Costs) -> float:
    """About what a search can gain or lose by building one duty differently."""
    per_duty = sum(abs(totals.costs[term]) for term in ("meals", "hotels", "idle")) / max(totals.duties, 1)
    per_minute = max(prices.overtime_minute, prices.balance_minute, prices.idle_minute)
    return max(per_duty, 20 * per_minute, prices.request, 0.001 * prices.deadhead) or 1.0


@dataclass(frozen=True, slots=True)
class Tuning:
    scale: float
    prices: Costs

    def temperature(self, progress: float) -> float:
        hot, cool, cold = 0.7 * self.scale, 0.1 * self.scale, 0.005 * self.scale
        if progress < _COOLING_ENDS:
            return float(hot * (cool / hot) ** (progress / _COOLING_ENDS))
        return float(cool * (cold / cool) ** ((progress - _COOLING_ENDS) / (1 - _COOLING_ENDS)))

    def searching(self) -> dict[str, float]:
        """Rules of a whole line may be broken, and seats left open, at prices that rise while it lasts."""
        return {
            "weight": self.scale / 200,
            "open_price": 4 * self.scale,
            "stubborn_price": 200 * self.scale,
            "growth": 1.05,
            "decay": 0.97,
            "focus_percent": 10,
            "bridge_percent": 12,
            "solo_percent": 6,
            "within_percent": 50,
            "legwise_percent": 35,
            "further_percent": 35,
        }

    def strict(self) -> dict[str, float]:
        """Any breach costs more than any open seat, and a seat costs its true price."""
        highest = max(self.prices.uncovered_seat, 100 * self.scale)
        return self.searching() | {
            "weight": highest,
            "open_price": highest,
            "stubborn_price": 0,
            "focus_percent": 70,
            "bridge_percent": 25,
            "solo_percent": 15,
        }
