import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from xles import reporting
from xles.cli import main
from xles.resources import data_folder

SAMPLES = data_folder("workbooks") / "samples"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs `xles report` in a folder that holds data.csv, and gives its exit code, output and errors."""
    monkeypatch.chdir(tmp_path)
    Path("data.csv").write_text("Month,Units\n2024-01,10\n2024-02,20\n2024-03,30\n2024-04,20\n")

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(["report", *arguments])
        return stop.value.code, *capsys.readouterr()

    return run


def forecasts(path="data-forecast.xlsx"):
    return pd.read_excel(path, "Forecasts", engine="openpyxl")


def test_with_no_options_a_year_is_forecast_into_this_folder(run):
    code, out, err = run(str(SAMPLES / "sales.csv"))
    assert (code, err) == (0, "")
    assert out.endswith("Wrote sales-forecast.xlsx\n")
    assert len(forecasts("sales-forecast.xlsx")) == 12


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("--alpha 0.5", 21.25),  # levels 10, 15, 22.5, 21.25
        ("--damping 0", 20),
        ("--method MA", 70 / 3),
        ("--window 2", 25),
        ("--alpha 1 --beta 1", 10),
        ("--method croston --alpha 1", 10),  # half the last demand, by the SBA correction
        ("--alpha 0 --beta 0 --gamma 0 --season 2 --seasonal additive", 25),  # 15 + 3 * 5 - 5
    ],
)
def test_flags_reach_the_forecast(run, flags, expected):
    code, out, _ = run("data.csv", "--horizon", "1", *flags.split())
    assert code == 0
    assert ("no --method" in out) == ("--method" not in flags)
    assert forecasts().Forecast.tolist() == pytest.approx([expected])


def test_confidence_sets_the_width(run):
    # The errors of repeating the last value are 10, 10 and -10, and z is 1.2816 for 80%.
    run("data.csv", "--alpha", "1", "--confidence", "0.8")
    assert forecasts().Upper[0] == pytest.approx(20 + 12.816, abs=1e-3)


def test_reading_options_reach_the_reader_and_the_notes(run):
    Path("two.csv").write_text("Month,A,B\n2024-01,1,5\n2024-02,2,6\n2024-03,3,7\n")
    run("two.csv", "--value", "B", "-o", "b.xlsx")
    assert set(forecasts("b.xlsx").Series) == {"B"}
    assert "--value B" in pd.read_excel("b.xlsx", "Notes", engine="openpyxl").to_numpy()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("missing.csv", "missing.csv"),
        ("data.csv --method auto --alpha 0.2", "takes no --alpha"),
        ("data.csv --method holtwinters", "two full seasons"),
        ("data.csv --horizon soon", "--horizon"),
        ("data.csv --jobs 0", "--jobs"),
        ("data.csv -o data.csv", "must end in .xlsx"),
        ("data.csv -o nowhere/out.xlsx", "does not exist"),
    ],
)
def test_bad_input_is_one_sentence_and_no_file(run, arguments, words):
    code, _, err = run(*arguments.split())
    assert (code, err.count("\n")) == (2, 1)
    assert words in err
    assert [path.name for path in Path().iterdir()] == ["data.csv"]


def test_the_input_is_never_overwritten(run):
    shutil.copy(SAMPLES / "visitors.xlsx", "in.xlsx")
    assert run("in.xlsx", "-o", "./in.xlsx")[0] == 2
    assert Path("in.xlsx").read_bytes() == (SAMPLES / "visitors.xlsx").read_bytes()


@pytest.mark.parametrize(
    ("owner", "step", "fault", "words"),
    [
        (Path, "rename", PermissionError(errno.EACCES, "locked"), "open in another program"),
        (os, "fsync", OSError(errno.ENOSPC, "full"), "no room"),
        (os, "fsync", KeyboardInterrupt(), "Stopped"),
        (reporting, "study_reading", KeyboardInterrupt(), "Stopped"),
    ],
)
def test_an_earlier_report_survives(run, monkeypatch, owner, step, fault, words):
    def fail(*_):
        raise fault

    run("data.csv", "--alpha", "0.4")
    earlier = Path("data-forecast.xlsx").read_bytes()
    monkeypatch.setattr(owner, step, fail)
    code, _, err = run("data.csv", "--alpha", "0.5")
    assert code != 0
    assert words in err
    assert Path("data-forecast.xlsx").read_bytes() == earlier
    assert len(list(Path().iterdir())) == 2


def test_many_series_show_a_bar_on_a_terminal_and_xlwings_stays_unloaded(tmp_path):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "xles",
        "report",
        SAMPLES / "regions.csv",
        "--window",
        "3",
    ]
    terminal = os.environ | {"FORCE_COLOR": "1", "TERM": "xterm"}
    done = subprocess.run(
        command, cwd=tmp_path, env=terminal, capture_output=True, encoding="utf-8", check=True
    )
    assert "Forecasting" in done.stderr
    assert "xlwings" not in done.stderr
