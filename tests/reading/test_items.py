import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xles.core.errors import KindError
from xles.core.notes import Weight
from xles.options import ReadOptions
from xles.reading import read_grid
from xles.reading.items.finding import read_items


def sales(*labels, headings=("SKU",)):
    rows = [
        [dt.date(2025, month, 1), *label.split("|"), 10 + month * place % 7]
        for place, label in enumerate(labels, 1)
        for month in range(1, 13)
    ]
    return read_grid([["Month", *headings, "Units"], *rows], ReadOptions(by=list(headings)))


def read(text, data=None):
    reading = read_items(text.encode(), "items.csv", data or sales("A-1", "A-2", "007"), ReadOptions())
    return reading.items, [note.text for note in reading.notes if note.weight == Weight.WARNING]


def test_every_column_is_read_under_a_title():
    table, warnings = read(
        "Stock list,,,,,,,,,,,\n"
        "Text,Code,On hand,On order,Lead time,Pack,Minimum,Price,Cost,Service,Replaces,Ends\n"
        "Saw,A-1,5,6,30,12,24,9.5,4.25,98%,A-2,2027-01-31\n"
        "Axe,A-2,0,,,,,,,90,,\n"
    )
    saw, axe = table.items
    assert (saw.on_hand, saw.on_order, saw.lead_time, saw.pack, saw.minimum) == (5, 6, 30, 12, 24)
    assert (saw.price, saw.cost, saw.service, saw.ends) == (9.5, 4.25, 0.98, dt.date(2027, 1, 31))
    assert (saw.series, saw.replaced) == (("A-1",), ("A-2",))
    assert (axe.on_hand, axe.on_order, axe.service, axe.ends) == (0, None, 0.9, None)
    assert table.place(saw, "replaces") == 'cell K3 of the file "items.csv"'
    assert not warnings


def test_blank_cells_are_no_fault():
    table, warnings = read(
        "SKU,On hand,On order,Lead time,Pack,Minimum,Price,Cost,Service,Replaces,Ends\nA-1,,,,,,,,,,\n"
    )
    assert (table.items[0].service, warnings) == (None, [])


def test_names_match_whatever_their_case_marks_and_leading_zeros():
    table, _ = read("Item,Stock\na 1,1\n7,2\n")
    assert [item.series for item in table.items] == [("A-1",), ("007",)]


def test_two_columns_may_name_an_item():
    data = sales("A|North", "A|South", "B|North", "B|South", headings=("SKU", "Depot"))
    table, _ = read("Depot,SKU,On hand,Replaces\nNorth,A,1,\nSouth,A,2,\nSouth,B,3,A\n", data)
    assert [item.series for item in table.items] == [("A / North",), ("A / South",), ("B / South",)]
    assert table.items[2].replaced == ("A / South",)


@pytest.mark.parametrize(("heading", "cell"), [("Lead time (weeks)", "2"), ("Lead time", "2 weeks")])
def test_weeks_become_days(heading, cell):
    assert read(f"SKU,{heading}\nA-1,{cell}\n")[0].items[0].lead_time == 14


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("a-1,2,1,", ["rows 2 and 3", "more than once"]),
        ("A-2,-4,1,", ["On hand is below 0", "B3"]),
        ("A-2,4,-6,", ["Pack is below 0", "C3"]),
        ("A-2,lots,1,", ["not a number", 'B3 ("lots")']),
        ("A-2,1,1,soon", ["not a day", "D3"]),
        (",1,1,", ["lack of a name", "row 3"]),
    ],
)
def test_each_fault_gets_a_sentence_with_its_place(row, words):
    table, [warning] = read(f"SKU,On hand,Pack,Ends\nA-1,5,1,\n{row}\n")
    assert all(word in warning for word in words)
    assert table.items[0].on_hand == 5


@pytest.mark.parametrize("text", ["SKU,Colour\nA-1,red\n", "SKU,On hand\nZ,1\n", "SKU,On hand\n"])
def test_a_table_that_says_nothing_of_the_data_is_refused(text):
    with pytest.raises(KindError, match=r"items\.csv"):
        read(text)


@given(st.permutations(["SKU", "On hand", "Pack", "Note"]), st.integers(0, 10**6), st.integers(1, 500))
def test_the_order_of_the_columns_does_not_matter(headings, stock, pack):
    cells = {"SKU": "A-2", "On hand": stock, "Pack": pack, "Note": "x"}
    table, _ = read(",".join(headings) + "\n" + ",".join(str(cells[one]) for one in headings) + "\n")
    assert [(item.series, item.on_hand, item.pack) for item in table.items] == [(("A-2",), stock, pack)]
