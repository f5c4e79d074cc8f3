import pytest

from tests.support.reading import noted, read, summary
from xles.core.errors import XlesError

PLAIN = "Month,Sales\n2024-01,1.5\n2024-02,2\n2024-03,3\n"
MEANT = {"Sales": ("Jan 2024", [1.5, 2, 3])}


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(PLAIN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",\n", "\n\n")),
        *(PLAIN.replace(",", separator) for separator in (";", "\t", "|", ", ", " ", "    ")),
        *(PLAIN.replace(",", separator) for separator in "^~¤§¦¬"),
        PLAIN.replace(",", "¤").replace("Sales", '"Sales"').encode("utf-16"),
        "Month¤Note¤Sales\n2024-01¤red, big¤1,5\n2024-02¤tan¤2\n2024-03¤old; wee, red¤3\n",
        "Month,Size ~,Sales\n2024-01,~big,1.5\n2024-02,~wee,2\n2024-03,~big,3\n",
        PLAIN.replace(",", ";").replace(".", ","),
        "Month\tSales\njanvier 1, 2024\t1,5\nfévrier 1, 2024\t2,0\nmars 1, 2024\t3,0\n",
        "Month,Tags,Sales\n2024-01,red;big|new,1.5\n2024-02,tan;big|old,2\n2024-03,red;wee|new,3\n",
        PLAIN.rstrip(),
        PLAIN + "\x1a",
        "sep=^\n" + PLAIN.replace(",", "^"),
        '"Month,Sales"\n"2024-01,1.5"\n"2024-02,2"\n"2024-03,3"\n',
        'Month,Sales\n="2024-01",="1.5"\n="2024-02",2\n="2024-03",3\n',
        "| Month | Sales |\n|---|--:|\n| Jan 2024 | 1.5 |\n| Feb 2024 | 2 |\n| Mar 2024 | 3 |\n",
        "<table><tr><th>Month<th>Sales<tr><td>2024-01<td>1.5<sup>1</sup>"
        "<tr><td>2024-02<td>2<tr><td>2024-03<td>3",
        '<?xml version="1.0"?><Workbook><Table><Row><Cell><Data>Month</Data></Cell>'
        '<Cell ss:Index="3"><Data>Sales</Data></Cell></Row>'
        + "".join(
            f"<Row><Cell><Data>2024-0{month}-01T00:00:00.000</Data></Cell><Cell/>"
            f'<Cell><Data ss:Type="Number">{value}</Data></Cell></Row>'
            for month, value in ((1, 1.5), (2, 2), (3, 3))
        ),
    ],
)
def test_ways_to_save_one_table(content):
    assert summary(read(content)) == MEANT


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Umsätze in €", "cp1252"),
        ("Sprzedaż w złotych", "cp1250"),
        ("Umsätze März", "mac_roman"),
        ("Продажи", "cp1251"),
        ("Πωλήσεις", "cp1253"),
        ("売上の合計額", "cp932"),
        ("销售额", "gbk"),
    ],
)
def test_code_pages(name, encoding):
    reading = read(PLAIN.replace("Sales", name).encode(encoding))
    assert reading.series[0].name == name
    assert noted(reading, "--encoding")


def test_a_code_page_that_cannot_be_told_is_asked_for():
    content = PLAIN.replace("Sales", "매출").encode("cp949")
    with pytest.raises(XlesError, match="--encoding cp949"):
        read(content)
    assert read(content, encoding="cp949").series[0].name == "매출"


def test_a_stray_byte_does_not_spoil_the_rest():
    content = PLAIN.replace("Sales", "Crème brûlée caf?").encode().replace(b"?", b"\xe9")
    assert read(content).series[0].name == "Crème brûlée café"


def test_a_single_column_with_decimal_commas():
    assert summary(read(["Umsatz", "1,5", "2,25", "3"])) == {"Umsatz": ("1", [1.5, 2.25, 3])}


def test_a_row_that_was_cut_off_is_not_read():
    reading = read("Month,A,B\n2024-01,10,4\n2024-02,20,5\n2024-03,30,6\n2024-04,4")
    assert summary(reading)["A"] == ("Jan 2024", [10, 20, 30])
    assert noted(reading, "cut off in row 5")


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("", {}, "is empty"),
        ("\ufeff \n", {}, "is empty"),
        (",,\n,,\n", {}, "every cell is empty"),
        ("Month,Sales\n", {}, "no numbers"),
        (bytes(range(256)) * 8, {}, "binary"),
        (bytes(500), {}, "binary"),
        (b"%PDF-1.7\n", {}, "a PDF"),
        ('[{"date": "2024-01", "sales": 1}]', {}, "JSON"),
        (PLAIN + '2024-04,"1', {}, "cut off.*row 5"),
        (PLAIN.encode("utf-16")[:-1], {}, "cut off"),
        (PLAIN + "2024-04,1,234\n", {}, "Row 5 has 3 cells"),
        (PLAIN.encode() + b"\xff", {"encoding": "utf-8"}, "Line 5 is not utf-8"),
        (PLAIN, {"encoding": "klingon"}, "not an encoding"),
        (PLAIN, {"decimal": "dash"}, "--decimal point or"),
        (PLAIN, {"value": ["Profit"]}, 'no column "Profit".*"Month" and "Sales"'),
        (PLAIN, {"frequency": "daily"}, "monthly, so they cannot be made daily"),
    ],
)
def test_each_fault_has_its_sentence(content, options, words):
    with pytest.raises(XlesError, match=words):
        read(content, **options)
