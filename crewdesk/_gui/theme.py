"""The look: named colours for light and dark, icons that follow them, and the style sheet."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from string import Template
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFontInfo, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from crewdesk._model.resources import resource


class Mode(StrEnum):
    SYSTEM = "system"
    LIGHT = "light"
    DARK = "dark"


@dataclass(frozen=True, slots=True)
class Swatch:
    """How one kind of cell is painted."""

    fill: QColor
    edge: QColor
    text: QColor


@dataclass(frozen=True)
class Colours:
    """The colours are shared: copy one before changing its alpha."""

    dark: bool
    window: QColor
    surface: QColor  # Cards, tables, the grid.
    surface_alt: QColor  # Headers, weekends, every other row.
    hover: QColor
    grid_line: QColor
    border: QColor
    border_strong: QColor
    text: QColor
    muted: QColor
    faint: QColor
    accent: QColor
    accent_soft: QColor
    action: QColor  # Carries white text in both themes.
    action_hover: QColor
    selection: QColor
    legal: QColor
    illegal: QColor
    illegal_soft: QColor
    warning: QColor
    warning_soft: QColor
    changed: QColor  # Since the last publication.
    cells: dict[str, Swatch]  # By the keys of _CELL_HUES.
    series: tuple[QColor, ...]  # For charts.


_TOKENS = {  # Light, dark.
    "window": ("#f4f6f9", "#15181d"),
    "surface": ("#ffffff", "#1d2128"),
    "surface_alt": ("#f7f9fb", "#22272f"),
    "hover": ("#eaeef4", "#2b313b"),
    "grid_line": ("#eaedf2", "#2a3039"),
    "border": ("#dde2e9", "#313843"),
    "border_strong": ("#c3cbd6", "#47505e"),
    "text": ("#1b2430", "#e4e8ee"),
    "muted": ("#5a6675", "#9ea9b8"),
    "faint": ("#7d8897", "#7a8594"),
    "accent": ("#1f62cc", "#79aefc"),
    "accent_soft": ("#e3edfd", "#21344f"),
    "action": ("#2467d1", "#2f6fd6"),
    "action_hover": ("#1c56b2", "#3f7fe6"),
    "selection": ("#d6e5fc", "#294369"),
    "legal": ("#187a45", "#5fcf90"),
    "illegal": ("#c22a2f", "#ff8585"),
    "illegal_soft": ("#fde4e3", "#482326"),
    "warning": ("#96590a", "#f0b95a"),
    "warning_soft": ("#fdf0d5", "#40331a"),
    "changed": ("#9333b8", "#d79bf2"),
}
_CELL_HUES = {  # Hue and saturation. The keys cover every ActivityKind.
    "duty": (215, 0.85),
    "deadhead": (215, 0.25),
    "day_off": (148, 0.45),
    "free": (215, 0.08),
    "open": (36, 0.95),
    "vacation": (180, 0.5),
    "medical_leave": (335, 0.6),
    "training": (265, 0.65),
    "meeting": (295, 0.35),
    "reserve": (52, 0.7),
    "standby": (22, 0.65),
    "airport_standby": (22, 0.65),
}
_SERIES = (
    ("#2f6fd6", "#6aa3f7"),
    ("#e08a1e", "#f0ab52"),
    ("#1f9a84", "#4cc7b0"),
    ("#9a5bc9", "#bd8be6"),
    ("#d1526f", "#ee829b"),
    ("#6b7a8c", "#9aa8b8"),
    ("#7f9a26", "#aec655"),
    ("#2aa3c9", "#63c7e6"),
)
_ROLES = {
    "window": (QPalette.ColorRole.Window,),
    "surface": (QPalette.ColorRole.Base, QPalette.ColorRole.Button, QPalette.ColorRole.ToolTipBase),
    "surface_alt": (QPalette.ColorRole.AlternateBase,),
    "border": (QPalette.ColorRole.Mid,),
    "faint": (QPalette.ColorRole.PlaceholderText,),
    "accent": (QPalette.ColorRole.Link, QPalette.ColorRole.LinkVisited),
    "action": (QPalette.ColorRole.Highlight, QPalette.ColorRole.Accent),
    "text": (
        QPalette.ColorRole.WindowText,
        QPalette.ColorRole.Text,
        QPalette.ColorRole.ButtonText,
        QPalette.ColorRole.ToolTipText,
    ),
}


class _Events(QObject):
    changed = Signal()


events = _Events()
_dark = False
# Icons keep hold of these, and a change of theme recolours them in place.
_inks = {token: QColor(pair[0]) for token, pair in _TOKENS.items()} | {"white": QColor("white")}


def colours() -> Colours:
    return _colours(_dark)


@cache
def icon(name: str, colour: str = "muted") -> QIcon:
    """A Material Design icon, such as "pin", in a token's colour or "white". It follows the theme by itself."""
    import qtawesome

    checked = _inks["accent" if colour == "muted" else colour]
    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=_inks[colour], color_on=checked, color_disabled=_inks["faint"])
    return made


def app_icon() -> QIcon:
    return QIcon(str(resource("icons", "crewdesk.svg")))


def apply(mode: Mode = Mode.SYSTEM) -> None:
    global _dark
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    if not app.styleSheet():
        app.setStyle("Fusion")
        _choose_font(app)
    system_is_dark = app.styleHints().colorScheme() is Qt.ColorScheme.Dark
    _dark = system_is_dark if mode is Mode.SYSTEM else mode is Mode.DARK
    for token, pair in _TOKENS.items():
        _inks[token].setRgba(QColor(pair[_dark]).rgba())
    app.setPalette(_palette(colours()))
    app.setStyleSheet(_style_sheet(app.font().pointSizeF()))
    events.changed.emit()


@cache
def _colours(dark: bool) -> Colours:
    named: dict[str, Any] = {token: QColor(pair[dark]) for token, pair in _TOKENS.items()}
    cells = {kind: _swatch(hue / 360, saturation, dark) for kind, (hue, saturation) in _CELL_HUES.items()}
    return Colours(dark=dark, cells=cells, series=tuple(QColor(pair[dark]) for pair in _SERIES), **named)


def _swatch(hue: float, saturation: float, dark: bool) -> Swatch:
    shades = ((0.55, 0.23), (0.7, 0.52), (0.9, 0.87)) if dark else ((1.0, 0.92), (0.85, 0.6), (0.9, 0.22))
    return Swatch(*(QColor.fromHslF(hue, saturation * share, lightness).toRgb() for share, lightness in shades))


def _choose_font(app: QApplication) -> None:
    # The last resort of Linux desktops is so wide that it would cost the grid a fifth of its days.
    font = app.font()
    if QFontInfo(font).family() == "DejaVu Sans":
        font.setFamilies(["Liberation Sans", "Noto Sans", "DejaVu Sans"])
        font.setPointSizeF(max(font.pointSizeF(), 9.75))
        app.setFont(font)


def _palette(tokens: Colours) -> QPalette:
    palette = QPalette(tokens.surface, tokens.window)
    for token, roles in _ROLES.items():
        for role in roles:
            palette.setColor(role, getattr(tokens, token))
    palette.setColor(QPalette.ColorRole.HighlightedText, QColor("white"))
    for role in _ROLES["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, tokens.faint)
    return palette


def _style_sheet(points: float) -> str:
    sizes = {"title_size": points * 1.5, "heading_size": points * 1.15, "small_size": points * 0.85}
    return Template(resource("style.qss").read_text(encoding="utf-8")).substitute(
        {token: pair[_dark] for token, pair in _TOKENS.items()},
        icons=resource("icons").as_posix(),
        **{name: f"{size:.1f}" for name, size in sizes.items()},
    )
