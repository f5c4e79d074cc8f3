"""Under a cap on memory, what is too large is refused in a sentence."""

import base64
import re
import subprocess
import sys
import zlib
from pathlib import Path

import pytest

from tests.released.commands import run
from tests.support.needs import ROOT
from tests.support.planning import opened, report, saved, typed, yellow
from xles.books.report.plan.opening import open_previous
from xles.core.errors import NumberError
from xles.study import capacity
from xles.xlsx.package import Package

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
CAPPED = """
import os, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]),) * 2)
os.environ["OPENBLAS_NUM_THREADS"] = "1"
from xles.cli import main
main(sys.argv[2:])
"""


def capped(*arguments, cap=2_000_000_000):
    command = [sys.executable, "-c", CAPPED, str(cap), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    return done.returncode, done.stderr


def export(folder, items):
    rows = (f"2020-{m:02},Item {i},{10 + (i + m * m) % 7}\n" for i in range(items) for m in range(1, 9))
    (folder / "data.csv").write_text("Month,Item,Units\n" + "".join(rows))
    return folder / "data.csv"


@linux
@pytest.mark.parametrize("piece", [b"[],", b"0,", b" "])
def test_a_record_that_unpacks_huge_is_refused_with_a_remedy_that_keeps_the_plan(tmp_path, piece):
    plan = {("Item 0", "Oct 2020"): 5}
    book = opened(typed(report({"Item 0": [10.0, 11, 12] * 3}, window=1).data, plan))
    text = base64.b64encode(zlib.compress(b"[" + piece * 80_000_000, 1)).decode()
    for row, at in enumerate(range(0, len(text), 30_000), 3):
        book["xles record"].cell(row, 1, text[at : at + 30_000])
    (earlier := tmp_path / "earlier.xlsx").write_bytes(saved(book))
    assert earlier.stat().st_size < 100_000
    out = tmp_path / "out.xlsx"
    code, sentence = capped("report", export(tmp_path, 2), "--previous", earlier, "-o", out)
    assert (code, sentence.count("\n")) == (2, 1)
    assert re.search(r"unpacks to over \d+ MB", sentence)

    del book["xles record"]
    assert yellow(report({"Item 0": [10.0, 11, 12] * 3}, saved(book)).data) == plan


def test_a_sheet_that_unpacks_huge_is_refused_before_it_is_read():
    package = Package(report({"Item 0": [10.0, 11, 12] * 3}, window=1).data)
    package.parts[package.sheets["xles record"]] += b" " * 40_000_000
    with pytest.raises(NumberError, match="unpacks to 40 MB"):
        open_previous(package.to_bytes(), "earlier.xlsx")


@linux
@pytest.mark.parametrize(("horizon", "words"), [(10_000, "one sheet"), (1048, "GB of memory")])
def test_a_horizon_that_cannot_be_finished_is_refused(tmp_path, horizon, words):
    code, sentence = capped("report", export(tmp_path, 1000), "--horizon", horizon, "-o", tmp_path / "a.xlsx")
    assert (code, sentence.count("\n")) == (2, 1)
    assert words in sentence


@linux
def test_the_advised_horizon_works(tmp_path):
    """With a lower cap than 2 GB, to be quick."""
    command = "report", export(tmp_path, 200), "--window", 1, "-o", tmp_path / "out.xlsx", "--horizon"
    advised = re.search(r"--horizon (\d+)", capped(*command, 10_000, cap=800_000_000)[1])[1]
    assert capped(*command, advised, cap=800_000_000) == (0, "")


@pytest.mark.parametrize("spare", [0, 1.5e9, float("inf")])
@pytest.mark.parametrize("count", [105, 1000, 10_000, 100_000])
def test_advice_is_never_refused_in_turn(monkeypatch, spare, count):
    monkeypatch.setattr(capacity, "spare_memory", lambda: spare)
    with pytest.raises(NumberError, match="split the file") as refusal:
        capacity.check_size(count, 10_000)
    if advised := dict(refusal.value.note.options).get("horizon"):
        monkeypatch.setattr(capacity, "spare_memory", lambda: min(spare, 1.5e9))
        capacity.check_size(count, int(advised))
    else:
        assert count >= 10_000


def test_memory_that_runs_out_all_the_same_is_a_sentence(tmp_path, monkeypatch, capsys):
    def fail(*_):
        raise MemoryError

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("xles.reporting.make_report", fail)
    assert run("report", export(Path(), 1))[0] == 2
    assert "not enough memory" in capsys.readouterr().err
