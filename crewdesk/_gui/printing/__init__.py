"""The roster on paper: PDF files, the printer and the preview."""

from crewdesk._gui.printing.document import write_pdf

__all__ = ["write_pdf"]
