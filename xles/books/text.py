"""Keeps text as text: in cells, in formulas and in the names of sheets."""

import re
from collections.abc import Iterable

from xles.xlsx.areas import quoted_sheet

MAX_CELL_TEXT = 32_767
MAX_SHEET_NAME = 31
MAX_FORMULA_TEXT = 255

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Excel reads _x0041_ as the letter A unless the first underscore is itself escaped.
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NOT_IN_SHEET_NAME = re.compile(r"[\[\]:*?/\\]")


class Formula(str):
    """A formula without its equals sign. Any other string that reaches a cell is stored as text."""

    __slots__ = ()


class Stated(Formula):
    """A formula that comes with its result, so that no engine is loaded to find it. NaN stands for #N/A."""

    result: float | str

    def __new__(cls, formula: str, result: float | str) -> "Stated":
        stated = super().__new__(cls, formula)
        stated.result = result
        return stated


def storable(text: str) -> str:
    """The text as a workbook must hold it, with a space for each character that XML forbids."""
    return _LOOKS_ESCAPED.sub("_x005F_", _cut(_NOT_IN_XML.sub(" ", text), MAX_CELL_TEXT))


def quoted(text: str) -> str:
    """An expression for the text. Excel refuses a literal over 255 characters, so a long one is joined."""
    text = _NOT_IN_XML.sub(" ", text)
    parts: list[str] = []
    while text or not parts:
        part = _cut(text, MAX_FORMULA_TEXT)
        parts.append('"' + part.replace('"', '""') + '"')
        text = text[len(part) :]
    return "&".join(parts)


def sheet_name(wanted: str, taken: Iterable[str] = ()) -> str:
    """The nearest name that Excel allows and that differs, ignoring case, from those taken."""
    used = {name.casefold() for name in taken} | {"history"}  # Excel reserves History.
    plain = _NOT_IN_SHEET_NAME.sub("-", _LOOKS_ESCAPED.sub("-", _NOT_IN_XML.sub(" ", wanted)))
    plain = " ".join(plain.split()).strip("' ") or "Sheet"
    name, number = _cut(plain, MAX_SHEET_NAME).rstrip("' "), 1
    while name.casefold() in used:
        number += 1
        suffix = f" ({number})"
        name = _cut(plain, MAX_SHEET_NAME - len(suffix)).rstrip() + suffix
    return name


def on_sheet(name: str, cells: str) -> str:
    """A reference to cells of the named sheet."""
    return f"{quoted_sheet(name)}!{cells}"


def _cut(text: str, limit: int) -> str:
    """Shorten to a length as Excel counts it, in UTF-16 units."""
    return text.encode("utf-16-le")[: 2 * limit].decode("utf-16-le", errors="ignore")
