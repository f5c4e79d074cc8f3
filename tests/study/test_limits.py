"""Limits mean what the user meant: for one measure, in the unit shown, and leaving other series alone."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from tests.support.reports import monthly, sales
from tests.support.totals import findings_of, keyed, regions
from xles.cli import main
from xles.core.errors import XlesError
from xles.hosts.app.files import Handed
from xles.hosts.app.form import Form, as_sent
from xles.hosts.app.tab import Tab
from xles.options import Options
from xles.reading import NumberStyle
from xles.study.plan import make_plan
from xles.study.previous.record import options_from

pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group")
FREE = (-np.inf, np.inf)


def percent(first, last):
    return monthly(np.linspace(first, last, 30) / 100, style=NumberStyle(1, percent=True))


def shops():
    """Revenue comes first, and is about twenty times Units."""
    return [
        keyed(
            np.linspace(100, 150, 24) * size * price,
            traits={"measure": of, "name": f"{shop} {of}"},
            Shop=shop,
        )
        for of, price in (("Revenue", 20), ("Units", 1))
        for shop, size in (("A", 1), ("B", 0.8))
    ]


def limits_of(series, **options):
    plan = make_plan(Options(**options), series)
    return [plan.limits(one) for one in series], " ".join(note.worded() for note in plan.notes)


@pytest.fixture(scope="module")
def free():
    return findings_of(regions())


@pytest.mark.parametrize("option", ["min", "max"])
@pytest.mark.parametrize("quantile", [0.2, 0.6, 0.9])
def test_a_limit_cuts_what_passes_it_and_changes_nothing_else(free, option, quantile):
    limit = float(np.quantile([study.result.forecast for study in free.studies], quantile))
    ends = (limit, np.inf) if option == "min" else (-np.inf, limit)
    held = findings_of(regions(), **{option: limit})
    for before, after in zip(free.studies, held.studies, strict=True):
        for side in "lower", "forecast", "upper":
            assert getattr(after.result, side) == pytest.approx(np.clip(getattr(before.result, side), *ends))
        assert after.trial.forecast == pytest.approx(np.clip(before.trial.forecast, *ends))


@pytest.mark.parametrize("method", ["auto", "holt"])
@pytest.mark.parametrize("options", [{}, {"max": 900}, {"min": 1200}, {"max": ["South / Cocoa=500"]}])
def test_a_totals_bounds_lie_within_the_sums_of_its_parts_bounds(method, options):
    found = findings_of(regions(), method=method, **options)
    total, parts = found.totals[0].study.result, [study.result for study in found.studies]
    assert total.forecast == pytest.approx(sum(part.forecast for part in parts))
    by_period = [sum(part.lower for part in parts), total.lower, total.forecast, total.upper]
    assert np.diff([*by_period, sum(part.upper for part in parts)], axis=0).min() > -1e-6
    _, least, most = np.sum([part.total for part in parts], axis=0)
    _, lower, upper = total.total
    leeway = 0.03 * (most - least)  # The total's periods go together as those of its own history do.
    assert np.diff([least - leeway, lower, total.forecast.sum(), upper, most + leeway]).min() >= 0
    assert lower < upper


def test_a_limit_out_of_reach_changes_no_total(free):
    for before, after in zip(free.totals, findings_of(regions(), max=1e6).totals, strict=True):
        assert after.study.result.upper == pytest.approx(before.study.result.upper)


@pytest.mark.parametrize(
    ("history", "options", "expected"),
    [
        ((70, 84), {"min": 65}, (0.65, 1)),
        ((70, 84), {"max": 85}, (0, 0.85)),
        ((70, 84), {"max": ["85%"]}, (0, 0.85)),
        ((70, 84), {"max": ["50"]}, (0, 0.5)),
        ((70, 84), {"min": 0.65, "max": 0.85}, (0.65, 0.85)),
        ((70, 84), {"min": 1}, (0.01, 1)),
        ((70, 84), {"max": ["0.85 %"]}, (0, 0.0085)),
        ((70, 99), {"max": 120}, (0, 1.2)),
        ((90, 119), {"max": 1.5}, (-np.inf, 1.5)),
        ((4, 6), {"max": 1}, (0, 1)),
        ((0.5, 0.8), {"max": 0.9}, (0, 0.009)),
        ((-4, 6), {"min": -5}, (-0.05, np.inf)),
    ],
)
def test_a_limit_on_percentages(history, options, expected):
    assert limits_of([percent(*history)], **options)[0] == [expected]


def test_a_percentage_is_held_and_told_as_it_is_shown():
    [study] = findings_of([percent(70, 90)], max=["85"]).studies
    assert study.result.forecast == pytest.approx(0.85)
    assert "beyond the most possible, 85%." in " ".join(note.text for note in study.notes)
    assert "0.85, is taken as 85%." in limits_of([percent(70, 84)], max=0.85)[1]


@given(st.floats(-1e6, 1e6))
def test_a_named_limit_reaches_its_measure_alone(number):
    assert limits_of(shops(), max=[f"units = {number}"]) == ([FREE] * 2 + [(-np.inf, number)] * 2, "")


@pytest.mark.parametrize(("most", "places"), [(140, [2, 3]), (1200, [2, 3]), (2900, [0, 1])])
def test_a_limit_with_no_name_goes_to_one_measure_and_says_so(most, places):
    limits, said = limits_of(shops(), max=most)
    assert [place for place, ends in enumerate(limits) if ends != FREE] == places
    assert f'is taken for "{shops()[places[0]].measure}"' in said


def test_a_least_of_0_is_for_every_measure():
    assert limits_of(shops(), min=0) == ([(0, np.inf)] * 4, "")


def test_a_series_own_limit_comes_before_its_measures():
    limits, said = limits_of(shops(), max=["B Units=90", "Units=140", "2900"])
    assert ([most for _, most in limits], said) == ([2900, 2900, 140, 90], "")


def test_the_files_own_total_is_not_held_to_the_limit_of_one_part():
    series = [*regions(), keyed(sales(48) * 21, traits={"is_total": True}, Region="Total")]
    assert limits_of(series, max=900)[0] == [(-np.inf, 900)] * 6 + [FREE]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"max": ["Unit=5"]}, 'no measure or series "Unit".*"Revenue", "Units"'),
        ({"max": ["85%"]}, "is a percentage, and"),
        ({"max": ["2,000"]}, "no commas"),
        ({"max": ["{x}="]}, "is no limit"),
        ({"min": ["nan"]}, "A limit must be a number"),
        ({"min": ["A Units=9"], "max": ["Units=5"]}, '"A Units", 9, lies above the most, 5'),
    ],
)
def test_a_limit_that_cannot_be_meant_is_refused(options, words):
    with pytest.raises(XlesError, match=words):
        limits_of(shops(), **options)


def test_a_limit_that_was_stored_as_a_number_holds_in_an_update_and_in_the_app():
    stored = options_from(Options, json.loads('{"min": 0.0, "max": 0.85}'))
    for options in stored, Form.of(as_sent(stored)).options:
        assert limits_of([percent(70, 84)], min=options.min, max=options.max)[0] == [(0, 0.85)]


def test_the_command_takes_a_limit_for_each_measure_and_the_next_report_keeps_them(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = [
        f"{2020 + n // 12}-{n % 12 + 1:02}-01,{100 + 3 * n + n % 5},{900 + 70 * n - n % 7}" for n in range(30)
    ]
    (tmp_path / "a.csv").write_text("\n".join(["Month,Units,Revenue", *rows]))
    limits = ["--max", "Units=195", "--max", "Revenue=3100"]
    for name, flags in ("1.xlsx", limits), ("2.xlsx", ["--previous", "1.xlsx"]):
        with pytest.raises(SystemExit, match="0"):
            main(["report", "a.csv", *flags, "-o", name])
        headings, *table = load_workbook(name, data_only=True)["Forecasts"].values
        last = {row[headings.index("Series")]: row[headings.index("Forecast")] for row in table}
        assert last == {"Units": 195, "Revenue": 3100}


def columns(*sizes, of=("Tea", "Rum", "Gin"), **traits):
    return [
        monthly(np.linspace(0.9, 1.1, 24) * size, name, measure=name, **traits)
        for name, size in zip(of, sizes, strict=False)
    ]


@pytest.mark.parametrize(
    ("series", "most", "expected"),
    [
        (columns(150, 199, 12), 170, [170] * 3),
        (columns(150, 199), 20, [20] * 2),
        (columns(150, 199, 9000), 170, [170, 170, np.inf]),
        (columns(150, 199, of=["Units", "Revenue"]), 170, [170, np.inf]),
        (columns(0.8, 0.3, style=NumberStyle(1, percent=True)), ["85%"], [0.85] * 2),
        (columns(0.8, 0.7, style=NumberStyle(1, percent=True)), 85, [0.85] * 2),
    ],
)
def test_a_limit_with_no_name_holds_all_like_columns(series, most, expected):
    limits, said = limits_of(series, max=most)
    assert [own for _, own in limits] == expected
    assert ("and not for" in said) == (np.inf in expected)


def test_a_least_and_a_most_with_no_name_go_to_one_measure():
    series = [
        *columns(0.75, of=["Fill rate"], style=NumberStyle(1, percent=True)),
        *columns(77, of=["Orders"]),
    ]
    assert limits_of(series, min=65, max=85)[0] in ([(0.65, 0.85), FREE], [(0, 1), (65, 85)])


@pytest.mark.parametrize(
    ("limit", "is_warned"), [({"min": 120}, True), ({"max": 75}, True), ({"max": 91}, False)]
)
def test_a_limit_that_cuts_both_forecast_and_history_is_a_warning(limit, is_warned):
    [entry] = findings_of([percent(70, 90)], method="holt", **limit).entries
    assert ("Held at a limit" in entry.warnings) == is_warned


def test_the_warning_on_a_limit_is_given_once_by_the_command_and_by_the_app(tmp_path, capsys):
    data = tmp_path / "rooms.csv"
    rows = [f"{2022 + at // 12}-{at % 12 + 1:02},{70 + at * 7 % 19}" for at in range(24)]
    data.write_text("\n".join(["Month,Rooms", *rows]))
    with pytest.raises(SystemExit, match="0"):
        main(["report", str(data), "--max", "85", "-o", str(tmp_path / "rooms.xlsx")])
    assert "".join(capsys.readouterr()).count("itself goes beyond") == 1
    view = Tab(1, Handed.from_path(data)).view({"max": ["85"]}, None)
    assert str([view["chart"]["alerts"], view["advice"]]).count("itself goes beyond") == 1
