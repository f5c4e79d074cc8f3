"""The commands and workbooks keep what commit fe60725 released, as record.py stored it."""

import re
import zipfile

import pytest

from tests.released import commands
from tests.released.figures import DATA, assert_kept, cases, plain, tolerance

READING = (
    "--sheet=1 --date=A --value=B --by=C --day-first --month-first --decimal=comma --encoding=utf-8 "
    "--frequency=monthly --combine=sum --gaps=zero"
)
FLAGS = {
    "": "--version",
    "report": "-o a.xlsx --output=a.xlsx --horizon=3 --method=ses --season=4 --confidence=0.9 --alpha=0.1 "
    f"--damping=0.1 --beta=0.1 --gamma=0.1 --seasonal=additive --window=3 --details=1 --jobs=1 {READING}",
    "inspect": f"--json {READING}",
    "calc": "-o a.xlsx --output=a.xlsx --values",
    "templates": "",
    "addin install": "",
    "addin uninstall": "",
    "addin doctor": "",
    "addin build": "-o a.xlam --output=a.xlam",
    "addin selftest": "-o a.xlsx --output=a.xlsx",
}


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_accepts_its_flags(command):
    """--help stops the command from running, but only once every flag has been recognised."""
    line = [*command.split(), *FLAGS[command].split()]
    assert commands.run(*line, "--help")[0] == 0
    assert commands.run(*line, "--no-such-flag", "--help")[0] == 2


@cases("inspect")
def test_inspect_keeps_its_json(case, then, tmp_path):
    now = commands.inspection(case, tmp_path)
    assert_kept(now["series"], then)
    assert isinstance(now["notes"], list)
    assert all(isinstance(note, str) for note in now["notes"])
    assert now["notes"] or case != "gap"


@cases("reports")
def test_a_report_keeps_the_first_five_columns_of_forecasts(case, then, tmp_path):
    assert_kept(plain(commands.forecasts_sheet(case, tmp_path)), then, tolerance(case))


@cases("templates")
def test_a_template_keeps_its_names_and_numbers(case, then):
    assert_kept(plain(commands.template(case)), then)


def without_results(book, path):
    """A copy in which no formula has its result stored, so that none can pass by being left alone."""
    with zipfile.ZipFile(book) as source, zipfile.ZipFile(path, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", source.read(name)))
    return path


@pytest.mark.parametrize("flags", [[], ["--values"]], ids=["formulas", "values"])
def test_calc_gives_a_released_workbook_its_released_results(flags, tmp_path):
    then = plain(commands.stored(commands.FORMULAS))
    book = without_results(commands.FORMULAS, tmp_path / "book.xlsx")
    assert "A1" not in commands.stored(book)["Formulas"]
    now = plain(commands.stored(commands.calculated(book, tmp_path, *flags)))
    assert now["Formulas"].keys() == then["Formulas"].keys()
    assert_kept(now, then)


@pytest.mark.parametrize("name", ["sales", "regions"])
def test_a_released_report_comes_through_calc_whole(name, tmp_path):
    report = DATA / f"{name}-forecast.xlsx"
    copy = commands.calculated(report, tmp_path)
    with zipfile.ZipFile(report) as before, zipfile.ZipFile(copy) as after:
        assert set(before.namelist()) <= set(after.namelist())
    titles = ["Forecasts"] if name == "regions" else []
    assert_kept(plain(commands.stored(copy, *titles)), plain(commands.stored(report, *titles)))
