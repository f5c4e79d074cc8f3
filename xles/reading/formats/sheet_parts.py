"""What calamine does not tell about a sheet: its extent before loading, errors, formulas and formats."""

import posixpath
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree
from zipfile import ZipFile

from xles.reading.contents.formulas import Formula, column_of
from xles.reading.contents.grid import UNSTORED
from xles.reading.limits import MAX_SHEET_CELLS, check_cells
from xles.reading.result import NumberStyle

_STRETCH = 1 << 22
_CELL = rb'<(?:\w+:)?c\b(?=[^>]*?\br="([A-Z]{1,3})(\d{1,9})")'
_FILLED = re.compile(_CELL + rb"[^>]*(?<!/)>(?!</)")
_STYLED = re.compile(_CELL + rb'[^>]*?\bs="(\d{1,9})"')
_ERROR = re.compile(_CELL + rb'[^>]*?\bt="e"[^>]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]+)')
_FORMULA = re.compile(
    _CELL + rb"([^>]*)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*>[^<]*<[^>]*>)\s*(?:<(?:\w+:)?v>([^<]*))?"
)
_FORMULA_TEXT = re.compile(_CELL + rb"[^>]*><(?:\w+:)?f\b([^>]*)>([^<]*)")
_FORMULA_BYTES = 1 << 20
_OPEN_DOCUMENT_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^>]*)")
_BARE_FORMULA = re.compile(rb"<table:table-cell(?![^>]*value)[^>]* table:formula=[^>]*/>")
_REPEATED = re.compile(rb"-repeated=[\"'](\d{1,18})")
_BINARY_EXTENT = b"\x94\x01\x10"  # BrtWsDim: the record's number and its length
_BUILT_IN_PERCENTAGES = {"9": "0%", "10": "0.00%"}


@dataclass
class Hidden:
    cells: dict[tuple[int, int], str] = field(default_factory=dict)
    """Errors and formulas with no result, which calamine gives as blanks."""
    styles: dict[tuple[int, int], NumberStyle] = field(default_factory=dict)
    formulas: dict[tuple[int, int], Formula] = field(default_factory=dict)


def check_extents(archive: ZipFile) -> None:
    """Refuse an xlsb or ods sheet that spans too many cells, before calamine makes room for them all."""
    for name in archive.namelist():
        if name == "content.xml":
            _check_repeats(_stretches(archive, name))
        if re.fullmatch(r"xl/worksheets/[^/]+\.bin", name):
            with archive.open(name) as part:
                _, marker, rest = part.read(512).partition(_BINARY_EXTENT)
            if marker and len(rest) >= 16:
                _, last_row, _, last_column = struct.unpack("<4I", rest[:16])
                check_cells((last_row + 1) * (last_column + 1), MAX_SHEET_CELLS)


def lacks_results(archive: ZipFile) -> bool:
    """Whether an ods workbook has a formula with no stored result."""
    return any(_BARE_FORMULA.search(xml) for xml in _stretches(archive, "content.xml"))


def _check_repeats(stretches: Iterator[bytes]) -> None:
    """In ods, one row or cell can stand for any number of them. All sheets are loaded at once."""
    earlier = rows = columns = height = width = 0
    for xml in stretches:
        for tag, attributes in _OPEN_DOCUMENT_TAG.findall(xml):
            repeated = _REPEATED.search(attributes)
            count = int(repeated[1]) if repeated else 1
            if tag == b"table":
                earlier = earlier + height * width
                rows = 0
                height = 0
                width = 0
            elif tag == b"table-row":
                rows = rows + count
                columns = 0
            else:
                columns += count
                if b"value" in attributes or b"formula" in attributes:
                    height = rows
                    width = max(width, columns)
        check_cells(earlier + height * width, MAX_SHEET_CELLS)


def _stretches(archive: ZipFile, name: str) -> Iterator[bytes]:
    """A part in pieces that end between rows."""
    rest = b""
    with archive.open(name) as part:
        while more := part.read(_STRETCH):
            xml = rest + more
            end = xml.rfind(b"row>") + 4 if b"row>" in more else len(xml)
            yield xml[:end]
            rest = xml[end:]


class SheetParts:
    """The XML of an xlsx or xlsm workbook."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        links = {link.get("Id"): link.get("Target", "") for link in self._xml("xl/_rels/workbook.xml.rels")}
        self._paths = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", links[value]))[1:]
            for sheet in self._xml("xl/workbook.xml").iterfind(".//{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id") and value in links
        }
        self._styles = self._number_styles() if "xl/styles.xml" in self._members else {}

    def study(self, sheet: str) -> Hidden:
        hidden = Hidden()
        height = 0
        width = 0
        zeros: list[tuple[int, int]] = []
        results = 0
        for index, xml in enumerate(_stretches(self._archive, self._members[self._paths[sheet].lower()])):
            if filled := _FILLED.findall(xml):
                letters, rows = map(set, zip(*filled, strict=True))
                width = max(width, *(column_of(letter.decode()) + 1 for letter in letters))
                height = max(height, *map(int, rows))
                check_cells(height * width, MAX_SHEET_CELLS)
            if index == 0 and self._styles:
                styled = (cell for cell in _STYLED.findall(xml) if int(cell[2]) in self._styles)
                hidden.styles = {_place(cell): self._styles[int(cell[2])] for cell in styled}
            if index == 0:
                hidden.formulas = _formulas(xml[:_FORMULA_BYTES])
            if b't="e"' in xml:
                hidden.cells |= {_place(cell): cell[2].decode() for cell in _ERROR.findall(xml)}
            for cell in _FORMULA.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
                if cell[3] == b"0":
                    zeros.append(_place(cell))
                elif cell[3] or b't="str"' in cell[2]:
                    results += 1
                else:
                    hidden.cells[_place(cell)] = UNSTORED
        # XlsxWriter and its kin store 0 for every formula and ask Excel to calculate on opening.
        if not results and b'fullCalcOnLoad="1"' in self._archive.read(self._members["xl/workbook.xml"]):
            hidden.cells |= dict.fromkeys(zeros, UNSTORED)
        return hidden

    def _xml(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(self._members[path]))

    def _number_styles(self) -> dict[int, NumberStyle]:
        """The cell styles that show a percentage or a currency."""
        root = self._xml("xl/styles.xml")
        codes = _BUILT_IN_PERCENTAGES | {
            code.get("numFmtId", ""): code.get("formatCode", "") for code in root.iterfind("{*}numFmts/*")
        }
        styles = {}
        for index, style in enumerate(root.iterfind("{*}cellXfs/*")):
            code = codes.get(style.get("numFmtId", ""), "")
            currency = re.search(r"(?<=\[\$)[^-\]]+|(?<![\[_])[$€£¥₹]", code)
            if "%" in re.sub(r'"[^"]*"|\\.', "", code):
                styles[index] = NumberStyle(percent=True)
            elif currency:
                styles[index] = NumberStyle(currency=currency[0])
        return styles


def _formulas(xml: bytes) -> dict[tuple[int, int], Formula]:
    """A shared one is spelled out only once."""
    formulas = {}
    shared = {}
    for cell in _FORMULA_TEXT.findall(xml):
        row, column = _place(cell)
        group = (match := re.search(rb'\bsi="(\d+)"', cell[2])) and match[1]
        if cell[3]:
            shared[group] = cell[3].decode(errors="replace"), row, column
        if cell[3] or (group and group in shared):
            text, top, left = shared[group]
            formulas[row, column] = Formula(text, row - top, column - left)
    return formulas


def _place(cell: tuple[bytes, ...]) -> tuple[int, int]:
    return max(int(cell[1]) - 1, 0), column_of(cell[0].decode())
