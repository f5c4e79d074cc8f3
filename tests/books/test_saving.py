"""Our own writing of rows, against openpyxl's."""

import datetime as dt
import io

import openpyxl
import pytest

from xles.books import bulk, saving, sheets
from xles.books.style import Look
from xles.books.text import Formula

VALUES = [1, -0.1, 1e-300, True, " a<b>&\n", "_x0041_", "=1", Formula('1<2&"x"'), None, float("nan")]
VALUES += [dt.date(2024, 2, 29), dt.datetime(2024, 2, 29, 6, 30)]


def seen(data):
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    cells = [(c.value, c.data_type, c.style, c.number_format, c.quotePrefix) for c in sheet[2]]
    return cells, sheet.row_dimensions[2].height, sheet.dimensions


def by_cell():
    book = sheets.new_book("")
    sheet = sheets.add_sheet(book, "One")
    for letter, value in zip("ABCDEFGHIJKL", VALUES, strict=True):
        sheets.put(sheet, f"{letter}2", value, Look.RESULT, "d mmm" if isinstance(value, dt.date) else None)
    sheet.row_dimensions[2].height = 31
    return book


def by_row():
    book = sheets.new_book("")
    sheets.put(sheet := sheets.add_sheet(book, "One"), "A2", "replaced")
    rows = bulk.Rows(sheet)
    cells = [(one, rows.style(Look.RESULT, "d mmm" if isinstance(one, dt.date) else None)) for one in VALUES]
    rows.put(2, cells, height=31)
    return book


@pytest.mark.parametrize("make", [by_cell, by_row])
def test_rows_read_back_as_those_that_openpyxl_writes(make):
    by_cell().save(theirs := io.BytesIO())
    assert seen(saving.without_results(make())) == seen(theirs.getvalue())


def test_a_known_result_is_stored_and_other_formulas_can_use_it():
    book = sheets.new_book("")
    bulk.Rows(sheets.add_sheet(book, "It's")).put(1, [(bulk.Known("2+3", 5.0), 0)])
    sheets.put(sheets.add_sheet(book, "Two"), "A1", Formula("'It''s'!A1*2"))
    stored = openpyxl.load_workbook(io.BytesIO(saving.to_bytes(book)), data_only=True)
    assert [sheet["A1"].value for sheet in stored] == [5, 10]
