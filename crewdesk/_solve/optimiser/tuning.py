"""Temperatures and penalty prices, all in proportion to what a duty costs in this project."""

from __future__ import annotations

from dataclasses import dataclass

from crewdesk._model.settings import Costs
from crewdesk._rules.checker import Totals

# A cooling's temperatures, in duties. The hottest lets whole trips be rebuilt; the coldest settles single minutes.
_HOT, _COOL, _COLD = 1.5, 0.1, 0.005
_COOL_AT = 0.88  # These two are shares of a cooling.
_HARDENING_FROM = 0.5  # From here, breaking a rule gets dearer for good, so that the cooling ends on a legal roster.


def duty_scale(totals: Totals, prices: Costs) -> float:
    """About what a search can gain or lose by building one duty differently."""
    per_duty = sum(abs(totals.costs[term]) for term in ("meals", "hotels", "idle")) / max(totals.duties, 1)
    per_minute = max(prices.overtime_minute, prices.balance_minute, prices.idle_minute)
    return max(per_duty, 20 * per_minute, prices.request, 0.001 * prices.deadhead) or 1.0


def default_change_price(scale: float, prices: Costs) -> float:
    """For a repair: so dear that no saving pays for a change, yet well below an open seat."""
    return min(max(10 * scale, 2 * prices.deadhead), prices.uncovered_seat / 20)


@dataclass(frozen=True, slots=True)
class Tuning:
    scale: float
    prices: Costs
    has_deadheads: bool = False  # Whether the cooling starts with any.

    @property
    def _coarse(self) -> float:
        """Deadheads that cost many duties would freeze in place, unless the cooling starts on their scale."""
        return max(self.scale, 0.15 * self.prices.deadhead * self.has_deadheads)

    def temperature(self, progress: float) -> float:
        if progress < _COOL_AT:
            hot = _HOT * self._coarse
            return float(hot * (_COOL * self.scale / hot) ** (progress / _COOL_AT))
        return float(self.scale * _COOL * (_COLD / _COOL) ** ((progress - _COOL_AT) / (1 - _COOL_AT)))

    def searching(self, progress: float = 0.0, *, roaming: bool = False) -> dict[str, float]:
        """Rules of a whole line may be broken, and seats left open, at prices that rise while it lasts.

        A `roaming` search tries more deadheads, which pays where seats are hard to reach.
        """
        hardening = max(0.0, (progress - _HARDENING_FROM) / (1 - _HARDENING_FROM))
        return {
            "weight": self._coarse / 200 * (30 * self.scale / self._coarse) ** hardening,
            "open_price": max(4 * self.scale, 1.5 * self._coarse),
            "stubborn_price": 50 * self._coarse,
            "growth": 1.05,
            "decay": 1 - 0.03 * (1 - hardening) ** 2,
            "focus_percent": 10,
            "bridge_percent": 25 if roaming else 8,
            "solo_percent": 12 if roaming else 6,
            "within_percent": 50,
            "legwise_percent": 40,
            "further_percent": 35,
        }

    def strict(self) -> dict[str, float]:
        """Any breach costs more than any open seat, and a seat costs its true price."""
        highest = max(self.prices.uncovered_seat, 100 * self.scale)
        return self.searching(roaming=True) | {
            "weight": highest,
            "open_price": highest,
            "stubborn_price": 0,
            "focus_percent": 70,
        }
