"""Calls that go through xlwings' real DLL and COM server to Windows Python, as install.cmd left it."""

import datetime as dt
import json
import pickle

import openpyxl
import pytest

from tests.hosts.addin.test_preview import fetch
from tests.support import wine
from tests.support.needs import ROOT
from tests.support.vba_excel import NO, Dll, Excel
from tests.udfs.test_cases import CASES
from xles.hosts.selftest import FIRST_ROW, checks

OMITTED = -2147352572
DIV0, NA, SPILL = -2146826281, -2146826246, -2146826243  # as COM numbers them


class WindowsPython(Dll):
    """Hands each call to the client under Wine."""

    def __init__(self, client, dll_folder, command):
        super().__init__()
        self.client = client
        self._send(dll_folder, command)

    def rows(self, module, name, args):
        self._send(module, name, args)
        said = []
        for line in self.client.stdout:
            if line.startswith("result "):
                return pickle.loads(bytes.fromhex(line.removeprefix("result ")))
            said.append(line)
        pytest.fail("".join(said))

    def udf(self, name, *args):
        return self.rows("xles.udfs", name, args)

    def _send(self, *request):
        print(pickle.dumps(request).hex(), file=self.client.stdin, flush=True)


@pytest.fixture(scope="module")
def python(installed, tmp_path_factory):
    """Started with what the installed add-in's own VBA gives, from a folder that holds a decoy."""
    folder = tmp_path_factory.mktemp("documents")
    (folder / "xlwings.py").write_text("raise SystemExit")
    with pytest.MonkeyPatch.context() as monkeypatch:
        vba = Excel(installed.addin, monkeypatch, folder).app
        launch = vba.run("DllFolder"), vba.run("PythonCommand")
    assert wine.USER in launch[1]
    client = wine.windows_path(ROOT / "tests" / "support" / "com_client.py")
    with installed.start(f'{wine.PYTHON} "{client}"', folder) as process:
        yield WindowsPython(process, *launch)


@pytest.fixture
def excel(installed, python, monkeypatch, tmp_path):
    return Excel(installed.addin, monkeypatch, tmp_path, python)


def down(*cells):
    return tuple((float(cell) if type(cell) is int and cell > -2e9 else cell,) for cell in cells)


@pytest.mark.parametrize("omitted", [None, OMITTED])
def test_every_reference_case(python, omitted):
    for case in CASES:
        args = [
            down(*given) if isinstance(given, list) else omitted if given is None else down(given)[0][0]
            for given in case["args"]
        ]
        found = [cell for (cell,) in python.udf(case["function"], *args)]
        assert found == pytest.approx(case["expected"], abs=case["tolerance"]), case["name"]


def test_blanks_and_error_cells_arrive_as_what_they_are(python):
    for gap in None, NA:
        assert python.udf("SES", down(10, gap, 20, None), 0.5) == [[10], [10], [15]]
    for code, text in (DIV0, "#DIV/0!"), (SPILL, "#SPILL!"):
        assert python.udf("SES", down(10, code, 20), 0.5) == [["#VALUE!"]]
        assert text in python.udf("SES", down(10, code, 20), 0.5, OMITTED, "check")[0][0]
    assert python.udf("SES", down(10, 20), NA) == [["#VALUE!"]], "an error is not an omitted alpha"


def test_shapes_and_text_come_back_untouched(python):
    assert python.udf("SES", ((10.0, 20.0, 40.0),), 0.5) == [[10, 15, 27.5]]
    block = python.udf("SES", (("Zoë", "李"), (10.0, 1.0), (20.0, None)), 0.5)
    assert block[1:] == [[10, 1], [15, ""]]
    assert "Zoë" in block[0][0] and "李" in block[0][1]


def test_seventy_thousand_rows(python):
    values = [float(row % 97) for row in range(70_000)]
    levels = [values[0]]
    for value in values[1:]:
        levels.append(0.2 * value + 0.8 * levels[-1])
    assert [cell for (cell,) in python.udf("SES", down(*values), 0.2)] == pytest.approx(levels)


def test_the_self_test_passes_from_the_vba_to_windows_python_and_back(excel):
    assert excel.press("XlesSelfTest") == []
    rows = excel.values(f"A{FIRST_ROW}:D{FIRST_ROW + len(checks()) - 1}")
    assert [row for row in rows if row[1] != "PASS"] == []


def test_a_range_keeps_its_size_on_the_way(excel):
    excel.fill("B1", range(1, 59))
    excel.fill("D2", range(48, 60))
    assert excel.enter("F1", "=ACCURACY(B50:B61,D2:D13)")[0] == ["ME", 2]
    assert excel.enter("H1", "=SINGLESMOOTH(B:B,1,1)") == [[58]]


PREVIEW = """
import subprocess
from xles.hosts.addin.ribbon import open_app, preview

started, popen = [], subprocess.Popen
subprocess.Popen = lambda *given, **named: started.append(popen(*given, **named)) or started[-1]
preview.COMMAND += ("--no-browser",)
rows = [["Year", "Zo\\xeb"], *([2001.0 + n, 100.0 + 5 * n] for n in range(20))]
print(open_app([("[R&D 1.xlsx]Sheet1!$A$1:$B$21", rows, rows)])[0][0], flush=True)
open(0).read()
started[0].kill()
"""


def test_the_app_starts_on_a_selection_in_windows_python(installed, tmp_path):
    (tmp_path / "press.py").write_text(PREVIEW)
    with installed.start(f"{wine.PYTHON} press.py", tmp_path) as pressed:
        address = pressed.stdout.readline().strip()
        opened = json.loads(fetch(address + "tabs", b"{}"))
        view = json.loads(fetch(f"{address}tabs/{opened['tab']}/view", b"{}"))
    assert "R&D 1 selection.xlsx" in opened["files"].values() and "Zoë" in str(view)


def test_the_ribbon_reaches_windows_python(excel):
    months = [f"{2021 + n // 12}-{n % 12 + 1:02}-01" for n in range(24)]
    excel.fill("A1", [["Month", "Sales"], *([month, 100 + 5 * n] for n, month in enumerate(months))])
    excel.enter("F1", "=SES(B2:B25,7)")
    assert "alpha is 7" in excel.press("XlesExplain", select="F1")[0]
    excel.press("XlesSmooth", select="B2:B25", typed=["", 0.5, "H2"], buttons=[NO])
    assert excel.values("H3:H4") == [[100], [102.5]]

    assert excel.press("XlesReport", select="A1", typed=["1"]) == []
    ((written, copy),) = excel.opened
    forecast = next(openpyxl.load_workbook(copy, data_only=True)["Forecasts"].iter_rows(2, values_only=True))
    assert forecast[:3] == ("Sales", dt.datetime(2023, 1, 1), pytest.approx(220, rel=0.02))
    assert not written.exists()
