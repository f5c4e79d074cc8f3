from dataclasses import replace

import numpy as np
import pytest

from tests.support.reports import reading_of, sales, spares
from tests.support.totals import findings_of, keyed, regions
from xles.core.notes import Weight
from xles.options import Options
from xles.periods.calendar import Calendar
from xles.periods.frequency import DAILY
from xles.reading.result import NumberStyle
from xles.study.findings import study_reading


def said(found):
    return " ".join(note.text for note in found.left_out)


def messy(seed):
    """Towns within regions, crossed with products, with series of every awkward kind."""
    random, series = np.random.default_rng(seed), []
    for town in range(random.integers(3, 6)):
        for product in random.permutation(list("ABC"))[: random.integers(2, 4)]:
            own = int(random.integers(1e6))
            values = [
                sales(40, own) * 10.0 ** random.integers(-2, 3),
                sales(40, own, gaps=random.integers(1, 39, 5)),
                spares(40, own),
                np.maximum(np.linspace(400, -20, 40) + random.normal(0, 9, 40), 0),
                random.normal(0, 30, 40),
            ][random.integers(5)]
            start, stop = random.choice([0, 0, 0, 20, 34]), random.choice([40] * 7 + [37])
            keys = {"Region": f"R{town % 2}", "Town": f"T{town}", "Product": str(product)}
            series.append(keyed(values[start:stop], start, **keys))
    failing = keyed([np.nan], 39, Region="R0", Town="T0", Product="Z")
    return [*series, failing]


@pytest.mark.parametrize("seed", range(12))
def test_parts_add_up_to_every_total_and_no_forbidden_negative_appears(seed):
    options = [{}, {}, {"separate": True}, {"method": "holtwinters"}][seed % 4]
    series = messy(seed)
    found = findings_of(series, horizon=6, **options)
    current = [study for study in found.studies if study.periods.label(len(study.values)) == "May 2023"]
    assert len(found.totals) > 3
    for total in found.totals:
        wanted = {pair for pair in total.study.series.keys if pair[1]}
        parts = [study for study in current if wanted <= set(study.series.keys)]
        result = total.study.result
        assert total.parts == tuple(part.name for part in parts)
        assert result.forecast == pytest.approx(sum(part.result.forecast for part in parts))
        assert ((result.lower <= result.forecast) & (result.forecast <= result.upper)).all()
        assert result.total[1] <= result.total[0] <= result.total[2]
    signed = {one.name for one in series if (one.values < 0).any()}
    shown = {study: [study.name] for study in found.studies} | {one.study: one.parts for one in found.totals}
    for study, names in shown.items():
        if "method" not in options and signed.isdisjoint(names):
            assert min(study.result.lower.min(), study.result.forecast.min()) >= 0
    assert found.failures
    assert "could not be forecast" in said(found)
    assert ("which end" in said(found)) == (len(current) < len(found.studies))


def test_a_nested_key_brings_its_parent_and_no_level_comes_twice():
    towns = {"Oslo": "North", "Bergen": "North", "Rome": "South"}
    series = [
        keyed(sales(12, seed), Region=region, Town=town, Product=product)
        for town, region in towns.items()
        for seed, product in enumerate("AB")
    ]
    keys = [
        [label for _, label in total.study.series.keys] for total in findings_of(series, method="ses").totals
    ]
    assert keys == [
        ["", "", ""],
        *([region, "", ""] for region in ("North", "South")),
        *([region, town, ""] for town, region in towns.items()),
        *(["", "", product] for product in "AB"),
        *([region, "", product] for region in ("North", "South") for product in "AB"),
    ]


def test_measures_and_units_are_added_apart_and_rates_not_at_all():
    kinds = {
        "units": {},
        "euros": {"measure": "Revenue", "unit": "EUR"},
        "yen": {"measure": "Revenue", "unit": "JPY"},
    }
    kinds["price"] = {"measure": "Price", "adds_up": False}
    series = [
        keyed(sales(12), traits=traits | {"name": f"{shop} {kind}"}, Shop=shop)
        for kind, traits in kinds.items()
        for shop in "AB"
    ]
    found = findings_of(series, method="ses")
    assert {total.study.name: total.parts for total in found.totals} == {
        "Total Units": ("A units", "B units"),
        "Total Revenue (EUR)": ("A euros", "B euros"),
        "Total Revenue (JPY)": ("A yen", "B yen"),
    }
    assert '"A price" and "B price"' in said(found)
    assert not findings_of(series[-2:], method="ses").totals


def test_currency_signs_keep_series_apart():
    series = [keyed(sales(12), traits={"style": NumberStyle(currency=sign)}, Shop=sign) for sign in "$€"]
    assert not findings_of(series, method="ses").totals


def test_the_files_own_total_is_not_added_in_and_gets_the_same_forecast():
    series = regions()
    own = keyed(sum(one.values for one in series), traits={"is_total": True}, Region="Total")
    found = findings_of([*series, own])
    assert found.totals[0].parts == tuple(one.name for one in series)
    assert found.totals[0].study.name != "Total"
    assert found.studies[-1].result.forecast == pytest.approx(found.totals[0].study.result.forecast)


def test_a_series_that_ends_early_is_named_with_its_share():
    series = [keyed([30] * 24, Shop="A"), keyed([30] * 24, Shop="B"), keyed([30] * 18, Shop="C")]
    [note] = findings_of(series).left_out
    assert note.weight is Weight.WARNING
    assert '"C", which ends before Dec 2021' in note.text
    assert "20% of the last 12 months" in note.text  # 6 months of 30 in all


def test_one_series_that_runs_on_does_not_take_the_total_from_the_rest():
    series = [*regions(), keyed(sales(50), Region="West", Product="Tea")]
    found = findings_of(series, method="ses")
    assert len(found.totals[0].parts) == 6
    assert "ends after Dec 2023" in said(found)


@pytest.mark.parametrize("horizon", [1, 2, 12])
def test_the_total_is_of_the_series_that_go_on_when_the_largest_stop(horizon):
    stopped = [keyed([900] * 23, Shop=name) for name in "AB"]
    found = findings_of(
        [*stopped, *(keyed([30] * 24, Shop=name) for name in "CDE")], window=1, horizon=horizon
    )
    assert found.totals[0].parts == ("C", "D", "E")


@pytest.mark.parametrize(
    ("lengths", "parts"),
    [([24], None), ([20, 24, 23, 22], None), ([20, 24, 24, 23, 23, *[22, 21] * 2], "CD")],
)
def test_no_total_is_of_a_stopped_largest_series_that_most_outlast(lengths, parts):
    small = [keyed([30] * length, Shop=chr(ord("B") + at)) for at, length in enumerate(lengths)]
    totals = findings_of([keyed([900] * 20, Shop="A"), *small], window=1).totals
    assert ["".join(total.parts) for total in totals] == ([parts] if parts else [])


def test_neither_a_launch_nor_a_gap_bends_the_total():
    noise = np.random.default_rng(0).normal(100, 1, (3, 36))
    noise[0, 34] = np.nan
    series = [keyed(noise[0], Shop="A"), keyed(noise[1], Shop="B"), keyed(noise[2, 30:], 30, Shop="C")]
    total = findings_of(series).totals[0].study
    assert total.values[[0, 34]] == pytest.approx([200, 300], abs=5)
    assert total.result.forecast == pytest.approx([300] * 12, abs=6)


def test_a_totals_bounds_are_its_own():
    """Shops that trade customers with each other have a total far steadier than either."""
    random = np.random.default_rng(0)
    swing, noise = random.normal(0, 50, 48), random.normal(0, 2, 48)
    for options in {}, {"separate": True}, {"method": "ses", "alpha": 0.1}:
        found = findings_of([keyed(500 + swing + noise, Shop="A"), keyed(500 - swing, Shop="B")], **options)
        total, part = found.totals[0].study.result, found.studies[0].result
        assert total.upper[0] - total.lower[0] < 0.25 * (part.upper[0] - part.lower[0])


def test_separate_gives_each_series_what_it_would_get_alone():
    series = [*regions(), keyed(sales(48, 9)[-8:], 40, Region="West", Product="Tea")]
    apart, together = findings_of(series, separate=True), findings_of(series)
    for one, study, learnt in zip(series, apart.studies, together.studies, strict=True):
        [alone] = findings_of([one]).studies
        assert np.array_equal(study.result.forecast, alone.result.forecast)
        assert not np.array_equal(learnt.result.forecast, alone.result.forecast)


def test_the_held_out_test_is_the_forecast_that_the_file_would_have_got_then():
    series = [*regions(), keyed(sales(48, 9)[-18:], 30, Region="West", Product="Tea")]
    now = findings_of(series, horizon=6)
    then = findings_of([replace(one, values=one.values[:-6]) for one in series], horizon=6)
    for study, earlier in zip(now.studies, then.studies, strict=True):
        assert study.trial.forecast == pytest.approx(earlier.result.forecast, rel=2e-3)
        assert study.trial.forecast != pytest.approx(earlier.alone.forecast, rel=1e-4)


def test_limits_and_closed_days_are_kept():
    random, open_days = np.random.default_rng(0), np.arange(140) % 7 != 6
    rising = [np.minimum(np.linspace(50, 99, 140) + random.normal(0, 4, 140), 100) for _ in range(3)]
    series = [
        keyed(values * (open_days if shop == "A" else 1), periods=Calendar(DAILY, 19_000), Shop=shop)
        for shop, values in zip("ABC", rising, strict=True)
    ]
    found = findings_of(series, max=100)
    assert found.studies[0].result.forecast[[6, 13]] == pytest.approx([0, 0], abs=1e-9)
    assert max(study.result.forecast.max() for study in found.studies) <= 100
    assert 250 < found.totals[0].study.result.upper.max() <= 300


def test_a_small_series_is_not_swamped_by_a_large_ones_difference():
    series = [keyed(sales(48, seed) * size, Shop=str(size)) for seed, size in enumerate((1e4, 1e3, 0.01))]
    small = findings_of(series).studies[-1]
    assert small.result.forecast == pytest.approx(small.alone.forecast, rel=0.05)


def test_a_cancel_reaches_the_totals():
    def advance(count):
        if not count:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        study_reading(reading_of(*regions(12)), Options(), 1, advance)


@pytest.mark.parametrize(
    ("periods", "factor"),
    [
        (slice(-2, None), 0),
        (slice(-6, None), 0),
        (slice(-6, -2), 0),
        (slice(-4, None), 0.4),
        (slice(-4, None), 2),
    ],
    ids=["pause", "end", "stock-out", "fall", "rise"],
)
def test_an_upheaval_at_one_big_customer_leaves_the_others_alone(periods, factor):
    random = np.random.default_rng(1)
    big = random.normal(2000, 40, 48)
    big[periods] *= factor
    others = [keyed(random.normal(200, 30, 48), Customer=str(number)) for number in range(8)]
    for study in findings_of([keyed(big, Customer="Big"), *others]).studies[1:]:
        assert study.result.forecast == pytest.approx((study.alone or study.result).forecast, rel=0.01)


def test_a_total_does_not_take_the_flags_of_one_piece():
    young = [keyed(sales(48, seed)[-8:] * 10, 40, Shop=str(seed)) for seed in range(2)]
    found = findings_of([keyed(spares(48) * 1000, Shop="Spares"), *young])
    assert found.studies[0].is_intermittent
    total = found.totals[0].study
    assert not (total.is_intermittent or total.alone or total.borrowed)


def test_a_part_without_bounds_leaves_the_total_its_own():
    series = [*regions(), keyed([50], 47, Region="West", Product="Tea")]
    found = findings_of(series, method="ses", alpha=0.3)
    assert np.isnan(found.studies[-1].result.upper).all()
    total, without = found.totals[0].study.result, findings_of(regions(), method="ses", alpha=0.3).totals[0]
    assert total.upper == pytest.approx(without.study.result.upper + 50)
    assert total.total[2] == pytest.approx(without.study.result.total[2] + 12 * 50)


def test_a_total_of_many_lumpy_parts_has_bounds_like_its_history():
    random = np.random.default_rng(2)
    values = random.poisson(0.03, (60, 48)) * random.integers(1, 20, (60, 48))
    total = findings_of([keyed(own, Item=str(n)) for n, own in enumerate(values)]).totals[0].study
    assert total.result.upper[0] == pytest.approx(np.quantile(total.values, 0.975), rel=0.4)
    assert total.result.lower[0] <= np.quantile(total.values, 0.1)


@pytest.mark.parametrize(("seed", "count", "zeros"), [(1, 40, 3), (2, 60, 4), (3, 36, 2)])
def test_a_total_allows_for_a_lost_customers_return_as_the_customer_does(seed, count, zeros):
    random = np.random.default_rng(seed)
    small = [keyed(random.poisson(400, count), Item=str(number)) for number in range(6)]
    lost = keyed(random.poisson(5000, count) * (np.arange(count) < count - zeros), Item="Lost")
    findings = findings_of([*small, lost])
    total, part = findings.totals[0].study.result, findings.studies[-1].result
    assert part.upper.min() > 4500
    assert total.upper == pytest.approx(part.upper + 6 * 400, rel=0.1)
    assert total.total[2] == pytest.approx(part.total[2] + 12 * 6 * 400, rel=0.1)


@pytest.mark.parametrize("seed", range(6))
def test_no_parts_upper_bound_is_above_its_totals(seed):
    random = np.random.default_rng(seed)
    lumps = random.poisson(0.15, (3, 40)) * random.integers(1, 9, (3, 40)) * 12
    ended = random.poisson(300, 40) * (np.arange(40) < 40 - seed)
    findings = findings_of([keyed(values, Item=str(n)) for n, values in enumerate([*lumps, ended])])
    for study in findings.studies:
        assert (findings.totals[0].study.result.upper >= study.result.upper - 1e-6).all()
