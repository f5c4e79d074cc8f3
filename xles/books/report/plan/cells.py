"""Reads the cells and comments of an xlsx file, whichever program saved it."""

import datetime as dt
import io
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias
from xml.etree.ElementTree import Element, iterparse

from openpyxl.formula.tokenizer import TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_ISO8601, to_excel

from xles.reading.limits import MAX_SHEET_CELLS, check_cells
from xles.xlsx import engine
from xles.xlsx.areas import Area, Position, column_number
from xles.xlsx.cell import Error, decode_text
from xles.xlsx.package import Package


class Computed(NamedTuple):
    """A formula without its equals sign, and its stored result."""

    formula: str
    result: float | str | None
    offset: tuple[int, int] = (0, 0)
    """For a shared formula, the rows and columns from the cell for which `formula` is spelt."""

    @property
    def text(self) -> str:
        """As the formula bar shows it. Few are ever quoted, so the references are moved only here."""
        if self.offset == (0, 0):
            return f"={self.formula}"
        rows, columns = self.offset
        try:
            return str(Translator(f"={self.formula}", "A1").translate_formula(None, rows, columns))
        except (TokenizerError, TranslatorError, ValueError, IndexError):
            return f"Filled from ={self.formula}"


Content: TypeAlias = float | str | Computed
Grid: TypeAlias = dict[int, dict[int, Content]]
"""The cells that hold something, by row and then column, counted from 1. A date is its serial number."""


class Cells:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.sheets = package.sheets

    def grid(self, sheet: str) -> Grid:
        grid: Grid = {}
        shared: dict[str, tuple[str, int, int]] = {}
        number = count = 0
        for _, row in iterparse(io.BytesIO(self.package.parts[self.sheets[sheet]])):
            if not row.tag.endswith("}row"):
                continue
            space, number, column = row.tag[:-3], int(row.get("r") or number + 1), 0
            cells: dict[int, Content] = {}
            v, f = space + "v", space + "f"
            for cell in row:
                place = cell.get("r")
                column = column_number(place.rstrip("0123456789")) if place else column + 1
                if not len(cell):
                    continue
                value, formula = self._value(cell, cell.findtext(v)), cell.find(f)
                if formula is not None and formula.get("t") == "shared":
                    # Of the cells that share a formula, only the first has its text.
                    index = formula.get("si", "")
                    if formula.text:
                        shared[index] = formula.text, number, column
                    text, top, left = shared.get(index, ("", number, column))
                    cells[column] = Computed(text, value, (number - top, column - left))
                elif formula is not None and formula.text:
                    cells[column] = Computed(formula.text, value)
                elif value is not None and value != "":
                    cells[column] = value
            if cells:
                grid[number] = cells
                check_cells(count := count + len(cells), MAX_SHEET_CELLS)
            row.clear()
        return grid

    def value(self, sheet: str, position: Position, content: Content | None) -> float | str | None:
        """What the cell shows. A formula is computed where the program that saved it left no result."""
        if not isinstance(content, Computed):
            return content
        if content.result is not None and not (content.result == 0 and self._has_stand_ins):
            return content.result
        try:
            result = engine.from_engine(self._engine.evaluate_cell(sheet, *position))
        except Exception:  # The engine has no one class for what it cannot load or compute.
            return None
        return str(result).upper() if isinstance(result, bool) else result

    def remarks(self, sheet: str) -> Iterator[tuple[Position | None, str]]:
        """The text of each comment with its cell, and of each text box."""
        related, xml = self.package.related, self.package.xml
        threads = self._threads(sheet)
        yield from threads.items()
        for part in related(self.sheets[sheet], "comments").values():
            for comment in xml(part).iterfind(".//{*}comment"):
                position = Area.parse(comment.attrib["ref"])[:2]
                # For older versions, Excel stores a copy of each thread here, behind a notice.
                if position not in threads:
                    yield position, "".join(map(_text, comment.iterfind("{*}text")))
        for part in related(self.sheets[sheet], "drawing").values():
            for box in xml(part).iterfind(".//{*}txBody"):
                lines = ("".join(run.text or "" for run in line.iterfind(".//{*}t")) for line in box)
                if text := "\n".join(lines).strip():
                    yield None, text

    def _threads(self, sheet: str) -> dict[Position, str]:
        """Each threaded comment, with a line for each reply."""
        threads: dict[Position, list[str]] = {}
        for part in self.package.related(self.sheets[sheet], "threadedComment").values():
            for comment in self.package.xml(part).iterfind("{*}threadedComment[@ref]"):
                position = Area.parse(comment.attrib["ref"])[:2]
                threads.setdefault(position, []).append(decode_text(comment.findtext("{*}text", "")))
        return {position: "\n".join(texts) for position, texts in threads.items()}

    def date_text(self, date: Content | None) -> str:
        """A cell of the column Date. In a report with no calendar, a number there counts the periods."""
        if isinstance(date, float) and self._shows_dates:
            with suppress(OverflowError, ValueError):
                moment = self._epoch + dt.timedelta(seconds=round(date * 86_400))
                return str(moment).removesuffix(" 00:00:00")
        return as_typed(date)

    @cached_property
    def _epoch(self) -> dt.datetime:
        return MAC_EPOCH if self._is_on("workbookPr", "date1904") else WINDOWS_EPOCH

    def _serial(self, iso_date: str) -> float | str | None:
        """A Strict file spells out its dates and times. One that is no date stays text."""
        try:
            moment = from_ISO8601(iso_date)
        except ValueError:
            return iso_date
        return None if moment is None else float(to_excel(moment, self._epoch))  # type: ignore[no-untyped-call]

    @cached_property
    def _shows_dates(self) -> bool:
        """Whether any of the workbook's number formats has a year in it."""
        parts = self.package.related(self.package.workbook_part, "styles").values()
        codes = (code for part in parts for code in self.package.xml(part).iterfind("{*}numFmts/*"))
        return any("yyyy" in code.get("formatCode", "").lower() for code in codes)

    def _is_on(self, setting: str, switch: str) -> bool:
        return any(
            one.get(switch) in ("1", "true") for one in self.package.workbook.iterfind("{*}" + setting)
        )

    def _value(self, cell: Element, stored: str | None) -> float | str | None:
        kind = cell.get("t", "n")
        if kind == "n":
            return float(stored) if stored else None
        if kind == "inlineStr":
            return "".join(_text(part) for part in cell if part.tag.endswith("}is"))
        if stored is None:
            return None
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "d":
            return self._serial(stored)
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        return Error(stored) if kind == "e" else decode_text(stored)

    @cached_property
    def _strings(self) -> list[str]:
        parts = self.package.related(self.package.workbook_part, "sharedStrings").values()
        return [_text(string) for part in parts for string in self.package.xml(part)]

    @cached_property
    def _has_stand_ins(self) -> bool:
        """Libraries that cannot calculate store 0, and ask Excel to calculate on opening."""
        return self._is_on("calcPr", "fullCalcOnLoad")

    @cached_property
    def _engine(self) -> Any:
        return engine.load(self.package.to_bytes(compress=False), self.package)


def _text(string: Element) -> str:
    """Plain or in runs, without the phonetic hints that Japanese Excel adds."""
    runs = (run for part in string if not part.tag.endswith("}rPh") for run in part.iter())
    return decode_text("".join(run.text or "" for run in runs if run.tag.endswith("}t")))


def as_typed(content: Content | None) -> str:
    if isinstance(content, Computed):
        return content.text
    return f"{content:.15g}" if isinstance(content, float) else content or ""


def heading_row(grid: Grid, *headings: str) -> int | None:
    """The first row that has all these headings."""
    return next((row for row, cells in grid.items() if set(headings) <= set(cells.values())), None)
