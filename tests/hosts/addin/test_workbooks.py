"""The self-test and the guide, as files."""

import io

import openpyxl
import pytest

from tests.support import libreoffice, workbook_checks
from xles import udfs
from xles.hosts.addin.ribbon.guide import guide_workbook
from xles.hosts.selftest import FIRST_ROW, checks, self_test_workbook
from xles.udfs import FUNCTIONS

LAST_ROW = FIRST_ROW + len(checks()) - 1


def test_the_self_test_stores_no_verdict_and_no_result():
    book = openpyxl.load_workbook(io.BytesIO(self_test_workbook()), data_only=True)
    assert book.calculation.fullCalcOnLoad
    assert {cell.value for row in book.active[f"B{FIRST_ROW}:C{LAST_ROW}"] for cell in row} == {None}
    assert not any("PASS" in str(cell) for sheet in book for row in sheet.values for cell in row)


def test_without_the_addin_every_check_fails():
    text = "".join(*libreoffice.printed_text([self_test_workbook()]))
    assert f"FAIL: {len(checks())} of {len(checks())} checks" in text
    assert "PASS" not in text and "###" not in text


@pytest.mark.parametrize("make", [self_test_workbook, guide_workbook])
def test_the_first_sheet_tells_brazil_and_turkey_what_to_type(make):
    first = openpyxl.load_workbook(io.BytesIO(make())).worksheets[0]
    words = "Brazilian", "Turkish", "SINGLESMOOTH"
    assert any(all(word in str(cell) for word in words) for row in first.values for cell in row)


def test_a_function_that_is_wrong_fails_its_own_rows(excel, monkeypatch):
    holt = udfs.HOLT
    monkeypatch.setattr(udfs, "HOLT", lambda *args: [[cell * 1.1] for (cell,) in holt(*args)])
    excel.press("XlesSelfTest")
    failed = [name for name, verdict in excel.values(f"A{FIRST_ROW}:B{LAST_ROW}") if verdict != "PASS"]
    assert failed == ["HOLT"] * len(FUNCTIONS["HOLT"].examples)


@pytest.mark.parametrize("make", [self_test_workbook, guide_workbook])
def test_the_files_are_sound(make):
    found = workbook_checks.problems(make(), functions=FUNCTIONS, errors=("#N/A", "#DIV/0!"))
    assert [problem for problem in found if "stored" not in problem] == []
