"""Counting whole notches of the mouse wheel, which a touchpad sends in many small parts."""

from __future__ import annotations

_NOTCH = 120


class Wheel:
    def __init__(self) -> None:
        self._turned = 0

    def notches(self, turn: int) -> int:
        """Those that `turn` completes. The rest waits for the next turn."""
        self._turned += turn
        notches = int(self._turned / _NOTCH)
        self._turned -= notches * _NOTCH
        return notches
