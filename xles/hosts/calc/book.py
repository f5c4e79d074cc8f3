"""What a user's workbook holds: its formulas, names and tables."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from xles.hosts.calc.syntax import moved
from xles.xlsx.areas import Area, Position, quoted_sheet
from xles.xlsx.cell import Error, Value, decode_text
from xles.xlsx.package import Package
from xles.xlsx.sheet import Sheet


class Place(NamedTuple):
    sheet: str
    area: Area

    def __str__(self) -> str:
        plain = re.fullmatch(r"[^\W\d]\w*", self.sheet)
        return f"{self.sheet if plain else quoted_sheet(self.sheet)}!{self.area}"


@dataclass(eq=False, slots=True)
class Formula:
    sheet: str
    position: Position
    text: str
    kind: str
    """`plain`, `array` (fixed in size, with braces), `spill` or `dataTable`."""
    area: Area
    """The cells that its result covered when the file was saved."""
    stored: Value | None
    """The result in the file, or None where it holds only a stand-in for one."""
    group: str | None
    """Formulas that share one text in the file have the same group."""

    @property
    def cell(self) -> Place:
        return Place(self.sheet, Area.at(self.position))

    @property
    def place(self) -> Place:
        return Place(self.sheet, self.area)


class Book:
    def __init__(self, data: bytes) -> None:
        self.package = package = Package(data)
        self.sheets = self.read_sheets()
        self.tables = {table.name.casefold(): table for table in package.tables()}
        self.strings = self._shared_strings()
        self.uses_1904 = self._is_on("workbookPr", "date1904")
        # Libraries that cannot calculate ask Excel to do so on opening.
        self._has_stand_ins = self._is_on("calcPr", "fullCalcOnLoad")
        manual = package.workbook.find("{*}calcPr[@calcMode='manual']") is not None
        self.is_up_to_date = not (self._has_stand_ins or manual)
        self.saved_by_excel = self.is_up_to_date and bool(package.related(package.workbook_part, "calcChain"))
        self._sheet_names = {name.casefold(): name for name in self.sheets}
        self._names = self._defined_names()
        self.formulas = [formula for name in self.sheets for formula in self._formulas(name)]

    def read_sheets(self) -> dict[str, Sheet]:
        return {name: Sheet(self.package.text(part)) for name, part in self.package.sheets.items()}

    def sheet_called(self, name: str) -> str | None:
        return self._sheet_names.get(name.casefold())

    def definition(self, name: str, sheet: str) -> str | None:
        """What a defined name stands for on a sheet, as seen from A1."""
        return self._names.get((sheet, name.casefold())) or self._names.get((None, name.casefold()))

    def value(self, sheet: str, position: Position) -> Value | None:
        cell = self.sheets[sheet].get(position)
        return cell.value(self.strings) if cell else None

    def _is_on(self, element: str, setting: str) -> bool:
        found = self.package.workbook.find("{*}" + element)
        return found is not None and found.get(setting) in ("1", "true")

    def _shared_strings(self) -> list[str]:
        return [
            decode_text("".join(run.text or "" for run in item.findall("{*}t") + item.findall("{*}r/{*}t")))
            for part in self.package.related(self.package.workbook_part, "sharedStrings").values()
            for item in self.package.xml(part)
        ]

    def _defined_names(self) -> dict[tuple[str | None, str], str]:
        scopes = {str(number): name for number, name in enumerate(self.package.tabs)}
        return {
            (scopes.get(name.get("localSheetId", "")), name.attrib["name"].casefold()): name.text or ""
            for name in self.package.workbook.iterfind("{*}definedNames/{*}definedName")
        }

    def _formulas(self, sheet: str) -> list[Formula]:
        cells = [(position, cell, *cell.formula) for position, cell in self.sheets[sheet].formulas()]
        shared = {
            about["si"]: (text, position) for position, _, text, about in cells if text and "si" in about
        }
        formulas = []
        for position, cell, text, about in cells:
            kind, area, group = about.get("t", ""), Area.at(position), about.get("si")
            if not text and group in shared:
                first, (row, column) = shared[group]
                text = moved(first, position[0] - row, position[1] - column)
            if kind in ("array", "dataTable"):
                covered = Area.parse(about.get("ref") or str(area))
                area = Area.at(position, covered.height, covered.width)
                kind = "spill" if "cm" in cell.attributes else kind
            elif text:
                kind = "plain"
            else:
                continue  # Excel puts an empty formula in the cells of some spills.
            stored = self._real(cell.value(self.strings))
            formulas.append(Formula(sheet, position, text.removeprefix("="), kind, area, stored, group))
        return formulas

    def _real(self, stored: Value | None) -> Value | None:
        """XlsxWriter stores 0 for every formula, and a program that lacks a function stores #NAME?."""
        unknown = isinstance(stored, Error) and stored == "#NAME?"
        return (
            None if unknown or (self._has_stand_ins and isinstance(stored, float) and not stored) else stored
        )
