"""When the day goes wrong: sickness, cancelled and retimed flights, and the repair that follows."""

from crewdesk._gui.disruption.commands import cancel_flight, repair, report_sick, retime_flight

__all__ = ["cancel_flight", "repair", "report_sick", "retime_flight"]
