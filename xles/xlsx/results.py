"""Stores the results of the formulas in a workbook that xles generated.

openpyxl writes formulas with no results, so previews, Protected View and pandas would show empty cells.
"""

import copy
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from xles.xlsx.areas import Area, Position, address
from xles.xlsx.cell import Cell, Value, escape
from xles.xlsx.charts import store_chart_values
from xles.xlsx.engine import FAILED, from_engine, load
from xles.xlsx.package import Package
from xles.xlsx.parts import Parts
from xles.xlsx.sheet import Sheet
from xles.xlsx.spills import mark_spill, spill_record

_NO_RESULT = b"</f><v/>"
_OTHER_SPELLINGS = re.compile(rb"</f><v(?: /|></v)>")
_EMPTY_SHEET = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData/></worksheet>'
)


def store_results(package: Package) -> None:
    """Compute each formula that has no result yet.

    Each formula must give one value, from Excel's own functions. One that the engine cannot compute is a
    fault in the generator, and raises RuntimeError.
    """
    if waiting := [name for name, part in package.sheets.items() if _lacks_results(package, part)]:
        _compute(package, waiting)
    store_chart_values(package)


def _lacks_results(package: Package, part: str) -> bool:
    return any(_NO_RESULT in _respelt(piece) for piece in package.parts.pieces(part))


def _respelt(xml: bytes) -> bytes:
    """openpyxl stores no result. Among rows that have some, an empty one is the empty text."""
    return xml if b' t="str"' in xml else _OTHER_SPELLINGS.sub(_NO_RESULT, xml)


def _compute(package: Package, waiting: Sequence[str]) -> None:
    """`waiting` are the sheets that lack results."""
    for part in (package.sheets[name] for name in waiting):
        package.parts[part] = b"".join(map(_respelt, package.parts.pieces(part)))
    engine = load(_needed(package, waiting).to_bytes(compress=False), package)
    engine.evaluate_all()
    for name, _, position, cell in _formulas(package, waiting, _NO_RESULT.decode()):
        value = from_engine(engine.get_value(name, *position))
        if value == FAILED and not isinstance(engine.get_value(name, *position), str):
            raise RuntimeError(f"{name}!{address(position)} cannot be computed: ={cell.formula[0]}")
        cell.store(value)


def _needed(package: Package, waiting: Sequence[str]) -> Package:
    """A copy for the engine: formulas with a result are values, and sheets that none needs are empty."""
    lean = copy.copy(package)
    lean.parts = Parts(package.parts.held)
    names = package.workbook.iterfind("{*}definedNames/{*}definedName")
    texts = [
        escape(name.text or "").encode() for name in names if not name.attrib["name"].startswith("_xlnm")
    ]
    for name in waiting:
        texts += re.findall(rb"<f[ >]([^<]*)</f><v/>", package.parts[package.sheets[name]])
    formulas = b" ".join(texts).decode()
    tabled = {table.sheet for table in package.tables() if f"{table.name}[" in formulas}
    for name, part in package.sheets.items():
        named = re.search(re.escape(escape(name.replace("'", "''"))) + "'?!", formulas, re.IGNORECASE)
        if named or name in tabled or name in waiting:
            lean.parts[part] = re.sub(rb"<f>[^<]*</f>(?=<v>)", b"", package.parts[part])
        else:
            lean.parts[part] = _EMPTY_SHEET
    return lean


def with_known_results(
    data: bytes, results: Mapping[str, Mapping[Position, Value | list[list[Value]]]]
) -> bytes:
    """The workbook with `results[sheet][row, column]` stored for every formula.

    NaN is stored as #N/A. A formula whose result is a list of rows is made to spill them.
    """
    package = Package(data)
    for name, sheet, position, cell in _formulas(package, package.sheets):
        result = results[name][position]
        if isinstance(result, list):
            area = Area.at(position, len(result), len(result[0]))
            sheet.fill(area, result)
            mark_spill(cell, cell.formula[0], area, spill_record(package))
        else:
            cell.store(result)
    store_chart_values(package)
    return package.to_bytes()


def _formulas(
    package: Package, sheets: Iterable[str], mark: str = "</f>"
) -> Iterator[tuple[str, Sheet, Position, Cell]]:
    """Each cell whose XML holds `mark`. What the caller changes in it goes back into the package."""
    for name in sheets:
        part = package.sheets[name]
        if mark in (xml := package.text(part)):
            sheet = Sheet(xml)
            for position, cell in list(sheet.formulas(mark)):
                yield name, sheet, position, cell
            package.parts[part] = sheet.to_bytes()
