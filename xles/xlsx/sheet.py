"""A worksheet's XML, changed cell by cell as text.

An XML library would write the whole part anew and rename its namespace prefixes, which Excel relies on.
Here a row is taken apart only when it is asked for, and all that is outside the rows stays as it was.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from xles.xlsx.areas import Area, Position, address, column_number
from xles.xlsx.cell import Cell, Value, attributes

_DATA = re.compile(r"<(\w+:|)sheetData\b[^>]*?(/?)>")
_NUMBER = re.compile(r"""\sr\s*=\s*["'](\d+)""")
_SPANS = re.compile(r"""\sspans\s*=\s*["'][^"']*["']""")
_DIMENSION = re.compile(r"""(<(?:\w+:)?dimension\s+ref\s*=\s*["'])([A-Z0-9:$]+)""")


@dataclass(slots=True)
class _Row:
    tag: str
    body: str
    cells: dict[int, Cell] | None = None


class Sheet:
    def __init__(self, xml: str) -> None:
        data = _DATA.search(xml)
        if not data:
            raise ValueError("a worksheet has no sheetData")
        self._prefix = data[1]
        closing = f"</{self._prefix}sheetData>"
        end = data.end() if data[2] else xml.rindex(closing)
        self._head, self._tail = xml[: data.start()], xml[end:].removeprefix(closing)
        self._cell = self._element("c")
        self._added: list[Position] = []
        self._rows: dict[int, _Row] = {}
        number = 0
        for tag, body in self._element("row").findall(xml, data.end(), end):
            written = _NUMBER.search(tag)
            number = int(written[1]) if written else number + 1
            self._rows[number] = _Row(tag if written else f' r="{number}"{tag}', body)

    def _element(self, name: str) -> re.Pattern[str]:
        name = self._prefix + name
        return re.compile(rf"<{name}\b([^>]*?)(?:/>|>(.*?)</{name}>)", re.DOTALL)

    def _cells(self, number: int) -> dict[int, Cell]:
        row = self._rows[number]
        if row.cells is None:
            row.cells = {}
            column = 0
            for tag, body in self._cell.findall(row.body):
                found = attributes(tag)
                if "r" not in found:
                    found["r"] = address((number, column + 1))
                column = column_number(found["r"].rstrip("0123456789"))
                row.cells[column] = Cell(found, body, self._prefix)
        return row.cells

    def get(self, position: Position) -> Cell | None:
        row, column = position
        return self._cells(row).get(column) if row in self._rows else None

    def __getitem__(self, position: Position) -> Cell:
        """The cell, made where there is none with the style that its row or column gave that place."""
        if cell := self.get(position):
            return cell
        number, column = position
        row = self._rows.setdefault(number, _Row(f' r="{number}"', ""))
        row.tag = _SPANS.sub("", row.tag)
        cell = self._cells(number)[column] = Cell({"r": address(position)}, "", self._prefix)
        if style := self._style(row, column):
            cell.attributes["s"] = style
        self._added.append(position)
        return cell

    def _style(self, row: _Row, column: int) -> str | None:
        if "customFormat" in row.tag and attributes(row.tag)["customFormat"] in ("1", "true"):
            return attributes(row.tag).get("s")
        return next((style for columns, style in self._column_styles if column in columns), None)

    @cached_property
    def _column_styles(self) -> list[tuple[range, str]]:
        found = [attributes(tag) for tag, _ in self._element("col").findall(self._head)]
        return [
            (range(int(col["min"]), int(col["max"]) + 1), col["style"]) for col in found if "style" in col
        ]

    def fill(self, area: Area, rows: Sequence[Sequence[Value]]) -> None:
        values = (value for row in rows for value in row)
        for position, value in zip(area.positions(), values, strict=True):
            self[position].store(value)

    def clear(self, area: Area) -> None:
        """Remove the result of the formula in the area's first cell."""
        for count, position in enumerate(area.positions()):
            if cell := self.get(position):
                cell.store(None)
                if count:
                    cell.remove_formula()  # Excel puts an empty one in the cells of some spills.

    def formulas(self, mark: str = "") -> Iterator[tuple[Position, Cell]]:
        """The cells with a formula, or only those whose XML holds `mark`."""
        mark = mark or f"<{self._prefix}f"
        for number, row in self._rows.items():
            if mark in row.body:
                for column, cell in self._cells(number).items():
                    if mark in cell.body:
                        yield (number, column), cell

    @property
    def last_row(self) -> int:
        return max(self._rows, default=0)

    def filled_columns(self, row: int) -> list[int]:
        return (
            [column for column, cell in self._cells(row).items() if cell.is_filled]
            if row in self._rows
            else []
        )

    @cached_property
    def hides_rows(self) -> bool:
        tags = (row.tag for row in self._rows.values() if "hidden" in row.tag)
        return any(attributes(tag).get("hidden") in ("1", "true") for tag in tags)

    @cached_property
    def merged(self) -> list[Area]:
        return [
            Area.parse(attributes(tag)["ref"]) for tag, _ in self._element("mergeCell").findall(self._tail)
        ]

    def to_bytes(self) -> bytes:
        prefix = self._prefix
        pieces = [_DIMENSION.sub(self._widen, self._head), f"<{prefix}sheetData>"]
        for _, row in sorted(self._rows.items()):
            body = row.body if row.cells is None else "".join([row.cells[c].xml() for c in sorted(row.cells)])
            pieces.append(
                f"<{prefix}row{row.tag}>{body}</{prefix}row>" if body else f"<{prefix}row{row.tag}/>"
            )
        return "".join([*pieces, f"</{prefix}sheetData>", self._tail]).encode()

    def _widen(self, dimension: re.Match[str]) -> str:
        """Readers that stream a sheet stop at its stated dimension."""
        old = Area.parse(dimension[2])
        rows, columns = zip(old[:2], old[2:], *self._added, strict=True)
        return f"{dimension[1]}{Area(min(rows), min(columns), max(rows), max(columns))}"
