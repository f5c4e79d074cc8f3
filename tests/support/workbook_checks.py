"""Finds what Excel would refuse, repair or show badly. A workbook is a path or its bytes.

`problems` runs openxml-audit and then the checks that it lacks. `layout_problems` estimates what a reader
would see. Both return sentences, so a test reads `assert problems(book) == []`.
"""

import io
import itertools
import math
import re
import tempfile
import textwrap
import zipfile
from pathlib import Path

import openpyxl
from lxml import etree
from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils import FORMULAE, get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from tests.support import needs
from tests.support.libreoffice import MAIN, as_bytes, sheet_parts

CHART = {"c": "http://schemas.openxmlformats.org/drawingml/2006/chart"}
CELLS = re.compile(
    r"(?i):?(\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)"
)
ROW_NUMBER = re.compile(r"(?<=[A-Z])\d+(?=[-+*/,):=<>]|$)")
NAME = re.compile(r"(?i)(?!([A-Z]{1,3}\d+|R\d*C?\d*|C\d*)$)([^\W\d]|\\)[\w.\\]{0,254}")
# Text stored in its cell is valid, and Excel moves it to a shared table when it saves.
HARMLESS = {"Excel_InlineStrCells"}


def problems(book, functions=(), errors=("#N/A",)):
    """`functions` names the add-in functions that may be called, and `errors` those that may be stored."""
    data = as_bytes(book)
    found = list(_audit(data))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sheets = {name: etree.fromstring(archive.read(part)) for name, part in sheet_parts(archive).items()}
        names = list(etree.fromstring(archive.read("xl/workbook.xml")).iter(MAIN + "definedName"))
        charts = [etree.fromstring(archive.read(p)) for p in archive.namelist() if "/charts/chart" in p]
    known = {name.get("name").upper() for name in names}
    formulas = [(f"name {name.get('name')}", name.text) for name in names]
    found += _names(sheets, names)
    for title, root in sheets.items():
        found += _cells(title, root, errors)
        found += _merges(title, root)
        formulas += _formulas(title, root)
    for chart in charts:
        found += _chart(chart)
        formulas += [("a chart", source.text) for source in chart.iterfind(".//c:f", CHART)]
    allowed = FORMULAE | known | {name.upper() for name in functions}
    # A formula filled down a column is checked once.
    distinct = {ROW_NUMBER.sub("", formula): (place, formula) for place, formula in reversed(formulas)}
    for place, formula in distinct.values():
        found += [f"{place}: {fault}" for fault in _formula_faults(formula, sheets, known, allowed)]
    return found or list(_tables(openpyxl.load_workbook(io.BytesIO(data))))


def _audit(data):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "book.xlsx"
        path.write_bytes(data)
        errors = needs.package("openxml_audit").OpenXmlValidator().validate(path).errors
        return [f"openxml-audit: {e}" for e in errors if e.id not in HARMLESS]


def _names(sheets, names):
    for title in sheets:
        too_long = len(title.encode("utf-16-le")) > 62
        if too_long or re.search(r"[\[\]:*?/\\\x00-\x1f]|^'|'$|^$|(?i:^history$)", title):
            yield f"illegal sheet name {title!r}"
    if len({title.casefold() for title in sheets}) < len(sheets):
        yield "two sheet names differ only in case"
    for name in names:
        if not NAME.fullmatch(name.get("name")):
            yield f"illegal defined name {name.get('name')!r}"


def _cells(title, root, errors):
    for cell in root.iter(MAIN + "c"):
        place, kind, value = f"{title}!{cell.get('r')}", cell.get("t", "n"), cell.findtext(MAIN + "v")
        if cell.find(MAIN + "f") is not None and (value is None or (value == "" and kind != "str")):
            yield f"{place}: no stored result"
        elif kind == "n" and value is not None and not (value and math.isfinite(float(value))):
            yield f"{place}: {value!r} is not a finite number"
        elif kind == "e" and value not in errors:
            yield f"{place}: shows {value}"


def _merges(title, root):
    merges = [CellRange(merge.get("ref")) for merge in root.iter(MAIN + "mergeCell")]
    for one, other in itertools.combinations(merges, 2):
        if not one.isdisjoint(other):
            yield f"{title}: merges {one} and {other} overlap"


def _formulas(title, root):
    """Those of cells, conditional formats, validations and links."""
    for element in root.iter(*(MAIN + tag for tag in ("f", "formula", "formula1", "formula2"))):
        if element.text:
            yield f"{title}!{element.getparent().get('r', 'rule')}", element.text
    for link in root.iter(MAIN + "hyperlink"):
        if link.get("location"):
            yield f"{title}!{link.get('ref')} link", link.get("location")


def _formula_faults(formula, sheets, names, functions):
    if len(formula) > 8192:
        yield "formula over 8,192 characters"
    try:
        tokens = [token for token in Tokenizer("=" + formula).items if token.type != Token.WSPACE]
    except (TokenizerError, IndexError):
        yield f"malformed formula {formula}"
        return
    depths = list(
        itertools.accumulate((t.subtype == Token.OPEN) - (t.subtype == Token.CLOSE) for t in tokens)
    )
    dangling = any(
        token.type == Token.OP_IN
        and (after is None or after.type == Token.OP_IN or after.subtype == Token.CLOSE)
        for token, after in itertools.zip_longest(tokens, tokens[1:])
    )
    if depths[-1] or dangling or tokens[0].type == Token.OP_IN or max(depths) > 64:
        yield f"malformed formula {formula}"
    for token in tokens:
        word = token.value.upper()
        if token.type == Token.FUNC and token.subtype == Token.OPEN:
            word = word[:-1].rpartition(":")[2]
            if word not in functions and not word.startswith("_XL"):
                yield f"unknown function {word}"
        elif token.subtype == Token.TEXT and len(token.value[1:-1].replace('""', '"')) > 255:
            yield "text over 255 characters in a formula"
        elif token.subtype == Token.RANGE:
            sheet, _, cells = token.value.rpartition("!")
            if sheet and sheet.removeprefix("'").removesuffix("'").replace("''", "'") not in sheets:
                yield f"unknown sheet {sheet}"
            if not (
                CELLS.fullmatch(cells) or cells.upper() in names or word.startswith("_XL") or "[" in word
            ):
                yield f"unknown name {cells}"


def _chart(chart):
    def is_off(parent, path):
        return parent.xpath(f"string({path}/@val)", namespaces=CHART) in ("0", "false")

    for axis in chart.xpath("//c:catAx | //c:valAx | //c:dateAx", namespaces=CHART):
        if not is_off(axis, "c:delete"):
            yield "a chart has an axis that Excel hides"
        if not axis.xpath("string(c:title)", namespaces=CHART).strip():
            yield "a chart has an axis without a title"
    if not all(is_off(part, "c:overlay") for part in chart.xpath("//c:title | //c:legend", namespaces=CHART)):
        yield "a chart has a title or legend over its plot"
    if not is_off(chart, "c:roundedCorners"):
        yield "a chart has rounded corners"


def _tables(book):
    for sheet in book.worksheets:
        for table in sheet.tables.values():
            cells = [cell.value for cell in sheet[table.ref][0]]
            if table.headerRowCount and cells != [column.name for column in table.tableColumns]:
                yield f"{sheet.title}: the headings of table {table.name} differ from their cells"


def layout_problems(book):
    """Clipped text, charts over cells or each other, headings that scroll away, and wide printing."""
    found = []
    for sheet in openpyxl.load_workbook(io.BytesIO(as_bytes(book)), data_only=True).worksheets:
        if sheet.sheet_state != "visible":
            continue
        filled = {(c.row, c.column): c for row in sheet.rows for c in row if c.value not in (None, "")}
        setup = sheet.sheet_properties.pageSetUpPr
        is_narrow = sheet.page_setup.fitToWidth in (None, 1)
        if not (setup and setup.fitToPage and (is_narrow or sheet.print_title_cols)):
            found.append(f"{sheet.title}: does not print one page wide")
        is_long = sum(cell.data_type == "n" for cell in filled.values()) > 150
        starts_low = (
            sheet.auto_filter.ref and sheet[sheet.auto_filter.ref][0][0].row > 15
        )  # too low to freeze
        is_in_pages = sheet._charts and (sheet.page_setup.fitToHeight == 1 or sheet.row_breaks.brk)
        if is_long and not (sheet.freeze_panes or starts_low or is_in_pages):
            found.append(f"{sheet.title}: headings are not frozen")
        found += _covered(sheet, filled)
        found += _clipped(sheet, filled)
    return found


def _covered(sheet, filled):
    areas = []
    for chart in sheet._charts:
        start, end = chart.anchor._from, chart.anchor.to
        area = CellRange(None, start.col + 1, start.row + 1, end.col, end.row)
        if any(position in filled for position in area.cells):
            yield f"{sheet.title}: the chart at {area} covers cells"
        if not all(area.isdisjoint(other) for other in areas):
            yield f"{sheet.title}: the chart at {area} covers another"
        areas.append(area)


def _clipped(sheet, filled):
    merges = {(merge.min_row, merge.min_col): merge for merge in sheet.merged_cells.ranges}
    widths = {n: d.width for d in sheet.column_dimensions.values() for n in range(d.min, d.max + 1)}
    for (row, column), cell in filled.items():
        if cell.data_type != "s":
            continue
        area = merges.get((row, column)) or CellRange(cell.coordinate)
        width = sum(widths.get(n, 9.14) for n in range(area.min_col, area.max_col + 1))
        # A column's width counts digits; running text is about a tenth narrower.
        per_character = cell.font.sz / 11 * (1.15 if cell.font.name == "Consolas" else 0.9)
        if cell.alignment.wrap_text:
            heights = [sheet.row_dimensions[n].height for n in range(area.min_row, area.max_row + 1)]
            if heights == [None] and (row, column) not in merges:
                continue  # Excel sizes the row.
            per_line = max(1, int(width / per_character))
            lines = sum(len(textwrap.wrap(line, per_line)) or 1 for line in cell.value.split("\n"))
            fits = lines * cell.font.sz * 1.3 <= sum(height or 15 for height in heights)
        else:
            step = -1 if cell.alignment.horizontal == "right" else 1
            beside = column + step
            while (row, column) not in merges and width < 300 and beside and (row, beside) not in filled:
                width, beside = width + widths.get(beside, 9.14), beside + step
            fits = len(cell.value) * per_character <= width
        if not fits:
            yield f"{sheet.title}!{get_column_letter(column)}{row}: text is clipped"
