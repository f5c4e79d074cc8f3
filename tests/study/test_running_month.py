"""A file of months whose last one is today's."""

import datetime as dt

import pytest

from tests.support.accounts import across, lines, months, studied
from xles.core.notes import Weight
from xles.options import ReadOptions
from xles.reading import read_grid
from xles.study.outlook import outlook_of

COUNT = 44
TODAY = dt.date.today()
TO_TODAY = months(COUNT, (TODAY.year - 2020) * 12 + TODAY.month - COUNT)


def warnings(**how):
    reading = read_grid(across(lines(), TO_TODAY), ReadOptions(**how))
    return [note.worded() for note in reading.notes if note.weight is Weight.WARNING]


@pytest.mark.parametrize("frequency", [None, "quarterly", "yearly"])
def test_the_reason_and_the_remedy_are_a_warning(frequency):
    [warning] = warnings(frequency=frequency)
    assert warning.startswith(f"{TODAY:%b %Y} is not over today") and "--complete" in warning
    assert warnings(frequency=frequency, complete=True) == []


@pytest.mark.parametrize("sign", [1, -1])
def test_an_amount_is_never_forecast_short_of_what_is_booked(sign):
    shop = sign * lines()["Shop"]
    shop[-1] = sign * 90_000
    [study] = studied(across({"Shop": shop}, TO_TODAY)).studies
    assert study.result.forecast[0] == sign * 90_000
    assert min(sign * study.result.lower[0], sign * study.result.upper[0]) == 90_000
    assert abs(study.result.forecast[1]) < 70_000


def test_a_total_keeps_what_is_booked_and_a_slow_start_changes_no_forecast():
    figures = {name: lines()[name] for name in ("Shop", "Online")}
    before = studied(across({name: row[:-1] for name, row in figures.items()}, TO_TODAY[:-1]))
    figures["Shop"][-1] = 90_000
    figures["Online"][-1] = 500
    findings = studied(across(figures, TO_TODAY), {"add": True})
    online = [
        next(s for s in one.studies if s.name == "Online").result.forecast[0] for one in (before, findings)
    ]
    assert online[1] == pytest.approx(online[0], rel=0.05)
    total = findings.totals[0].study
    assert total.result.forecast[0] == pytest.approx(90_000 + online[1])
    assert 90_500 <= total.result.lower[0] < total.result.forecast[0]


def test_a_statement_counts_what_is_booked_in_every_line():
    figures = lines()
    findings = studied(across(figures, TO_TODAY))
    for study in (study for study in findings.studies if not study.ratio):
        year = next(row for row in outlook_of(study, findings.plan) if row.window.step == "year")
        assert year.figures.actual == pytest.approx(figures[study.name][-TODAY.month :].sum())
        if study.name in ("Shop", "Revenue", "Total overheads"):
            assert year.figures.lower >= year.figures.actual - 1e-6
