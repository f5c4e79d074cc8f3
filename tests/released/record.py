"""Records the figures in data/. Those committed were made by the release, commit fe60725.

The two reports there, sales-forecast.xlsx and regions-forecast.xlsx, were written by that commit too.
Never record with later code: the tests would then compare it with itself. To add a case, copy this folder
into a checkout of the release, and run from its root:

    python -m tests.released.record
"""

import json
import shutil
import tempfile
from pathlib import Path

import openpyxl

import xles
from tests.released import calls, commands
from tests.released.figures import DATA, plain

FORMULAS = (
    "SES(Data!A:A,0.2)",
    'SES(Data!A2:A13,0.2,3,"interval",,0.8)',
    "ROUND(_xludf.SES(Data!A2:A13,0.2,1),1)",
    'HOLT(Data!A2:B13,0.3,0.1,2,,"diff",,0.9)',
    'HOLTWINTERS(Data!C2:C17,0.4,0.1,0.3,4,5,"additive","interval")',
    "HOLTWINTERS(Data!C2:C17,0.4,0.1,0.3,4,5)",
    "MOVINGAVERAGE(Data!D2:D11,{1;3})",
    "RUNNINGMEAN(Data!A2:A13,1)",
    "NAIVE(Data!C2:C17,3,,4)",
    'CROSTON(Data!E2:E13,0.2,1,,"tsb")',
    'ROUND(ETS(Data!B2:B13,2,1,"AAN"),0)',
    "ROWS(AUTOFORECAST(Data!C2:C17,5,4))",
    'VLOOKUP("Naive",BACKTEST(Data!B2:B13,2,1),2,FALSE)',
    "ACCURACY(Data!A2:A5,Data!B2:B5,Data!C2:C17,4)",
    "ALPHAGRID(Data!A2:A13,{0.2;0.5})",
    "EXPSMOOTH(Data!A2:A8,0.6,TRUE)",
    "SESWEIGHTS(0.2,3)",
    "SEASONLENGTH({10;20;30;40;10;20;30;40;10;20;30;40;10;20;30;40})",
    'FUTUREDATES({"2023-11-30";"2023-12-31";"2024-01-31"},2)',
    'TIMESERIES({"Apr 2024";"Jan 2024";"Feb 2024"},{9;2;5},,"zero")',
    "SES(Data!A2:A13,1.5)",
    "SUM(A1:A13)",
)


def write_formulas(folder):
    """A workbook as the release's `xles calc` left it, spills and stored results included."""
    book = openpyxl.Workbook()
    book.active.title = "Data"
    for column, (name, values) in enumerate(calls.SERIES.items(), start=1):
        for row, value in enumerate([name, *values], start=1):
            book["Data"].cell(row, column, value)
    sheet = book.create_sheet("Formulas")
    for place, formula in enumerate(FORMULAS):
        sheet.cell(1, 1 + 6 * place, f"={formula}")
    book.save(folder / "typed.xlsx")
    shutil.copyfile(commands.calculated(folder / "typed.xlsx", folder), commands.FORMULAS)


def write(name, observe, cases):
    lines = (
        f"{json.dumps(case)}:{json.dumps(plain(observe(case)), separators=(',', ':'))}" for case in cases
    )
    (DATA / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def record(folder):
    functions = [name for name in xles.__all__ if name.islower() and not name.startswith("_")]
    write("signatures", calls.signature, [*sorted(xles.udfs.FUNCTIONS), *functions])
    write("methods", calls.method, calls.METHODS)
    write("cells", lambda case: calls.CELLS[case](), calls.CELLS)
    write("automatic", calls.automatic, calls.AUTOMATIC)
    scores = calls.backtest_cells()
    write("backtest", scores.get, scores)
    write("python", calls.python, calls.PYTHON)
    write("inspect", lambda case: commands.inspection(case, folder)["series"], commands.INSPECTIONS)
    write("reports", lambda case: commands.forecasts_sheet(case, folder), commands.REPORTS)
    write("templates", commands.template, commands.TEMPLATES)
    write_formulas(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record(Path(scratch))
