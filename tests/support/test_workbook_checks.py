"""Each check finds the fault that is planted for it, and none in a sound workbook."""

import functools

import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table

from tests.support import libreoffice
from tests.support.workbook_checks import layout_problems, problems
from xles.books import charts, sheets
from xles.books.saving import to_bytes
from xles.books.style import Look
from xles.books.text import Formula
from xles.xlsx.package import Package

SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
CHART, DRAWING = "xl/charts/chart1.xml", "xl/drawings/drawing1.xml"


@functools.cache
def sound():
    book = sheets.new_book("Test")
    sheet = sheets.add_sheet(book, "Data", (10, 10, 10, 10))
    sheets.add_sheet(book, "Spare")
    sheets.put_headings(sheet, 1, ["Period", "Sales"])
    sheets.freeze_headings(sheet, 1)
    sheets.put_column(sheet, "A", 2, range(1, 101))
    sheets.put_column(sheet, "B", 2, [7.5] * 100)
    sheet.add_table(Table(displayName="Figures", ref="A1:B101"))
    sheets.put(sheet, "C1", "Total", Look.LABEL)
    sheets.put(sheet, "D1", Formula("SUM(B2:B3)"))
    sheets.put_paragraph(sheet, "C2:D2", "A note")
    sheets.put_paragraph(sheet, "C3:D3", "Another")
    sheets.put_link(sheet, "C4", "Top", "Data")
    book.defined_names["total"] = DefinedName("total", attr_text="Data!$D$1")
    plots = [charts.Plot("Sales", charts.source(sheet, "B2:B101"))]
    for cells in ("F2:K20", "F31:K50"):
        chart = charts.line_chart(
            charts.Frame("Sales", "Period", "Units"), charts.source(sheet, "A2:A101"), plots
        )
        charts.place(sheet, chart, cells)
    return to_bytes(book)


def planted(part, old, new):
    package = Package(sound())
    assert old in package.text(part)
    package.parts[part] = package.text(part).replace(old, new, 1).encode()
    return package.to_bytes()


def test_a_sound_workbook_has_no_problem():
    assert problems(sound()) == []
    assert layout_problems(sound()) == []


@pytest.mark.parametrize(
    ("part", "old", "new", "words"),
    [
        (SHEET, "<sheetData>", "<wrong/><sheetData>", "openxml-audit"),
        (SHEET, "SUM(B2:B3)", "SUM(B2:B3", "malformed formula"),
        (SHEET, "SUM(B2:B3)", "SUM(B2:B3))", "malformed formula"),
        (SHEET, "SUM(B2:B3)", "=SUM(B2:B3)", "malformed formula"),
        (SHEET, "SUM(B2:B3)", "SUM(B2*)", "malformed formula"),
        (SHEET, "SUM(B2:B3)", "ABS(" * 65 + "1" + ")" * 65, "malformed formula"),
        (SHEET, "SUM(B2:B3)", "XLOOKUP(1,B2:B3,B2:B3)", "unknown function XLOOKUP"),
        (SHEET, "SUM(B2:B3)", "SUM(Gone!B2)", "unknown sheet Gone"),
        (SHEET, "SUM(B2:B3)", "totals*2", "unknown name totals"),
        (SHEET, "SUM(B2:B3)", f'"{"x" * 256}"', "text over 255"),
        (SHEET, "SUM(B2:B3)", "1+" * 4100 + "1", "over 8,192"),
        (SHEET, "'Data'!A1", "'Gone'!A1", "unknown sheet 'Gone'"),
        (SHEET, "<v>15</v>", "<v></v>", "no stored result"),
        (SHEET, "<v>7.5</v>", "<v>NaN</v>", "not a finite number"),
        (SHEET, "><v>7.5</v>", ' t="e"><v>#REF!</v>', "shows #REF!"),
        (SHEET, '"C3:D3"', '"C2:C3"', "overlap"),
        (SHEET, "<t>Sales</t>", "<t>Units</t>", "headings of table Figures differ"),
        (BOOK, 'name="total"', 'name="Q1"', "illegal defined name"),
        (BOOK, 'name="Spare"', 'name="History"', "illegal sheet name"),
        (BOOK, 'name="Spare"', 'name="DATA"', "differ only in case"),
        (CHART, '<delete val="0"/>', "", "axis that Excel hides"),
        (CHART, "<a:t>Units</a:t>", "<a:t></a:t>", "axis without a title"),
        (CHART, '<overlay val="0"/>', "", "over its plot"),
        (CHART, '<roundedCorners val="0"/>', "", "rounded corners"),
    ],
    ids=lambda value: value[:24],
)
def test_finds_a_fault_in_the_file(part, old, new, words):
    assert words in "\n".join(problems(planted(part, old, new)))


@pytest.mark.parametrize(
    ("part", "old", "new", "words"),
    [
        (SHEET, 'fitToPage="1"', "", "one page wide"),
        (SHEET, 'topLeftCell="A2"', "", "not frozen"),
        (SHEET, "<t>Total</t>", "<t>Total of all the sales</t>", "C1: text is clipped"),
        (SHEET, "<t>A note</t>", f"<t>{'A long note. ' * 4}</t>", "C2: text is clipped"),
        (DRAWING, "<col>5</col>", "<col>1</col>", "covers cells"),
        (DRAWING, "<row>30</row>", "<row>10</row>", "covers another"),
    ],
)
def test_finds_a_fault_in_the_layout(part, old, new, words):
    assert words in "\n".join(layout_problems(planted(part, old, new)))


def test_libreoffice_sees_through_a_wrong_stored_result_and_follows_a_change():
    wrong = planted(SHEET, "<v>15</v>", "<v>16</v>")
    typed = libreoffice.stripped(sound(), {"Data": {"B2": None, "B3": 2, "E200": "new"}})
    afresh, changed = libreoffice.recalculate([wrong, typed])
    assert libreoffice.differences(libreoffice.stored(wrong), afresh) == ["Data!D1: 16 and 15"]
    assert (changed["Data"]["D1"], changed["Data"]["E200"]) == (2, "new")


def test_a_figure_too_wide_for_its_column_prints_as_hashes():
    narrow = planted(SHEET, "<v>7.5</v>", "<v>123456789</v>")
    package = Package(narrow)
    package.parts[SHEET] = package.parts[SHEET].replace(b'width="10"', b'width="3"')
    assert ["###" in pages[0] for pages in libreoffice.printed_text([sound(), package.to_bytes()])] == [
        False,
        True,
    ]
