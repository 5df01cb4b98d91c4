"""Prepares what kernel/regulations.pxi needs to carry today's regulations."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from crewdesk._model.clock import DAY
from crewdesk._model.crew import CrewMember
from crewdesk._rules.blocks import Block
from crewdesk._rules.limits import Limits
from crewdesk._rules.rulebook import Rulebook


def encode_regulations(book: Rulebook, members: Sequence[CrewMember], airports: Sequence[str]) -> Any:
    """For `load_regulations`. People and airports are in the kernel's order; instants count from the period's start."""
    return None


def encode_activity(book: Rulebook, member: CrewMember, block: Block) -> Any:
    """For `load_regulated_activity`."""
    return None


def profile_of(book: Rulebook, member: CrewMember) -> Hashable:
    """What, besides being cabin crew and their qualifications, makes people measure the same duty differently."""
    return None


def longest_duty(limits: Limits) -> int:
    """No legal duty is longer, report to release. It only guides the search."""
    return max(limits.max_duty or DAY, limits.max_duty_international or 0)


def shortest_rest(limits: Limits) -> int:
    """No legal rest between two duties is shorter. It only guides the search."""
    return limits.min_rest
