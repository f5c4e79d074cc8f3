"""Acts as a planner: finds the Plan's cells by what they show, types in them, and makes the next report."""

import base64
import io
import json
import zlib
from functools import partial
from itertools import takewhile

import openpyxl
from openpyxl.formula.translate import Translator

from tests.support.reports import monthly, reading_of
from xles.books.report.plan.opening import open_previous
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.reporting import make_report
from xles.study.findings import study_reading


def report(series, previous=None, **options):
    """A Report on `series`: a list of them, or monthly values from January 2020 by name."""
    if isinstance(series, dict):
        series = [shop(name, values) for name, values in series.items()]
    earlier = open_previous(previous, "earlier.xlsx") if previous else None
    chosen = earlier.options_with(Options(**options)) if earlier else Options(**{"details": 0, **options})
    reading = reading_of(*series)
    found = study_reading(reading, chosen, 1, lambda done: None)
    return make_report(reading, found, ReadOptions(), earlier)


def report_on(rows, previous=None, how=None, forget=(), **options):
    """A Report on a table, read as the command reads it. Its notes start with the reading's."""
    earlier = open_previous(previous, "earlier.xlsx") if previous else None
    read, how = partial(read_grid, rows), ReadOptions(**how or {})
    reading, how = earlier.read(read, how, forget) if earlier else (read(how), how)
    chosen = Options(**{"details": 0, **options})
    chosen = earlier.options_with(chosen, forget, reading) if earlier else chosen
    made = make_report(reading, study_reading(reading, chosen, 1, lambda done: None), how, earlier)
    return made._replace(notes=[*reading.notes, *made.notes])


def shop(name, values, **traits):
    return monthly(values, name, **{"keys": (("Shop", name),), "measure": "Units", **traits})


def opened(data, values=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=values)


def saved(book):
    """As openpyxl leaves it: with no formula's result."""
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def cell(sheet, name, period=None, kind="Yours"):
    """A cell of the Plan. Without a period, one of the row's own, such as its Reason."""
    top = next(one.row for one in sheet["A"] if one.value == "Series")
    column = next(
        one.column
        for one in sheet[top]
        if one.value == kind and period in (None, sheet.cell(top - 1, one.column).value)
    )
    return sheet.cell(next(one.row for one in sheet["A"] if one.value == name), column)


def typed(data, entries):
    """`entries` has the arguments of `cell` as its keys."""
    book = opened(data)
    for place, value in entries.items():
        cell(book["Plan"], *place).value = value
    return saved(book)


def in_format_2(data):
    """A small report, with its record cut down to what format 2 holds."""
    book = opened(data)
    book["xles record"]["B1"] = 2
    piece = book["xles record"]["A3"]
    record = json.loads(zlib.decompress(base64.b64decode(piece.value)))
    del record["totals"], record["units"]
    for row in *record["series"].values(), *record["outcomes"]:
        row.pop()
    text = json.dumps(record)
    piece.value = base64.b64encode(zlib.compress(text.encode())).decode()
    return saved(book)


def yellow(data):
    """What the Plan's yellow cells hold, by series and period or Reason."""
    sheet = opened(data)["Plan"]
    top = next(one.row for one in sheet["A"] if one.value == "Series")
    return {
        (row[0].value, sheet.cell(top - 1, one.column).value or "Reason"): one.value
        for row in sheet.rows
        for one in row
        if one.fill.fgColor.rgb == "FFFFF8DB" and one.value is not None
    }


def reverse_list(sheet):
    """Sort a filtered list into the opposite order. As in Excel, a formula moves as though it were copied."""
    _, *rows = sheet[sheet.auto_filter.ref]
    contents = [[(one.coordinate, one.data_type, one.value) for one in row] for row in rows]
    for row, content in zip(rows, reversed(contents), strict=True):
        for one, (origin, kind, value) in zip(row, content, strict=True):
            one.value = Translator(value, origin).translate_formula(one.coordinate) if kind == "f" else value
            one.data_type = kind


def table(data, sheet, heading):
    """The rows under the headings that include `heading`, each as a dict."""
    book = opened(data, values=True)
    rows = iter(book[sheet].values if sheet in book else ())
    headings = next((row for row in rows if heading in row), ())
    return [dict(zip(headings, row, strict=True)) for row in takewhile(any, rows)]


def outcomes(data):
    rows = table(data, "Track record", "Actual")
    return [(row["Series"], row["Period"], row["Forecast"], row["Yours"], row["Actual"]) for row in rows]


def set_aside(data):
    return [
        (row["Series"], row["Period"], row["What was typed"]) for row in table(data, "Set aside", "Period")
    ]


def said(made):
    return "\n".join(note.worded() for note in made.notes)
