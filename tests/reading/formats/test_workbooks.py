import datetime as dt
import io
import struct
import subprocess
import zipfile

import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tests.support.binary_workbook import write_xlsb
from tests.support.needs import program
from tests.support.reading import noted, read, summary
from xles.core.errors import XlesError
from xles.reading import read_file

ROWS = [["Month", "Sales"], *([dt.date(2024, month, 1), month + 0.125] for month in (1, 2, 3))]
MEANT = {"Sales": ("Jan 2024", [1.125, 2.125, 3.125])}


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def test_the_data_is_found_on_any_sheet_and_anywhere_on_it():
    moved = [[], [], *([None, None, *row] for row in ROWS)]
    data = saved(workbook(About=[["Version", 2], ["Rows", 3]], Data=moved, Other=[["Cost"], [5], [6]]))
    reading = read(data, "book.xlsm")
    assert summary(reading) == MEANT
    assert noted(reading, 'sheet "Data"', '"About" and "Other"')
    assert list(summary(read(data, sheet="other"))) == list(summary(read(data, sheet="3"))) == ["Cost"]
    with pytest.raises(XlesError, match='"About", "Data" and "Other"'):
        read(data, sheet="Sales")


def test_the_1904_date_system():
    book = workbook(Data=ROWS)
    book.epoch = CALENDAR_MAC_1904
    assert summary(read(saved(book))) == MEANT


@pytest.mark.parametrize("extension", ["xls", "ods"])
def test_workbooks_that_libreoffice_saves(tmp_path, extension):
    book = workbook(About=[["Read me"]], Data=ROWS)
    book["Data"]["B4"] = "=B3+1"
    book.save(tmp_path / "book.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", extension, "book.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    path = tmp_path / f"book.{extension}"
    assert summary(read_file(path)) == MEANT
    with pytest.raises(XlesError, match="cut off"):
        read(path.read_bytes()[:2000])


def test_xlsb(tmp_path):
    write_xlsb(tmp_path / "book.xlsb", [ROWS[0], *([f"{month:%b %Y}", value] for month, value in ROWS[1:])])
    assert summary(read_file(tmp_path / "book.xlsb")) == MEANT


def test_times_errors_and_formats():
    rows = [[dt.date(2024, 1, 15), dt.time(hour), hour / 8, hour + 0.5] for hour in (1, 2, 3)]
    book = workbook(Data=[["Date", "Time", "Share", "Cost"], *rows])
    sheet = book["Data"]
    sheet["C2"].number_format, sheet["D2"].number_format, sheet["D3"] = "0.0%", "#,##0.00 [$€-407]", "#N/A"
    reading = read(saved(book))
    assert summary(reading)["Cost"] == ("2024-01-15 01:00", [1.5, None, 3.5])
    assert [(one.style.percent, one.style.currency) for one in reading.series] == [(True, ""), (False, "€")]
    assert noted(reading, "#N/A")


@pytest.mark.parametrize("cells", [["B3"], ["B4"], ["B2", "B3", "B4"], ["A3", "A4"], ["A2", "A3", "A4"]])
def test_formulas_with_no_stored_result_are_named(cells):
    book = workbook(Data=ROWS)
    for cell in cells:
        book["Data"][cell] = "=1+1"
    with pytest.raises(XlesError, match=f"{cells[0]} holds a formula with no stored result"):
        read(saved(book))


def test_a_total_with_no_stored_result_does_no_harm():
    assert summary(read(saved(workbook(Data=[*ROWS, ["Total", "=SUM(B2:B4)"]])))) == MEANT


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_an_ods_formula_with_no_stored_result_is_noted():
    cells = [f'office:value-type="float" office:value="{value}"' for value in (5, 7)]
    cells.insert(1, 'table:formula="of:=1+1"')
    rows = "".join(f"<table:table-row><table:table-cell {cell}/></table:table-row>" for cell in cells)
    content = f'<table:table table:name="A">{rows}</table:table>'
    reading = read(zipped(LOCKED_ODS | {"content.xml": content, "META-INF/manifest.xml": "<manifest/>"}))
    assert summary(reading) == {"Value": ("1", [5, None, 7])}
    assert noted(reading, "no stored result")


def encrypted_package():
    """A compound file's header, and the name of the stream in which Excel keeps a locked workbook."""
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(16) + struct.pack("<4H", 62, 3, 0xFFFE, 9)
    return header.ljust(1024, b"\0") + "EncryptedPackage".encode("utf-16-le").ljust(512, b"\0")


LOCKED_ODS = {
    "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
    "content.xml": "x",
    "META-INF/manifest.xml": "<manifest:manifest><manifest:file-entry><manifest:encryption-data>"
    "</manifest:encryption-data></manifest:file-entry></manifest:manifest>",
}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: saved(workbook(Data=ROWS))[:-200], "cut off or damaged"),
        (lambda: saved(workbook(Data=[])), "every cell is empty"),
        (lambda: zipped({"xl/workbook.xml": "<workbook"}), "cut off or damaged"),
        (lambda: zipped({"sales.csv": "1"}), "zip archive"),
        (encrypted_package, "password"),
        (lambda: zipped(LOCKED_ODS), "password"),
    ],
)
def test_each_fault_has_its_sentence(content, words):
    with pytest.raises(XlesError, match=words):
        read(content(), "book.xlsx")
