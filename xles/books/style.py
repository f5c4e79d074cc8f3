"""The one look of every workbook: colours, kinds of cell and number formats."""

from enum import StrEnum
from typing import Any, Literal

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

FONT = "Calibri"

NAVY = "1F3A5F"
BLUE = "2F7FC1"
ORANGE = "D9730D"
GREEN = "2E8B6F"
RED = "B42318"
INK = "222B35"
GREY = "66707C"
RULE = "DDE2E8"
PALE_BLUE = "EAF2FA"
PALE_GREEN = "DDF1E7"
PALE_ORANGE = "FBE3CB"
PALE_RED = "FDE7E4"
PALE_YELLOW = "FFF8DB"
WHITE = "FFFFFF"

WHOLE = "0"
WEIGHT = "0.00##"


class Look(StrEnum):
    """The kinds of cell. Each is a cell style of the workbook, so a reader can restyle them all at once."""

    TITLE = "xles title"
    SUBTITLE = "xles subtitle"
    SECTION = "xles section"
    SECTION_RIGHT = "xles section right"
    HEADING = "xles heading"
    """Above a column of numbers."""
    HEADING_LEFT = "xles heading left"
    """Above a column of text."""
    NUMBER = "xles number"
    UNRULED = "xles unruled"
    """A number in a row that may be empty."""
    LABEL = "xles label"
    INPUT = "xles input"
    INPUT_TEXT = "xles input text"
    RESULT = "xles result"
    """A forecast, or the figure that a sheet is about."""
    MUTED = "xles muted"
    """A number given for comparison."""
    TEXT = "xles text"
    NOTE = "xles note"
    WARNING = "xles warning"
    CODE = "xles code"
    LINK = "xles link"
    TERM = "xles term"
    """A word or two in the margin of a text."""
    ENTRY = "xles entry"
    """Text of any length in a table."""
    ENTRY_INDENTED = "xles entry indented"
    """The same, to the right of a number."""
    ENTRY_MUTED = "xles entry muted"
    ENTRY_TOTAL = "xles entry total"
    ENTRY_WARNING = "xles entry warning"
    TILE = "xles tile"
    """A headline figure."""
    TILE_LABEL = "xles tile label"


def font(colour: str = INK, size: float = 11, **traits: Any) -> Font:
    return Font(name=traits.pop("name", FONT), size=size, color="FF" + colour, **traits)


def fill(colour: str) -> PatternFill:
    """A solid fill, for cells and conditional formats alike."""
    return PatternFill("solid", fgColor="FF" + colour, bgColor="FF" + colour)


def underline(colour: str = RULE, weight: Literal["thin", "medium"] = "thin") -> Border:
    return Border(bottom=Side(weight, color="FF" + colour))


def named_styles() -> list[NamedStyle]:
    """A fresh style for each look: openpyxl binds a style to one workbook."""
    left = Alignment(horizontal="left", vertical="center")
    right = Alignment(horizontal="right", vertical="center")
    flowing = Alignment(horizontal="left", vertical="top", wrap_text=True)
    indented = Alignment("left", "center", wrap_text=True, indent=1)
    edge = Side("thin", color="FFE3D59B")
    yellow = {"font": font("0B4FC4"), "fill": fill(PALE_YELLOW), "border": Border(edge, edge, edge, edge)}
    entry = {"alignment": Alignment("left", "center", wrap_text=True), "border": underline()}
    heading = {"font": font(WHITE, bold=True), "fill": fill(NAVY)}
    gutter = Side("medium", color="FF" + WHITE)
    tile = {
        "alignment": Alignment("center", "center", shrink_to_fit=True),
        "fill": fill(PALE_BLUE),
        "border": Border(left=gutter, right=gutter),
    }
    looks: dict[Look, dict[str, Any]] = {
        Look.TITLE: {"font": font(NAVY, 18, bold=True), "alignment": left},
        Look.SUBTITLE: {"font": font(GREY), "alignment": left},
        Look.SECTION: {"font": font(NAVY, bold=True), "alignment": left, "border": underline(NAVY)},
        Look.SECTION_RIGHT: {"font": font(NAVY, bold=True), "alignment": right, "border": underline(NAVY)},
        Look.HEADING: {**heading, "alignment": Alignment("right", "center", wrap_text=True)},
        Look.HEADING_LEFT: {**heading, "alignment": Alignment("left", "center", wrap_text=True)},
        Look.NUMBER: {"font": font(), "alignment": right, "border": underline()},
        Look.UNRULED: {"font": font(), "alignment": right},
        Look.LABEL: {"font": font(), "alignment": left, "border": underline()},
        Look.INPUT: {**yellow, "alignment": right},
        Look.INPUT_TEXT: {**yellow, "alignment": indented},
        Look.RESULT: {
            "font": font(NAVY, bold=True),
            "alignment": right,
            "fill": fill(PALE_BLUE),
            "border": underline(),
        },
        Look.MUTED: {"font": font(GREY, italic=True), "alignment": right, "border": underline()},
        Look.TEXT: {"font": font(), "alignment": flowing},
        Look.NOTE: {"font": font(GREY, 10), "alignment": flowing},
        Look.WARNING: {"font": font(RED, bold=True), "alignment": flowing},
        Look.CODE: {"font": font(NAVY, 10, name="Consolas", family=3), "alignment": flowing},
        Look.LINK: {"font": font("0B5CAD", underline="single"), "alignment": left},
        Look.TERM: {"font": font(NAVY, bold=True), "alignment": flowing},
        Look.ENTRY: {**entry, "font": font()},
        Look.ENTRY_MUTED: {**entry, "font": font(GREY, italic=True)},
        Look.ENTRY_TOTAL: {**entry, "font": font(NAVY, bold=True)},
        Look.ENTRY_INDENTED: {**entry, "font": font(), "alignment": indented},
        Look.ENTRY_WARNING: {**entry, "font": font(RED), "alignment": indented},
        Look.TILE: {"font": font(NAVY, 20, bold=True), **tile},
        Look.TILE_LABEL: {"font": font(GREY, 10), **tile},
    }
    return [NamedStyle(look.value, **parts) for look, parts in looks.items()]
