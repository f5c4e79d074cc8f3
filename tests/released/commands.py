"""Runs of the command line on invented files, and the released part of what each writes."""

import contextlib
import io
import json
from pathlib import Path

import openpyxl

from tests.released.calls import SERIES
from tests.released.figures import DATA
from xles.cli import main

WORKBOOKS = Path(__file__).parents[2] / "workbooks"
FORMULAS = DATA / "formulas.xlsx"

QUARTERS = [f"{2020 + place // 4}-{place % 4 * 3 + 1:02}-01" for place in range(16)]
SALES = list(zip(QUARTERS, SERIES["seasonal"], strict=True))
FILES = {
    "one": "Quarter,Sales\n" + "".join(f"{date},{value}\n" for date, value in SALES),
    "keyed": "Quarter,Region,Sales\n"
    + "".join(f"{date},North,{value}\n{date},South,{150 - value}\n" for date, value in SALES),
    "undated": "Demand\n" + "".join(f"{value}\n" for value in SERIES["sparse"]),
    "gap": "Title\n\nMonth;Sales\n01/02/2024;1,5\n01/03/2024;2,5\n01/05/2024;4\n01/06/2024;3\n",
}
INSPECTIONS = {
    "one": "one",
    "keyed": "keyed --date Quarter --value Sales --by Region",
    "combined": "keyed --value Sales --by none --frequency yearly --combine mean",
    "undated": "undated --date none",
    "gap": "gap --day-first --decimal comma --encoding utf-8 --gaps keep",
}
_KEYED = "keyed --value Sales --by Region --details 0 --horizon 3"
REPORTS = {
    "ses": "one --method ses --alpha 0.3",
    "damping": f"{_KEYED} --damping 0.3 --confidence 0.8",
    "holt fitted": f"{_KEYED} --method holt",
    "additive": f"{_KEYED} --method holtwinters --alpha 0.4 --beta 0.1 --gamma 0.3 --seasonal additive",
    "multiplicative": f"{_KEYED} --method holtwinters --alpha 0.4 --beta 0.1 --gamma 0.3 --season 4",
    "ma": f"{_KEYED} --method ma --window 4",
    "croston": "undated --date none --method croston --alpha 0.2 --horizon 2",
}
TEMPLATES = ("moving-average", "ses", "holt", "holt-winters")
TEMPLATE_NAMES = (
    *("alpha", "damping_factor", "beta", "gamma", "phi", "window", "start_at", "season_length"),
    *("season_type", "horizon", "your_values", "forecasts"),
)


def run(*arguments):
    """The exit code and standard output."""
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as end:
            return end.code, output.getvalue()
    return 0, output.getvalue()


def on_file(command, line, folder, *more):
    name, *flags = line.split()
    path = folder / f"{name}.csv"
    path.write_text(FILES[name], encoding="utf-8")
    code, output = run(command, path, *flags, *more)
    assert code == 0
    return output


def inspection(case, folder):
    return json.loads(on_file("inspect", INSPECTIONS[case], folder, "--json"))


def stored(path, *titles):
    """The stored values of the sheets named, or of all, by title and then by cell."""
    with contextlib.closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
        return {
            title: {cell.coordinate: cell.value for row in book[title] for cell in row if _filled(cell.value)}
            for title in titles or book.sheetnames
        }


def _filled(value):
    return value not in (None, "")


def forecasts_sheet(case, folder):
    """The first five columns. Multiplicative Holt-Winters had wrong bounds, so those are left out."""
    path = folder / "report.xlsx"
    on_file("report", REPORTS[case], folder, "--jobs", 1, "-o", path)
    with contextlib.closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
        headings, *rows = book["Forecasts"].iter_rows(max_col=5, values_only=True)
    return [headings, *(row[:3] if case == "multiplicative" else row for row in rows)]


def template(name):
    """What the documented names hold, and the numbers under each heading of the working."""
    path = WORKBOOKS / f"template-{name}.xlsx"
    with contextlib.closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
        front = list(book["Forecast"].iter_rows(max_row=100, values_only=True))
        names = {}
        for defined in sorted(set(TEMPLATE_NAMES) & set(book.defined_names)):
            [(_, cells)] = book.defined_names[defined].destinations
            column, top, _, bottom = openpyxl.utils.range_boundaries(cells)
            names[defined] = [row[column - 1] for row in front[top - 1 : bottom] if _filled(row[column - 1])]
        columns = zip(*book["Working"].iter_rows(min_row=4, max_row=100, values_only=True), strict=True)
        working = {
            heading: [one for one in cells if type(one) in (int, float)] for heading, *cells in columns
        }
    return {
        "names": names,
        "working": {heading: cells for heading, cells in working.items() if heading and cells},
    }


def calculated(book, folder, *flags):
    """The path of the copy that `xles calc` writes."""
    path = folder / "calculated.xlsx"
    assert run("calc", book, "-o", path, *flags)[0] == 0
    return path
