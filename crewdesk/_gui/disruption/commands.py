"""What the menus call. A disruption is one undo step, and the repair that it offers is another."""

from __future__ import annotations

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from crewdesk._desk.disruption import first_changeable_day
from crewdesk._desk.repair import days_to_repair
from crewdesk._gui.disruption.forms import CancelDialog, DisruptionDialog, RetimeDialog, SickDialog, now
from crewdesk._gui.disruption.repair_dialog import RepairDialog
from crewdesk._gui.message_boxes import tell
from crewdesk._gui.session import Session
from crewdesk._model.schedule import Flight
from crewdesk._model.text import tr


def report_sick(session: Session, parent: QWidget, crew: str | None = None, day: int | None = None) -> None:
    if _may_start(session, parent, session.project.crew, tr("The project has no crew yet.")):
        _disrupt(session, parent, SickDialog(session, parent, crew, day))


def cancel_flight(session: Session, parent: QWidget, flight: Flight | None = None) -> None:
    if _may_start(session, parent, session.project.flights, tr("The project has no flights yet.")):
        _disrupt(session, parent, CancelDialog(session, parent, flight))


def retime_flight(session: Session, parent: QWidget, flight: Flight | None = None) -> None:
    if _may_start(session, parent, session.project.flights, tr("The project has no flights yet.")):
        _disrupt(session, parent, RetimeDialog(session, parent, flight))


def repair(
    session: Session, parent: QWidget, crew: Iterable[str] | None = None, days: tuple[int, int] | None = None
) -> None:
    """Of these people and days, or of all. Days that are past are left out."""
    project = session.project
    if _may_start(session, parent, project.lines, tr("There is no roster to repair yet. Generate one first.")):
        first, last = days or (0, project.period.days - 1)
        if first == last:  # One day alone seldom holds both a fault and its mend.
            first, last = days_to_repair(project, first, last, now())
        else:
            first = max(first, first_changeable_day(project, now(), first))
        RepairDialog(session, parent, (first, max(first, last)), crew).run()


def _may_start(session: Session, parent: QWidget, needed: object, lacking: str) -> bool:
    if session.solving:
        tell(parent, tr("A roster is being generated. Stop it or let it finish first."))
    elif not needed:
        tell(parent, lacking)
    return bool(needed) and not session.solving


def _disrupt(session: Session, parent: QWidget, dialog: DisruptionDialog) -> None:
    if not dialog.run() or not (disruption := dialog.disruption):
        return
    trial = session.checker.try_edit(disruption.edit)
    before = dict(session.checker.open_seats)
    if not session.apply(disruption.edit):
        return
    opened = any(len(seats) > len(before.get(key, ())) for key, seats in session.checker.open_seats.items())
    if (disruption.edit.lines and opened) or trial.new_violations:
        RepairDialog(
            session, parent, days_to_repair(session.project, disruption.first_day, disruption.last_day, now())
        ).run()
    else:
        session.notify(tr("Recorded. The roster needs no repair."))
