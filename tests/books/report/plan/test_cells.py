"""Reports as Excel saves them. The XML is spelt as in ECMA-376 and [MS-XLSX]; Excel itself has not run."""

import re

import pytest
from openpyxl.comments import Comment

from tests.support.planning import opened, report, saved, typed
from tests.support.reports import sales
from xles.books.report.plan.opening import open_previous
from xles.periods.calendar import Calendar
from xles.periods.frequency import MONTHLY, frequency_named
from xles.reading import Series
from xles.xlsx.package import Package
from xles.xlsx.sheet import Sheet

SHOPS = {"A": [1, 2, 3, 4, 10], "B": [5, 6, 7, 8, 20], "C": [2, 2, 2, 2, 30]}
STRICT = {
    "schemas.openxmlformats.org/spreadsheetml/2006/main": "purl.oclc.org/ooxml/spreadsheetml/main",
    "schemas.openxmlformats.org/officeDocument/2006/relationships": (
        "purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}
THREAD = """<ThreadedComments xmlns="http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments">
<threadedComment ref="N7" personId="{1}" id="{2}"><text>Too low?</text></threadedComment>
<threadedComment ref="N7" personId="{3}" id="{4}" parentId="{2}"><text>Ask R&amp;D</text></threadedComment>
</ThreadedComments>"""


@pytest.fixture(scope="module")
def first():
    return report(SHOPS, window=1, horizon=2).data


def found(data):
    return [(one.series, one.period, one.typed) for one in open_previous(data, "r.xlsx").asides]


def test_a_threaded_comment_comes_with_its_replies_and_without_the_notice(first):
    book = opened(first)
    book["Plan"]["N7"].comment = Comment("[Threaded comment]\n\nA notice.\n\nComment:\n Too low?", "tc={2}")
    book["Plan"]["N8"].comment = Comment("A plain note", "")
    package = Package(saved(book))
    links = package.sheets["Plan"].replace("worksheets/", "worksheets/_rels/") + ".rels"
    link = (
        '<Relationship Id="rId99" Target="../threadedComments/threadedComment1.xml" '
        'Type="http://schemas.microsoft.com/office/2017/10/relationships/threadedComment"/></Relationships>'
    )
    package.parts[links] = package.text(links).replace("</Relationships>", link).encode()
    package.parts["xl/threadedComments/threadedComment1.xml"] = THREAD.encode()
    assert found(package.to_bytes()) == [
        ("A", "Jun 2020", "Too low?\nAsk R&D"),
        ("B", "Jun 2020", "A plain note"),
    ]


def test_each_cell_of_a_filled_formula_is_quoted_with_its_own_references(first):
    package = Package(first)
    sheet = Sheet(package.text(package.sheets["Plan"]))
    sheet[7, 14].set_formula("M7*2+$M$7", t="shared", ref="N7:P9", si="0")
    for position, result in {(7, 14): 30.0, (8, 14): 50.0, (9, 16): 70.0}.items():
        if position != (7, 14):
            sheet[position].set_formula("", t="shared", si="0")
        sheet[position].store(result)
    package.parts[package.sheets["Plan"]] = sheet.to_bytes()
    assert found(package.to_bytes()) == [
        ("A", "Jun 2020", "=M7*2+$M$7"),
        ("B", "Jun 2020", "=M8*2+$M$7"),
        ("C", "Jul 2020", "=O9*2+$M$7"),
    ]
    assert open_previous(package.to_bytes(), "r.xlsx").entered["C"].numbers == {"Jul 2020": 70}


def as_strict(book):
    book.iso_dates = True
    package = Package(saved(book))
    assert re.search(r't="d"><v>\d{4}-', package.text(package.sheets["Forecasts"]))
    for name, content in package.parts.items():
        for transitional, strict in STRICT.items():
            content = content.replace(transitional.encode(), strict.encode())
        package.parts[name] = content
    return package.to_bytes()


@pytest.mark.parametrize("periods", [Calendar(MONTHLY, 600), Calendar(frequency_named("hourly"), 450_001)])
def test_a_strict_file_has_only_what_was_typed(periods):
    book = opened(report([Series(name, sales(20), periods) for name in "AB"], window=1, details=1).data)
    assert found(as_strict(book)) == []
    book["Forecasts"]["C2"] = 777
    date = str(book["Forecasts"]["B2"].value).removesuffix(" 00:00:00")
    assert found(as_strict(book)) == [("A", date, 777)]


@pytest.mark.parametrize("reason", ["Fair\r\nin June", "Fair\rin June", "Fair_x000D_\nin June"])
def test_a_carriage_return_in_a_reason_is_a_line_break(first, reason):
    entries = {("A", "Jun 2020"): 5, ("A", "Jul 2020"): 6, ("A", None, "Reason"): reason}
    second = report({name: [*values, 9] for name, values in SHOPS.items()}, typed(first, entries)).data
    previous = open_previous(second, "r.xlsx")
    assert previous.asides == []
    assert previous.entered == previous.record.entered
    assert previous.entered["A"].reason == "Fair\nin June"
