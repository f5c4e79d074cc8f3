"""Lines that hold the same money again are not added, or a question leads there."""

import random

import numpy as np
import pytest

from tests.support.reading import answered, asked, joined, noted, read, values
from xles.reading.totals import headline, tie_out

MONTHS = [f"{2022 + month // 12}-{month % 12 + 1:02}" for month in range(36)]


def figures(seed, low=3000, high=9000):
    draw = random.Random(seed)
    return np.array([draw.randint(low, high) for _ in MONTHS])


def across(lines):
    return [joined(["", *MONTHS]), *(joined([name, *line]) for name, line in lines.items())]


def down(lines):
    return [joined(["Month", *lines]), *map(joined, zip(MONTHS, *lines.values(), strict=True))]


def lead(reading):
    return values(headline(reading.series)[0])


NORTH, SOUTH, WEST = map(figures, range(3))
WHOLE = (NORTH + SOUTH + WEST).tolist()


def markets(word):
    london = figures(4, 900, 2500)
    paris = figures(5, 900, 2500)
    return {"UK": NORTH, f"{word} London": london, "France": SOUTH, f"{word} Paris": paris, "Spain": WEST}


@pytest.mark.parametrize("layout", [across, down])
@pytest.mark.parametrize("word", ["of which", "- davon:", "в том числе"])
def test_of_which_lines_are_series_outside_the_total(layout, word):
    reading = read(layout(markets(word)))
    assert lead(reading) == WHOLE
    assert len(reading.series) == 5


def test_lines_set_off_by_an_unknown_word_are_asked_about():
    assert lead(answered(across(markets("josta")), "other lines")) == WHOLE


def test_a_star_skips_series_by_their_beginning():
    reading = read(across(markets("josta")), skip=["josta*"])
    assert [one.name for one in reading.series] == ["UK", "France", "Spain"]


@pytest.mark.parametrize("layout", [across, down])
def test_of_two_breakdowns_of_one_total_the_first_is_added(layout):
    online = figures(6)
    lines = {"North": NORTH, "South": SOUTH, "West": WEST, "Online": online, "Stores": WHOLE - online}
    assert lead(read(layout(lines))) == WHOLE


def test_last_years_total_and_a_target_can_be_left_out():
    before = [*figures(7, 15000, 20000)[:12], *WHOLE[:-12]]
    lines = {
        "Noord": NORTH,
        "Zuid": SOUTH,
        "Oost": WEST,
        "Vorig jaar": before,
        "Doel": figures(8, 17000, 19000),
    }
    assert lead(answered(down(lines), "all but")) == WHOLE


@pytest.mark.parametrize("scale", [1, 2])
def test_a_plan_under_an_unknown_word_can_be_left_out(scale):
    table = ["Měsíc,Pobočka,Verze,Tržby"]
    for town, line in ("Praha", NORTH), ("Brno", SOUTH):
        for month, value, miss in zip(MONTHS, line, figures(9, -200, 200), strict=True):
            table += [f"{month},{town},Skutečnost,{value}", f"{month},{town},Záměr,{scale * value + miss}"]
    assert lead(answered(table, "Skutečnost")) == (NORTH + SOUTH).tolist()


def test_steady_lines_may_be_called_levels():
    lines = {"Ankara": figures(1, 480, 520), "İzmir": figures(2, 290, 310), "Bursa": figures(3, 90, 99)}
    reading = answered(down(lines), "levels")
    assert not any(one.adds_up for one in reading.series)
    assert tie_out(reading).endswith(f"{lines['Ankara'][-1]} in Dec 2024.")


def test_one_measure_of_a_two_row_heading_is_an_answer():
    units = [figures(seed, 50, 90) for seed in range(10, 13)]
    money = [NORTH + 0.25, SOUTH + 0.5, WEST + 0.25]
    columns = [column for pair in zip(units, money, strict=True) for column in pair]
    table = [
        ",Nord,,Sud,,Est,",
        "Mois,Qté,CA,Qté,CA,Qté,CA",
        *map(joined, zip(MONTHS, *columns, strict=True)),
    ]
    assert lead(answered(table, 'Every "CA"')) == [value + 1 for value in WHOLE]


@pytest.mark.parametrize("first", [0, 4])
@pytest.mark.parametrize("opening", [0, 3])
def test_figures_to_date_are_read_by_period(opening, first):
    so_far = [NORTH[max(month - (month - opening) % 12, 0) : month + 1].sum() for month in range(36)]
    table = ["Monat,Umsatz kumuliert", *map(joined, list(zip(MONTHS, so_far, strict=True))[first:])]
    reading = read(table)
    assert lead(reading) == NORTH[first + (first != opening) :].tolist()
    assert noted(reading, "add up through each year")
    assert lead(read(table, combine="last")) == so_far[first:]


def test_figures_to_date_are_not_summed_into_quarters():
    table = down({"Sales YTD": NORTH.reshape(3, 12).cumsum(axis=1).ravel()})
    assert lead(read(table, frequency="quarterly")) == NORTH.reshape(12, 3).sum(axis=1).tolist()


def test_sales_that_climb_through_each_year_stay_as_they_are():
    climbing = np.tile(np.arange(12) * 100, 3) + figures(1, 2000, 2050)
    reading = read(down({"Sales": climbing}))
    assert lead(reading) == climbing.tolist()
    assert not asked(reading)


def test_japanese_fiscal_years_by_months_are_one_series():
    heading = joined(["年度", *(f"{(month + 3) % 12 + 1}月" for month in range(12))])
    years = [joined([f"{2020 + year}年度", *line]) for year, line in enumerate(NORTH.reshape(3, 12))]
    (series,) = read([heading, *years]).series
    assert values(series) == NORTH.tolist()


def test_both_marks_may_part_thousands():
    table = down({"Units": ["1.322", '"13,224"', "2.410", '"9,870"'] * 9})
    assert lead(answered(table, "Neither")) == [1322, 13224, 2410, 9870] * 9


def test_the_tie_out_says_when_its_rows_hold_further_series():
    table = ["Month,Product,Abgang"]
    table += [f"{month},A,{value}" for month, value in zip(MONTHS, NORTH, strict=True)]
    table += [f"{month},B,{value}" for month, value in zip(MONTHS[:13], SOUTH, strict=False)]
    assert '"A", from all 49 rows (with 1 more series)' in tie_out(read(table))


def test_a_minor_net_line_does_not_head_the_table():
    levy = figures(20, 500, 700)
    rebate = figures(21, 100, 200)
    whole = NORTH + SOUTH + levy - rebate
    lines = {"Levy due": levy, "Rebate": rebate, "Levy": levy - rebate, "Duties": NORTH, "Tolls": SOUTH}
    assert lead(read(across(lines | {"Total": whole}))) == whole.tolist()


@pytest.mark.parametrize("layout", [across, down])
@pytest.mark.parametrize("count", [20, 45])
def test_items_that_share_a_pattern_are_no_statement(layout, count):
    lines = {f"Item {n}": [50 + n + (month * 7 + n) % 13 for month in range(36)] for n in range(count)}
    reading = read(layout(lines))
    assert lead(reading) == np.sum(list(lines.values()), axis=0).tolist()
    assert not reading.structure
