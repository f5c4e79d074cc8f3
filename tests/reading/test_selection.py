"""--only and --skip."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reading import MONTHS, joined, noted, read, summary
from xles.core.errors import XlesError
from xles.reading.totals import tie_out

TEA, RYE, OATS = [41, 57, 38, 66, 49, 72], [130, 96, 171, 88, 142, 119], [15, 33, 27, 12, 45, 21]
GOODS = {"Tea": TEA, "Rye": RYE, "Oats": OATS}
HEADINGS = [f"{month} 2024" for month in MONTHS[:6]]
LAYOUTS = {
    "across": [joined(["Item", *HEADINGS]), *(joined([name, *sold]) for name, sold in GOODS.items())],
    "columns": ["Month,Tea,Rye,Oats", *map(joined, zip(HEADINGS, TEA, RYE, OATS, strict=True))],
    "long": [
        "Month,Item,Units",
        *(
            joined([month, name, sold[at]])
            for name, sold in GOODS.items()
            for at, month in enumerate(HEADINGS)
        ),
    ],
}
BOOK = [
    "Date,Type,Customer,Amount",
    *(
        f"2024-{month:02}-{day:02},{kind},C{day % 4},{amount}"
        for month in range(1, 7)
        for day, kind, amount in [(1, "Sale", 10), (9, "Sale", month), (9, "Refund", 3), (28, "Sale", 5)]
    ),
]


@given(
    st.sampled_from(list(LAYOUTS)),
    st.sets(st.sampled_from(list(GOODS)), min_size=1, max_size=2),
    st.booleans(),
)
def test_a_product_is_named_alike_in_every_layout(layout, named, skips):
    reading = read(LAYOUTS[layout], **{"skip" if skips else "only": sorted(named)})
    assert summary(reading) == {
        name: ("Jan 2024", sold) for name, sold in GOODS.items() if (name in named) != skips
    }


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("word", ["Jun 2024", "2024-06"])
def test_the_last_month_is_left_out(layout, word):
    reading = read(LAYOUTS[layout], skip=[word])
    assert summary(reading) == {name: ("Jan 2024", sold[:5]) for name, sold in GOODS.items()}
    assert reading.selected == {word: "period"}


def test_a_column_is_named_by_its_letter_and_a_row_by_its_number():
    assert summary(read(LAYOUTS["across"], skip=["Column G", "Rows 3-4"])) == {"Tea": ("Jan 2024", TEA[:5])}


@pytest.mark.parametrize("options", [{"only": ["Type=sale"]}, {"skip": ["B=Refund"]}, {"skip": ["Refund"]}])
def test_records_are_filtered(options):
    reading = read(BOOK, frequency="monthly", by=["none"], **options)
    assert summary(reading) == {"Amount": ("Jan 2024", [16, 17, 18, 19, 20, 21])}


def test_labels_of_one_column_are_alternatives_and_those_of_two_must_both_hold():
    only = ["Type=Sale", "Type=Refund", "Customer=C0"]
    assert summary(read(BOOK, frequency="monthly", only=only)) == {"Amount": ("Jan 2024", [5] * 6)}


def test_a_skipped_month_of_records_is_a_gap_and_not_0():
    reading = read(BOOK, frequency="monthly", by=["none"], skip=["Mar 2024"], add=True)
    assert summary(reading) == {"Amount": ("Jan 2024", [19, 20, None, 22, 23, 24])}


def test_a_skipped_part_still_shows_which_column_is_the_total():
    rows = [joined([*row, sum(row[1:])]) for row in zip(HEADINGS, TEA, RYE, OATS, strict=True)]
    assert list(summary(read(["Month,Tea,Rye,Oats,All goods", *rows], skip=["Rye"]))) == ["Tea", "Oats"]


def test_a_word_that_names_nothing_is_told():
    assert noted(read(LAYOUTS["long"], skip=["Tae"]), 'Nothing in the file is called "Tae"')
    with pytest.raises(XlesError, match=r'called "Tae". The series are "Tea"'):
        read(LAYOUTS["long"], only=["Tae"])


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("words", [list(GOODS), HEADINGS])
def test_skipping_everything_is_refused(layout, words):
    with pytest.raises(XlesError, match="left"):
        read(LAYOUTS[layout], skip=words)


@pytest.mark.parametrize("is_across", [True, False])
def test_the_tie_out_counts_only_the_rows_of_the_series_that_are_left(is_across):
    months = [f"2024-{month:02}" for month in range(1, 7)]
    sales = {"North": [5, 9, 4, 7, 3, 8], "South": [21, 25, 20, 28, 22, 23], "West": [60, 61, 67, 62, 69, 64]}
    lines = [f"{month},{region},{sales[region][at]}" for region in sales for at, month in enumerate(months)]
    lines.insert(0, "Month,Region,Sales")
    if is_across:
        lines = [joined(["Region", *months]), *(joined([region, *sales[region]]) for region in sales)]
    rows = "1 of 3" if is_across else "6 of 18"
    line = f'Forecasting "North", from {rows} rows: 36 in the 6 months to Jun 2024.'
    assert tie_out(read(lines, only=["North"])) == line


def test_an_empty_range_is_named():
    with pytest.raises(XlesError, match='nothing to read in "K1:L9"'):
        read(["Month,Sales", "2024-01,5", "2024-02,6", "2024-03,8"], range="K1:L9")


def test_a_budget_beside_the_actuals_can_be_asked_for():
    rows = [
        f"{month},Actual,{tea}\n{month},Budget,{rye}"
        for month, tea, rye in zip(HEADINGS, TEA, RYE, strict=True)
    ]
    lines = ["Month,Version,Amount", *rows]
    for word in "Version=Budget", "Budget":
        assert list(summary(read(lines, only=[word])).values()) == [("Jan 2024", RYE)]
    with pytest.raises(XlesError, match="left to read"):
        read(lines, skip=["Version=Actual"])
