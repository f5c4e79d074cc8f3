"""--budget with a file, and in next month's report."""

import csv
import io

import pandas as pd
import pytest

from tests.support.accounts import across, lines, months
from xles.cli import main


def write(path, rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    path.write_text(text.getvalue(), encoding="utf-8")


def run(*words):
    try:
        return main(["report", "--details", "0", "--jobs", "1", *map(str, words)]) or 0
    except SystemExit as stop:
        return stop.code or 0


def budget_of(path):
    return pd.read_excel(path, "Outlook").query("Series == 'Shop' and Step == 'year'").Budget.iloc[0]


def test_the_figures_of_a_budget_file_are_kept_and_the_file_is_not_opened_again(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    figures = lines(45)
    write(tmp_path / "aug.csv", across({name: row[:44] for name, row in figures.items()}))
    write(tmp_path / "sep.csv", across(figures))
    write(tmp_path / "b.csv", across({"Shop": [50_000] * 12, "Rent": [2_700] * 12}, months(12, 36)))
    assert run("aug.csv", "--budget", "b.csv", "-o", "aug.xlsx") == 0
    assert budget_of("aug.xlsx") == 600_000

    write(tmp_path / "b.csv", [["Account", "Budget"], ["Shop", 700_000]])
    capsys.readouterr()
    assert run("sep.csv", "--previous", "aug.xlsx", "-o", "kept.xlsx") == 0
    assert 'the earlier report took from the file "b.csv"' in " ".join("".join(capsys.readouterr()).split())
    assert budget_of("kept.xlsx") == 600_000
    assert run("sep.csv", "--previous", "kept.xlsx", "--budget", "b.csv", "-o", "new.xlsx") == 0
    assert budget_of("new.xlsx") == 700_000
    assert run("sep.csv", "--previous", "new.xlsx", "--forget", "budget", "-o", "none.xlsx") == 0
    assert pd.isna(budget_of("none.xlsx"))


@pytest.mark.parametrize(("next_budget", "wanted"), [([650_000], 650_000), ([], 600_000)])
def test_a_budget_column_is_read_again_or_else_remembered(tmp_path, monkeypatch, next_budget, wanted):
    monkeypatch.chdir(tmp_path)
    values = lines(45)["Shop"].tolist()
    write(tmp_path / "aug.csv", [["Account", *months(44), "Budget"], ["Shop", *values[:44], 600_000]])
    headings = ["Account", *months(45), *(["Budget"] if next_budget else [])]
    write(tmp_path / "sep.csv", [headings, ["Shop", *values, *next_budget]])
    assert run("aug.csv", "--budget", "Budget", "-o", "aug.xlsx") == 0
    assert run("sep.csv", "--previous", "aug.xlsx", "-o", "sep.xlsx") == 0
    assert budget_of("sep.xlsx") == wanted
