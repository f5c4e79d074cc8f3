"""What was left out of one month's data, a month later."""

import datetime as dt

import pytest

from tests.support.planning import in_format_2, outcomes, report_on, said, set_aside, typed, yellow
from tests.support.reports import sales
from xles.books.report.plan.opening import open_previous
from xles.options import ReadOptions
from xles.reading import read_grid

MONTHS = [dt.date(2024 + at // 12, at % 12 + 1, 1).strftime("%b %Y") for at in range(16)]
SOLD = {name: sales(16, seed).round().tolist() for seed, name in enumerate(["Tea", "Rum", "Gin", "Ale"])}


def across(count, sold=SOLD, first=0):
    return [["Product", *MONTHS[first:count]], *([name, *own[first:count]] for name, own in sold.items())]


def down(count, sold=SOLD):
    return [["Month", *sold], *([MONTHS[at], *(own[at] for own in sold.values())] for at in range(count))]


def record(made):
    return open_previous(made.data, "r.xlsx").record


def older(rows, **how):
    """A report from before exclusions were stored."""
    return in_format_2(report_on(rows, how=how, window=1).data)


@pytest.mark.parametrize(
    ("table", "word"),
    [(across, "Dec 2024"), (across, "Column M"), (down, "2024-12"), (down, "Month=Dec 2024")],
)
def test_the_skipped_last_period_comes_back_when_a_later_one_has_come(table, word):
    first = report_on(table(12), how={"skip": [word, "Gin"]}, window=1)
    again = report_on(table(12), first.data)
    assert record(again).how.skip == [word, "Gin"]
    assert record(again).series["Tea"].history == SOLD["Tea"][:11]
    assert "no later period has come" in said(again)

    second = report_on(table(13), again.data)
    assert record(second).how.skip == ["Gin"]
    assert {name: past.history for name, past in record(second).series.items()} == {
        name: SOLD[name][:13] for name in ("Tea", "Rum", "Ale")
    }
    assert f'left out "{word}". That is read now' in said(second)


@pytest.mark.parametrize("table", [across, down])
def test_a_period_skipped_within_the_history_stays_out(table):
    first = report_on(table(12), how={"skip": ["Apr 2024", "Nov 2024", "Dec 2024"]}, window=1)
    second = record(report_on(table(14), first.data))
    assert second.how.skip == ["Apr 2024"]
    assert second.series["Tea"].history[4:] == SOLD["Tea"][4:14]


def test_a_skip_given_now_never_lapses():
    first = report_on(across(12), how={"skip": ["Dec 2024"]}, window=1)
    assert record(report_on(across(14), first.data, {"skip": ["Dec 2024"]})).how.skip == ["Dec 2024"]


@pytest.mark.parametrize(
    ("off", "count", "first", "skip", "last"),
    [
        ([11], 13, 0, None, "Jan 2025"),
        ([11], 13, 1, None, "Jan 2025"),
        ([11], 12, 0, ["Dec 2024"], "Nov 2024"),
        ([3], 13, 0, ["Apr 2024"], "Jan 2025"),
        ([0, 11], 14, 0, ["Jan 2024"], "Feb 2025"),
    ],
    ids=["next month", "rolling", "same export", "within", "both"],
)
def test_a_stored_list_of_months_is_read_as_the_exclusion_that_it_was(off, count, first, skip, last):
    listed = [month for at, month in enumerate(MONTHS[:12]) if at not in off]
    second = report_on(across(count, first=first), older(across(12), value=listed))
    now = record(second)
    assert (now.how.value, now.how.skip, now.series["Tea"].last) == (None, skip, last)
    assert "would shut out new ones" in said(second)


def test_a_stored_list_of_products_lets_new_and_renamed_ones_in():
    sold = {"Green tea" if name == "Tea" else name: own for name, own in SOLD.items()}
    sold["Port"] = [None] * 12 + [190, 210]
    second = report_on(down(14, sold), older(down(12), value=["Tea", "Rum", "Ale"]))
    assert (record(second).how.value, record(second).how.skip) == (None, ["Gin"])
    assert {*record(second).series} == {"Green tea", "Rum", "Ale", "Port"}
    assert '"Tea" is now "Green tea"' in said(second)


def test_a_list_that_was_a_choice_stays_one():
    many = SOLD | {f"Wine {name}": sales(16, ord(name)).round().tolist() for name in "ABC"}
    for first, sold, chosen in (
        (older(down(12, many), value=["Tea", "Rum"]), many, ["Tea", "Rum"]),
        (older(down(12), value=["Tea"]), SOLD, ["Tea"]),
        (
            report_on(down(12), how={"value": ["Tea", "Rum", "Ale"]}, window=1).data,
            SOLD,
            ["Tea", "Rum", "Ale"],
        ),
    ):
        assert record(report_on(down(13, sold), first)).how.value == chosen


def part_month(table, count):
    return table(count, {name: [*own[: count - 1], own[count - 1] // 3] for name, own in SOLD.items()})


@pytest.mark.parametrize("table", [across, down])
def test_this_months_skip_joins_the_standing_ones(table):
    first = report_on(table(12), how={"skip": ["Gin", "Apr 2024", "Dec 2024"]}, window=1)
    second = report_on(part_month(table, 13), first.data, {"skip": ["Jan 2025"]})
    assert record(second).how.skip == ["Gin", "Apr 2024", "Jan 2025"]
    assert record(second).series["Tea"].last == "Dec 2024"
    assert "kept from the earlier report: --window 1 --details 0 --skip Gin --skip 'Apr 2024'." in said(
        second
    )
    assert "may be unfinished" not in said(second)
    assert record(report_on(table(13), second.data, {"skip": ["Rum"]}, ["skip"])).how.skip == ["Rum"]


@pytest.mark.parametrize("table", [across, down])
def test_a_part_month_that_was_read_is_noticed_and_can_be_taken_back(table):
    first = report_on(table(12), how={"skip": ["Dec 2024"]}, window=1)
    plan = {("Tea", "Jan 2025"): 402, ("Tea", None, "Reason"): "Fair"}
    slip = report_on(part_month(table, 13), typed(first.data, plan))
    assert '"Jan 2025" may be unfinished' in said(slip)

    mended = report_on(part_month(table, 13), slip.data, {"skip": ["Jan 2025"]})
    assert yellow(mended.data) == {("Tea", "Jan 2025"): 402, ("Tea", "Reason"): "Fair"}
    assert {period for _, period, *_ in outcomes(mended.data)} == {"Dec 2024"}
    assert "end earlier" not in said(mended)

    later = report_on(
        table(14), typed(mended.data, {("Tea", "Jan 2025"): 351, ("Rum", "Jan 2025"): 801})
    ).data
    own = {name: (own, actual) for name, period, _, own, actual in outcomes(later) if own}
    assert own == {"Tea": (351, SOLD["Tea"][12]), "Rum": (801, SOLD["Rum"][12])}
    assert set_aside(later) == []


def scores_of_tea(made):
    return {period: figures for name, period, *figures in outcomes(made.data) if name == "Tea"}


@pytest.fixture(scope="module")
def slip():
    """An update that has scored a third of January."""
    first = report_on(across(12), window=1)
    return report_on(part_month(across, 13), typed(first.data, {("Tea", "Jan 2025"): 402})).data


def test_a_month_that_is_redone_whole_is_scored_on_its_whole_amount(slip):
    december, january = SOLD["Tea"][11:13]
    assert scores_of_tea(report_on(across(13), slip)) == {"Jan 2025": [december, 402, january]}


def test_a_month_that_was_taken_back_is_scored_against_the_last_forecast_of_it(slip):
    mended = report_on(part_month(across, 13), slip, {"skip": ["Jan 2025"]}, window=2)
    forecast = sum(SOLD["Tea"][10:12]) / 2
    assert scores_of_tea(report_on(across(14), mended.data)) == {
        "Jan 2025": [forecast, 402, SOLD["Tea"][12]],
        "Feb 2025": [forecast, None, SOLD["Tea"][13]],
    }


def test_a_month_is_taken_back_for_a_series_that_is_left_out_with_it(slip):
    mended = report_on(part_month(across, 13), slip, {"skip": ["Jan 2025", "Tea"]})
    assert outcomes(mended.data) == []
    assert set_aside(mended.data) == [("Tea", "Jan 2025", 402)]
    later = report_on(across(14), mended.data, forget=["skip"])
    assert scores_of_tea(later)["Jan 2025"] == [SOLD["Tea"][11], 402, SOLD["Tea"][12]]


@pytest.mark.parametrize("table", [across, down])
def test_an_exclusion_waits_for_its_series_and_a_possible_new_name_is_pointed_out(table):
    first = report_on(table(12), how={"skip": ["Gin"]}, window=1)
    gone = report_on(table(13, {name: own for name, own in SOLD.items() if name != "Gin"}), first.data)
    assert 'left out "Gin", which these data lack. It stays out' in said(gone)
    assert "Nothing in the file" not in said(gone)
    assert "Gin" not in record(report_on(table(14), gone.data)).series
    renamed = {name.replace("Gin", "Dry gin"): own for name, own in SOLD.items()}
    assert 'They now have "Dry gin".' in said(report_on(table(13, renamed), first.data))


def test_a_column_under_a_repeated_heading_is_excluded_by_its_period():
    def years_over_months(count, first):
        months, *rows = across(count, first=first)
        return [
            [None, *(int(one[4:]) for one in months[1:])],
            ["Product", *(one[:3] for one in months[1:])],
            *rows,
        ]

    rows = years_over_months(15, 0)
    word = read_grid(rows, ReadOptions()).columns[3].exclusion
    assert read_grid(rows, ReadOptions(skip=[word])).columns[3].role == "unused"
    second = report_on(years_over_months(16, 1), report_on(rows, how={"skip": [word]}, window=1).data)
    february, march, april, *_ = record(second).series["Tea"].history
    assert (february, april) == (SOLD["Tea"][1], SOLD["Tea"][3])
    assert march != SOLD["Tea"][2]
