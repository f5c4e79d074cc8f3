"""A question is printed, opens the Summary, and once answered is not asked next month."""

import json
import shlex

import pytest
from openpyxl import load_workbook

from tests.support.needs import ROOT
from xles.cli import main
from xles.options import Options
from xles.reading import read_file
from xles.reading.totals import grand_totals
from xles.study.findings import study_reading

pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group")


def write(path, count):
    rows = (
        f"{2022 + at // 12}-{at % 12 + 1:02},{50 + at * 7 % 13},{70 + at * 5 % 17},{90 + at * 3 % 19}\n"
        for at in range(count)
    )
    path.write_text("Month,Qa,Qb,Qc\n" + "".join(rows))


def test_an_answer_is_remembered(tmp_path, monkeypatch, capsys):
    def run(*words):
        with pytest.raises(SystemExit, match="0"):
            main(list(words))
        return capsys.readouterr().out

    def summary(name):
        return [
            cell for (cell,) in load_workbook(name)["Summary"].iter_rows(max_col=1, values_only=True) if cell
        ]

    monkeypatch.chdir(tmp_path)
    write(tmp_path / "data.csv", 24)
    found = json.loads(run("inspect", "data.csv", "--json"))
    assert found["totals"][0]["values"][:2] == [210, 225]
    assert [answer["flags"] for answer in found["questions"][0]["answers"]] == [[], ["--no-add"]]

    lines = run("report", "data.csv", "-o", "asked.xlsx", "--details", "0").splitlines()
    assert lines[0].startswith("Forecasting the total") and lines[1].startswith("Question: ")
    asked = load_workbook("asked.xlsx")
    assert "parts of one whole?" in asked["Summary"]["B4"].value and "--" not in asked["Summary"]["B4"].value
    assert "--no-add" in dict(asked["Notes"].iter_rows(max_col=2, values_only=True))["Question"]
    assert lines[0] in summary("asked.xlsx")

    flags = shlex.split(next(line for line in lines if "--no-add" in line))
    run("report", "data.csv", "-o", "answered.xlsx", "--details", "0", "--complete", *flags)
    write(tmp_path / "data.csv", 25)
    assert "Question" not in run("report", "data.csv", "-o", "next.xlsx", "--previous", "answered.xlsx")
    book = load_workbook("next.xlsx")
    assert "Totals" not in book.sheetnames
    assert dict(book["Notes"].iter_rows(max_col=2, values_only=True))["Options given"].endswith("0 --no-add")


def test_the_totals_of_the_json_are_those_of_the_report():
    reading = read_file(ROOT / "tests/cases/exports/nested-totals.xlsx")
    shown = [
        total.study
        for total in study_reading(reading, Options(method="ses"), 1, lambda count: None).totals
        if not total.by
    ]
    assert [(one.name, one.values.tolist()) for one in grand_totals(reading.series)] == [
        (one.name, one.values.tolist()) for one in shown
    ]


def test_inspect_shows_the_arithmetic_that_was_proved(tmp_path, capsys):
    rows = [(f"2023-{month:02}", 9_000 + month**3, 4_000 + 37 * month**2) for month in range(1, 13)]
    lines = [f"{month},{sales},{cost},{sales - cost}" for month, sales, cost in rows]
    (tmp_path / "data.csv").write_text("\n".join(["Month,Sales,Cost,Profit", *lines, ""]))
    with pytest.raises(SystemExit, match="0"):
        main(["inspect", str(tmp_path / "data.csv")])
    assert "Profit = Sales - Cost" in capsys.readouterr().out.splitlines()
