"""`xles report --previous`, as a planner runs it."""

import io
import sys
from pathlib import Path

import pytest

from tests.support import libreoffice
from tests.support.planning import cell, opened, outcomes, set_aside, table, typed, yellow
from xles.books.report.plan.opening import open_previous
from xles.cli import main
from xles.core.errors import XlesError
from xles.reading import ReadOptions, read_file
from xles.reporting import write_report

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
SOLD = {
    "North": [100, 110, 100, 110, 100, 110, 120, 100, 160, 150, 140, 150],
    "South": [50, 52, 50, 52, 50, 52, 50, 0, 48, 50, 51, 49],
}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Exports so many months to data.csv, runs `xles report` on it, and gives its exit code and its text."""
    monkeypatch.chdir(tmp_path)

    def run(months, flags="", heading="Units"):
        rows = (f"2024-{m + 1:02},{shop},{sold[m]},1\n" for shop, sold in SOLD.items() for m in range(months))
        Path("data.csv").write_text(f"Month,Shop,{heading},Returns\n" + "".join(rows))
        with pytest.raises(SystemExit) as stop:
            main(["report", "data.csv", *flags.split()])
        return stop.value.code, "".join(capsys.readouterr())

    return run


def test_six_months_in_a_row_with_numbers_saved_by_libreoffice(run):
    typing = {
        6: {("North", "Jul 2024"): 125, ("North", "Sep 2024"): 130, ("North", None, "Reason"): "Fair"},
        7: {("South", "Aug 2024"): 0, ("South", None, "Reason"): "Shut for a month"},
        8: {("North", "Sep 2024"): 155, ("South", "Sep 2024"): 50},
        9: {("North", "Dec 2024"): 200, ("North", None, "Reason"): "Hope"},
        10: {},
        11: {("South", "Feb 2025"): 60},
    }
    run(6, "--value Units --window 1 --horizon 3 -o 6.xlsx")
    for months, entries in typing.items():
        path = Path(f"{months}.xlsx")
        plan = opened(path.read_bytes())["Plan"]
        changes = {cell(plan, *place).coordinate: value for place, value in entries.items()}
        path.write_bytes(before := libreoffice.saved([libreoffice.stripped(path, {"Plan": changes})])[0])
        assert run(months + 1, f"--previous {path} -o {months + 1}.xlsx")[0] == 0
        assert path.read_bytes() == before

    last = Path("12.xlsx").read_bytes()
    own = {("North", 6): 125, ("North", 8): 155, ("North", 11): 200, ("South", 7): 0, ("South", 8): 50}
    assert outcomes(last) == [
        (shop, f"{MONTHS[m]} 2024", sold[m - 1], own.get((shop, m)), sold[m])
        for m in range(11, 5, -1)
        for shop, sold in SOLD.items()
    ]
    assert (yellow(last), set_aside(last)) == ({("South", "Feb 2025"): 60}, [])
    # Forecast minus actual is -10, 20, -60, 10, 10, -10 for North, and 2, 50, -48, -2, -1, 2 for South.
    # The bounds lie 1.96 times the root mean square of the earlier changes each way: for North 19.6, 19.6,
    # 23.4, 47.0, 44.8 and 43.0, which miss Aug and Sep; for South 3.9, 3.9, 37.2, 48.2, 45.4 and 43.1,
    # which miss the same months.
    columns = (
        "Periods scored",
        "Average miss",
        "Bias",
        "Miss %",
        "Within bounds",
        "Your miss",
        "Forecast's miss there",
    )
    scores = {row["Series"]: [row[one] for one in columns] for row in table(last, "Track record", "Bias")}
    assert scores["North"] == pytest.approx([6, 120 / 6, -40 / 6, 120 / 820, 4 / 6, 60 / 3, 80 / 3])
    assert scores["South"] == pytest.approx([6, 105 / 6, 3 / 6, 105 / 248, 4 / 6, 2 / 2, 98 / 2])
    assert scores["Total"][:3] == pytest.approx([6, (8 + 70 + 108 + 8 + 9 + 8) / 6, -37 / 6])

    code, text = run(12, "--previous 12.xlsx -o again.xlsx")
    assert table(Path("again.xlsx").read_bytes(), "Track record", "Bias") == table(
        last, "Track record", "Bias"
    )
    assert "closer than the forecast in 4 of 5 cases" in text
    assert "8 of 12 actuals" in text
    assert code == 0


def test_no_report_with_a_plan_is_overwritten(run):
    run(6, "--value Units --window 1")
    assert run(6, "--value Units --window 1")[1].endswith("Wrote data-forecast.xlsx\n")
    first = Path("data-forecast.xlsx")
    first.write_bytes(before := typed(first.read_bytes(), {("North", "Dec 2024"): 5}))
    assert run(7, f"--previous {first}")[1].endswith("Wrote data-forecast-2.xlsx\n")
    assert run(8, "--previous data-forecast-2.xlsx")[1].endswith("Wrote data-forecast-3.xlsx\n")
    assert run(8, "--previous data-forecast-2.xlsx -o data-forecast-3.xlsx")[0] == 0
    assert "never changed" in run(7, f"--previous {first} -o ./{first}")[1]
    assert run(7, f"--window 1 -o {first}")[1].endswith("Wrote data-forecast-4.xlsx\n")
    assert not run(7, "--window 1")[1].endswith(f"Wrote {first}\n")
    assert first.read_bytes() == before


def test_a_list_of_holidays_is_stored_and_its_file_never_opened_again(run):
    Path("days.csv").write_text("2024-05-01,Fair\n")
    assert run(8, "--value Units --holidays days.csv --max 500 -o 1.xlsx")[0] == 0
    Path("days.csv").write_text("2024-06-01,Other\n")
    assert run(9, "--previous 1.xlsx --forget max -o 2.xlsx")[0] == 0
    options = open_previous(Path("2.xlsx").read_bytes(), "").options
    assert (options.holiday_list, options.max) == ({"Fair": [19_844]}, None)


def test_a_column_that_has_gone_is_the_first_thing_said(run):
    run(6, "--value Units --window 1 -o 1.xlsx")
    code, text = run(7, "--previous 1.xlsx", heading="Sold")
    assert code == 0
    assert text.partition("\n")[2].startswith(
        "Warning: The data do not fit the earlier report's --value Units"
    )


def test_another_step_drops_the_options_that_count_periods(run):
    run(12, "--value Units --alpha 0.5 --horizon 12 --max 200 -o 1.xlsx")
    assert (
        "no longer used: --horizon 12 --max Units=200"
        in run(12, "--previous 1.xlsx --frequency quarterly -o 2.xlsx")[1]
    )
    assert open_previous(Path("2.xlsx").read_bytes(), "").options.flags() == ["--alpha 0.5"]


def test_the_path_of_a_previous_report_brings_its_options(run):
    run(6, "--window 1 --horizon 2 -o 1.xlsx")
    found = write_report(read_file("data.csv"), Path("2.xlsx"), previous=Path("1.xlsx"))
    assert (found.plan.method, found.plan.horizon) == ("ma", 2)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--previous none.xlsx", "no file"),
        ("--previous data.csv", "not an xlsx"),
        ("--forget max", "--previous"),
    ],
)
def test_bad_input_is_one_sentence(run, flags, words):
    code, text = run(6, flags)
    assert (code, text.count("\n")) == (2, 1)
    assert words in text


def test_a_report_of_other_data_is_refused_until_it_is_accepted(run):
    run(6, "--value Returns --by none --window 1 --max 20 -o other.xlsx")
    flags = "--previous other.xlsx --value Units --by Shop -o new.xlsx"
    code, text = run(7, flags)
    assert (code, text.count("\n")) == (2, 1)
    assert all(words in text for words in ("other data", "--max Returns=20", "--accept-previous"))
    reading = read_file("data.csv", ReadOptions(value=["Units"]))
    with pytest.raises(XlesError, match="accept_previous=True"):
        write_report(reading, Path("new.xlsx"), previous=Path("other.xlsx"))
    assert not Path("new.xlsx").exists()

    assert run(7, f"{flags} --accept-previous")[0] == 0
    found = write_report(reading, Path("new.xlsx"), previous=Path("other.xlsx"), accept_previous=True)
    assert found.plan.method == "ma"


@pytest.mark.parametrize(("answer", "code"), [("y\n", 0), ("n\n", 2), ("\n", 2), ("", 2)])
def test_on_a_terminal_it_asks_about_a_report_of_other_data(run, monkeypatch, answer, code):
    run(6, "--value Returns --by none --window 1 -o other.xlsx")
    monkeypatch.setattr(sys.modules["xles.cli.report"], "_is_on_terminal", lambda: True)
    monkeypatch.setattr("sys.stdin", io.StringIO(answer))
    result, text = run(7, "--previous other.xlsx --value Units --by Shop -o new.xlsx")
    assert "all the same?" in text
    assert (result, Path("new.xlsx").exists()) == (code, code == 0)
