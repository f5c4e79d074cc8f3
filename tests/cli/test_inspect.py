import json
import subprocess
import sys

import pytest

from tests.support.samples import FOLDER
from xles.cli import main


@pytest.fixture
def inspect(tmp_path, capsys):
    def run(text, *options):
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        with pytest.raises(SystemExit) as ended:
            main(["inspect", str(tmp_path / "table.csv"), *options])
        return ended.value.code, *capsys.readouterr()

    return run


def test_json(inspect):
    code, out, _ = inspect("Date,Sales\n2024-04-30,4\n2024-02-29,2.5\n2024-01-31,1\n", "--json")
    found = json.loads(out)
    dates = ["2024-01-31", "2024-02-29", "2024-03-31", "2024-04-30"]
    assert code == 0
    assert found["series"] == [
        {"name": "Sales", "frequency": "monthly", "dates": dates, "values": [1, 2.5, None, 4]}
    ]
    assert len(found["notes"]) == 2


def test_json_without_a_calendar(inspect):
    found = json.loads(inspect("Sales\n3\n5\n", "--json")[1])
    assert found["series"] == [{"name": "Sales", "frequency": None, "dates": None, "values": [3, 5]}]


def test_json_lists_an_empty_series(inspect):
    found = json.loads(inspect("Name,2021,2022,2023\nA,1,2,3\nB,NA,NA,NA\n", "--json")[1])
    assert found["series"][1] == {"name": "B", "frequency": "yearly", "dates": [], "values": []}


def test_every_option_reaches_the_reader(inspect):
    text = "When;Shop;Units;Cost\n01/02/2024;é;1.500;1\n01/02/2024;é;2.500;1\n03/02/2024;é;4.000;1\n"
    options = "--date When --value Units --by Shop --month-first --decimal comma --encoding latin-1 "
    options += "--frequency monthly --combine max --gaps zero --sheet 1 --json"
    found = json.loads(inspect(text, *options.split())[1])
    assert (found["series"][0]["name"], found["series"][0]["values"]) == ("Ã©", [2500, 0, 4000])
    assert "--sheet" in found["notes"][0]


def test_the_table_shows_names_as_they_are(inspect):
    _, out, _ = inspect("Month,[red]A\x1b[2J\n2024-01,1200\n2024-02,1300\nTotal,2500\n")
    assert "[red]A?[2J monthly Jan 2024 Feb 2024 2 0 1,200 1,300" in " ".join(out.split())
    assert "Skipped row 4: totals." in out


def test_bad_input_is_one_sentence(inspect):
    assert inspect("") == (2, "", 'The file "table.csv" is empty. Export it again.\n')


def test_a_plain_file_loads_no_heavy_library():
    program = (
        "import sys; from xles.reading import read_file; read_file(sys.argv[1]); "
        "print(*{'babel', 'charset_normalizer', 'openpyxl', 'python_calamine', 'xlwings'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", program, FOLDER / "regions.csv"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "\n"


def test_each_column_has_a_role_and_a_reason(inspect):
    text = "Month,Sales,Budget\n2024-01,5,6\n2024-02,7,6\n"
    columns = json.loads(inspect(text, "--json")[1])["columns"]
    assert [(one["name"], one["role"]) for one in columns] == [
        ("Month", "period"),
        ("Sales", "measure"),
        ("Budget", "unused"),
    ]
    assert f"Budget unused {columns[2]['reason']}" in " ".join(inspect(text)[1].split())


def test_80_characters_break_no_name_and_no_date(inspect, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    name = "Electricity drawn by the northern warehouse (kWh)"
    rows = "".join(f"2024-01-15 {hour:02}:00,{1_200_000 + hour % 5},x\n" for hour in range(24))
    lines = inspect(f"Time,{name},Remarks of the engineer who was on duty\n{rows}?,7,\n")[1].splitlines()
    assert max(map(len, lines)) <= 80
    assert lines[0].startswith("Forecasting") and lines[3].startswith("Warning: Skipped row 26")
    assert sum(name in line for line in lines) == 4
    assert (
        sum("on duty" in line for line in lines)
        == sum("Remarks of the engineer who was on duty" in line for line in lines)
        == 2
    )
    assert any("2024-01-15 00:00 to 2024-01-15 23:00" in line for line in lines)
