"""Preview and Adjust, from the button in the VBA to a running app."""

import datetime as dt
import io
import json
import subprocess
import sys
import urllib.request

import openpyxl
import pytest

from tests.hosts.addin.test_vba_ribbon import SEASON, fill_sales
from xles.hosts.addin.ribbon import preview


def fetch(address, posted=None):
    request = urllib.request.Request(address, posted, {"Content-Type": "application/json"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120) as answer:
        return answer.read()


@pytest.fixture
def started(monkeypatch):
    """The processes that the button starts."""
    processes, popen = [], subprocess.Popen
    monkeypatch.setattr(
        subprocess, "Popen", lambda *a, **k: processes.append(popen(*a, **k)) or processes[-1]
    )
    yield processes
    for process in processes:
        process.terminate()
        process.wait()


def test_the_app_gets_the_selection_and_excel_gets_on(excel, started, monkeypatch, tmp_path):
    (scratch := tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setattr("tempfile.tempdir", str(scratch))
    monkeypatch.setattr(preview, "COMMAND", (sys.executable, "-m", "xles", "app", "--no-browser"))
    addresses, start = [], preview.start
    monkeypatch.setattr(preview, "start", lambda *given: addresses.append(start(*given)) or addresses[-1])
    fill_sales(excel, "C5")
    assert excel.press("XlesPreview", select="D9") == []
    assert started[0].poll() is None
    tab = json.loads(fetch(addresses[0] + "tabs", b"{}"))["tab"]
    view = fetch(f"{addresses[0]}tabs/{tab}/view", b"{}")
    assert b"North" in view and b"South" in view
    assert [path for path in scratch.rglob("*") if path.is_file()] == []


def test_only_the_selected_cells_are_handed_over_each_as_what_it_is(excel, monkeypatch):
    handed = []
    monkeypatch.setattr(preview, "start", lambda *given: handed.append(given) or "")
    fill_sales(excel, "B2")
    excel.fill("D2", ["'=1+1"])
    assert excel.press("XlesPreview", select="B:B,D:D") == []
    ((name, data),) = handed
    sheet = openpyxl.load_workbook(io.BytesIO(data))["Sheet1"]
    assert name.endswith(" selection.xlsx")
    assert [cell.value for cell in sheet[3]] == [None, dt.datetime(2021, 1, 1), None, 2 * SEASON[0]]
    assert (sheet["D2"].value, sheet["D2"].data_type) == ("=1+1", "s")


@pytest.mark.parametrize(
    ("script", "words"), [("raise SystemExit('No room.')", "(No room)"), ("import os; os._exit(3)", "code 3")]
)
def test_an_app_that_ends_at_once_gets_a_sentence(excel, monkeypatch, script, words):
    monkeypatch.setattr(preview, "COMMAND", (sys.executable, "-c", script))
    (message,) = excel.press("XlesPreview", select="A1")
    assert words in message and "install.cmd" in message
