"""Every rule by name: what it is called, what it measures, and how a breach of it reads."""

from crewdesk._model.text import tr_later
from crewdesk._rules.vocabulary import duties, rest, standby, totals
from crewdesk._rules.vocabulary.rule import Rule, Unit

__all__ = ["RULES", "TOPICS", "Rule", "Unit"]

TOPICS: dict[str, tuple[Rule, ...]] = {
    tr_later("Report and connections"): duties.CONNECTIONS,
    tr_later("One duty"): duties.LENGTHS,
    tr_later("Split duty"): duties.SPLIT_DUTY,
    tr_later("Night work"): rest.NIGHTS,
    tr_later("Rest"): rest.REST,
    tr_later("Recovery rest"): rest.RECOVERY,
    tr_later("Days off"): totals.DAYS_OFF,
    tr_later("Totals"): totals.TOTALS,
    tr_later("Standby and reserve"): standby.STANDBY,
    tr_later("Scope"): duties.SCOPE,
    tr_later("Planning margins"): totals.MARGINS,
    tr_later("Always checked"): duties.ALWAYS,
}
RULES = {rule.key: rule for rules in TOPICS.values() for rule in rules}
