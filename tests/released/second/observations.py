"""What the second release, commit 97677e1, promised beyond the first.

Left free: the automatic forecast's numbers, the wording of sentences, and the layout of the other sheets.
"""

import datetime as dt

import openpyxl
import typer.main

import xles
from tests.released import calls, commands
from tests.released.figures import DATA
from xles import udfs
from xles.cli import app

PLANNED = DATA / "second" / "regions-planned.xlsx"
"""Saved by LibreOffice. North / Coffee has 1500 for Nov 2025, 7777 for Feb 2026, and a reason."""
NEXT_EXPORT = DATA / "second" / "regions.csv"

COMMANDS = ("app", "report", "inspect", "calc", "templates")

DAYS = [dt.date(2024, 3, 4) + dt.timedelta(day) for day in range(140)]
PROMOTION = [float(day % 17 == 3) for day in range(147)]
VISITS = [100 + 10 * (day % 7) + 60 * PROMOTION[day] + day * day % 5 for day in range(140)]

_KEYED = "keyed --value Sales --by Region --details 0 --horizon 3"
REPORTS = {
    "ses": f"{_KEYED} --alpha 0.3",
    "separate": f"{_KEYED} --alpha 0.3 --separate",
    "ma": f"{_KEYED} --window 4 --confidence 0.8",
    "multiplicative": commands.REPORTS["multiplicative"],
    "limited": "one --alpha 0.3 --horizon 3 --min 60 --max 120",
}


def flags(command):
    """Each option's spellings, and whether it takes a value and may be repeated."""
    parameters = typer.main.get_command(app).commands[command].params
    return {
        name: {"takes a value": not one.is_flag, **({"repeats": True} if one.multiple else {})}
        for one in parameters
        for name in (*one.opts, *one.secondary_opts)
        if name.startswith("-")
    }


def method(case):
    """The bounds, which are now right for every method, and the sum of the forecasts with its own."""
    name, arguments, named, _ = calls.METHODS[case]
    return {word: getattr(udfs, name)(*arguments, **named, output=word) for word in ("interval", "total")}


def automatic(word):
    """The form of an output, with dates, a driver, holidays and limits."""
    dates, drivers = [[str(day)] for day in DAYS], [["Promotion"], *([one] for one in PROMOTION)]
    rows = udfs.AUTOFORECAST([[one] for one in VISITS], 7, None, word, 0.9, dates, drivers, "US", [[0, 500]])
    form = {"is an error": str(rows[0][0]).startswith("#"), "columns": len(rows[0])}
    return form if word in ("notes", "effects") else form | {"rows": len(rows)}


def python(case):
    return calls.PYTHON[case]().total


def inspection(case, folder):
    found = commands.inspection(case, folder)
    columns = [one | {"reason": type(one["reason"]).__name__} for one in found["columns"]]
    return {"series": found["series"], "columns": columns}


def report(case, folder):
    """Each column of the sheets that programs read."""
    path = folder / "report.xlsx"
    commands.on_file("report", REPORTS[case], folder, "--jobs", 1, "-o", path)
    book = openpyxl.load_workbook(path, data_only=True)
    return {
        title: {
            f"{place} {heading}": cells for place, (heading, *cells) in enumerate(_columns(book[title]), 1)
        }
        for title in ("Forecasts", "Totals")
        if title in book
    }


def _columns(sheet):
    return (column for column in sheet.iter_cols(values_only=True) if column[0])


def signature_names():
    return [*sorted(udfs.FUNCTIONS), *(name for name in xles.__all__ if name.islower() and name[0] != "_")]
