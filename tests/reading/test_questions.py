"""A file is read rightly, or a question puts it right. The right readings are model-labelled."""

import json
from pathlib import Path

import pandas as pd
import pytest

from tests.benchmarks.real_files import verdict
from tests.reading.series.test_sheets import NEXT, YEAR, book, months
from tests.support.reading import answered, asked, noted, read, summary, values
from tests.support.samples import FOLDER as SAMPLES
from xles.core.errors import XlesError
from xles.reading import ReadOptions, read_file
from xles.reading.totals import tie_out

FOLDER = Path(__file__).parents[1] / "cases" / "exports"
CASES = json.loads((FOLDER / "EXPECTED.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_each_export_is_read_rightly(case):
    assert verdict(FOLDER / case["file"], case)[0] == "right"


def test_the_benchmark_tells_a_wrong_reading():
    case = CASES[0] | {"values": [2 * value for value in CASES[0]["values"]]}
    assert verdict(FOLDER / case["file"], case)[0] == "wrong"


@pytest.mark.parametrize("name", ["day-book-of-all-kinds.xlsx", "blocks-with-repeated-extract.xlsx"])
def test_an_answer_ends_its_question(name):
    question = read_file(FOLDER / name).questions[0]
    for answer in question.taken, *question.others:
        assert question.text not in asked(read_file(FOLDER / name, ReadOptions().joined(answer.options)))


@pytest.mark.parametrize(
    "name", ["sales.csv", "regions.csv", "spare-parts.csv", "orders.csv", "visitors.xlsx"]
)
def test_a_clean_file_gets_no_question(name):
    assert not asked(read_file(SAMPLES / name))


def test_a_budget_is_neither_taken_nor_joined():
    data = book(Budget=months(NEXT, 2022), North=months(YEAR, 2022), South=months(YEAR[::-1], 2022))
    assert values(read(data).series[0]) == YEAR
    assert [one.name for one in answered(data, "together").series] == ["North / Sales", "South / Sales"]


def test_a_view_of_the_data_is_no_rival():
    data = book(View=months(NEXT, 2023), Data=[*months(YEAR, 2022), *months(NEXT, 2023)[1:]])
    assert (summary(read(data)), asked(read(data))) == ({"Sales": ("Jan 2022", YEAR + NEXT)}, [])


def test_a_sheet_that_cannot_be_read_does_not_stop_the_others():
    broken = [*months(YEAR, 2021)[:5], ["2021-13", 4], ["Jun 2021", 5]]
    assert values(read(book(One=broken, Two=months(NEXT, 2023))).series[0]) == NEXT


TWO_TABLES = [
    "Month,Sales",
    *(f"2022-{at + 1:02},{figure}" for at, figure in enumerate(YEAR)),
    "",
    "Period,Orders",
    *(f"2022-{at + 1:02},{figure}" for at, figure in enumerate(NEXT)),
]


def test_another_table_is_reached_by_its_range():
    (answer,) = read(TWO_TABLES).questions[0].others
    assert answer.flags == ["--range", "A15:B"]
    assert summary(answered(TWO_TABLES, "A15")) == {"Orders": ("Jan 2022", NEXT)}
    assert list(summary(read(TWO_TABLES, range="A:B"))) == ["Sales", "Orders"]


@pytest.mark.parametrize("cells", ["B2:C8", "$b$2:$c$8", "'My data'!B2:C8"])
def test_a_range_that_cuts_off_later_periods_is_told(cells):
    rows = [["Stray", 1, 2], *([9, *row] for row in months(YEAR, 2022))]
    reading = read(
        book(Other=months(NEXT, 2020)[:2], My_data=rows), range=cells, sheet=None if "!" in cells else "2"
    )
    assert summary(reading) == {"Sales": ("Jan 2022", YEAR[:6])}
    assert noted(reading, "go on beyond the range", "B9")


@pytest.mark.parametrize("cells", ["A3", "N40:A3", ":", "A0:B9", "Z90:Z99"])
def test_a_bad_range_is_refused(cells):
    with pytest.raises(XlesError, match=r"is no range|nothing to read"):
        read(TWO_TABLES, range=cells)


def test_a_last_month_with_no_order_on_its_last_days_can_be_kept():
    days = [day for day in pd.date_range("2024-01-01", "2024-06-28") if day.day % 4 != 2]
    lines = ["Date,Order,Amount", *(f"{day:%F},{at},5" for at, day in enumerate(sorted(days * 2), 700))]
    assert read(lines, frequency="monthly").series[0].unfinished
    assert not answered(lines, "Yes", frequency="monthly").series[0].unfinished


def test_months_to_come_are_no_history():
    rows = [
        ["Item", *(f"2022-{at:02}" for at in range(1, 13))],
        *([name, *YEAR[at : at + 8], 0, 0, 0, 0] for at, name in enumerate("ABC")),
    ]
    assert values(read(book(Data=rows)).series[0]) == YEAR[:8]
    assert values(read(book(Data=rows), complete=True).series[0]) == [*YEAR[:8], 0, 0, 0, 0]


def test_copied_cells_are_split_at_tabs_only():
    assert values(read("1,250\n980\n1,410\n2,005\n", "pasted.tsv").series[0]) == [1250, 980, 1410, 2005]


def test_the_tie_out():
    frame = pd.read_csv(SAMPLES / "regions.csv")
    last_year = frame[frame.Month.isin(sorted(set(frame.Month))[-12:])].Units.sum()
    assert tie_out(read_file(SAMPLES / "regions.csv")).startswith(
        f'Forecasting the total of "Units" over 12 series, from all {len(frame)} rows: '
        f"{last_year:,} in the 12 months to "
    )
