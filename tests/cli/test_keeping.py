"""No command destroys what a person made."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from tests.released.commands import run
from tests.released.figures import DATA
from tests.support.planning import typed, yellow
from xles import reporting
from xles.core.errors import XlesError
from xles.files import Output
from xles.options import Options
from xles.reading import read_file
from xles.reporting import write_report

OUT, NEXT = Path("out.xlsx"), Path("out-2.xlsx")
PLANNED = {("Units", "Dec 2024"): 7777}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("data.csv").write_text("Month,Units\n" + "".join(f"2024-{m:02},{90 + m % 4}\n" for m in range(1, 9)))
    formulas = openpyxl.Workbook()
    for row in [10, "=SES(A1:A2,0.2)"], [20]:
        formulas.active.append(row)
    formulas.save("book.xlsx")


def report(*flags):
    code, text = run("report", "data.csv", "--window", 1, *flags)
    assert code == 0
    return text


def planned(name="planned.xlsx", entries=PLANNED):
    report("-o", name)
    Path(name).write_bytes(typed(Path(name).read_bytes(), entries))
    return name


def add_sheet():
    workbook = openpyxl.load_workbook(OUT)
    workbook.create_sheet("Mine")["A1"] = "my own words"
    workbook.save(OUT)


def edit_inside_the_zip():
    """As a tool would that keeps the dates and the properties."""
    with zipfile.ZipFile(io.BytesIO(OUT.read_bytes())) as old, zipfile.ZipFile(OUT, "w") as new:
        for entry in old.infolist():
            new.writestr(entry, old.read(entry).replace(b"Calibri", b"Georgia"))


def write_another_workbook():
    with xlsxwriter.Workbook(OUT, {"in_memory": True}) as workbook:
        workbook.add_worksheet().write("A1", "mine")


COMMANDS = [("report", "data.csv", "--window", 1), ("calc", "book.xlsx"), ("addin", "selftest")]
WORK = [add_sheet, edit_inside_the_zip, write_another_workbook, lambda: OUT.write_text("my notes")]


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
@pytest.mark.parametrize("work", WORK)
def test_a_rerun_replaces_its_own_file_until_somebody_works_on_it(command, work):
    for _ in range(2):
        assert f"Wrote {OUT}" in run(*command, "-o", OUT)[1]
    work()
    before = OUT.read_bytes()
    code, text = run(*command, "-o", OUT)
    assert (code, OUT.read_bytes()) == (0, before)
    assert text.count(f"Warning: {OUT} may hold work") == 1
    assert f"Wrote {NEXT}" in text
    assert "Mine" not in openpyxl.load_workbook(NEXT).sheetnames


def test_a_carried_plan_is_replaced_only_by_an_update_from_the_same_report():
    first = planned()
    for _ in range(2):
        assert report("--previous", first, "-o", OUT).endswith(f"Wrote {OUT}\n")
    assert report("-o", OUT).endswith(f"Wrote {NEXT}\n")
    other = planned("other.xlsx", {("Units", "Dec 2024"): 1})
    assert report("--previous", other, "-o", OUT).endswith("Wrote out-3.xlsx\n")
    assert "Wrote out-4.xlsx" in run("calc", "book.xlsx", "-o", OUT)[1]
    assert yellow(OUT.read_bytes()) == PLANNED


def test_a_plan_saved_during_the_run_is_kept():
    report("-o", OUT)
    plan = typed(OUT.read_bytes(), PLANNED)

    def save(stage, _):
        if stage == "Saving":
            OUT.write_bytes(plan)

    found = write_report(read_file("data.csv"), OUT, Options(window=1), progress=save)
    assert OUT.read_bytes() == plan
    assert found.path == NEXT
    assert str(NEXT) in found.notes[-1].text
    assert yellow(NEXT.read_bytes()) == {}


@pytest.mark.parametrize("flags", [(), ("-o", OUT)], ids=["default name", "one name"])
def test_two_updates_at_once_both_keep_their_result(monkeypatch, flags):
    update = "--previous", planned(), *flags
    make_report, said = reporting.make_report, []

    def finish_another_first(*arguments):
        monkeypatch.setattr(reporting, "make_report", make_report)
        said.append(report(*update, "--horizon", 5))
        return make_report(*arguments)

    monkeypatch.setattr(reporting, "make_report", finish_another_first)
    said.append(report(*update, "--horizon", 6))
    rows = [openpyxl.load_workbook(text.split()[-1])["Forecasts"].max_row - 1 for text in said]
    assert rows == [5, 6]


def test_a_report_from_before_seals_is_kept_as_nothing_shows_it_untouched():
    OUT.write_bytes((DATA / "sales-forecast.xlsx").read_bytes())
    assert report("-o", OUT).endswith(f"Wrote {NEXT}\n")


@pytest.mark.parametrize(
    "command", [COMMANDS[0], ("calc", "other.xlsx"), COMMANDS[2]], ids=lambda command: command[0]
)
def test_a_calculated_copy_is_replaced_only_from_its_own_workbook(command):
    run("calc", "book.xlsx", "-o", OUT)
    before = OUT.read_bytes()
    Path("book.xlsx").rename("other.xlsx")
    assert f"Wrote {NEXT}" in run(*command, "-o", OUT)[1]
    assert OUT.read_bytes() == before


def test_an_input_is_refused_as_an_output_that_was_made_beforehand():
    report("-o", OUT)
    with pytest.raises(XlesError, match="is the input file"):
        write_report(read_file("data.csv"), Output(OUT), previous=OUT)
