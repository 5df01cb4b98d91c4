"""The rule editor."""

from crewdesk._gui.rules_page.page import RulesPage

__all__ = ["RulesPage"]
