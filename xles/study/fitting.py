"""Runs the planned method on many series at once."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import TypeVar

from xles.core import checks
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous, Seasons
from xles.core.errors import NumberError, XlesError
from xles.core.findings import Finding, Kind
from xles.core.methods.averages import moving_average
from xles.core.methods.croston import croston
from xles.core.methods.ets import fit_ets
from xles.core.methods.smoothing import Spec, smooth
from xles.core.model import Array, Seasonal
from xles.core.result import Forecast
from xles.core.seasonality.detection import season_length
from xles.reading import Series
from xles.study.known import known_of
from xles.study.plan import Plan

Key = TypeVar("Key", bound=Hashable)
Item = TypeVar("Item")
Result = TypeVar("Result")

_FEWEST_FOR_ETS = 3
_USE_AUTO = "Use {method:auto}."
_ADDITIVE = Finding(Kind.ADDITIVE_SEASON)


def by_group(
    series: Sequence[Item], keys: Sequence[Key], run: Callable[[list[Item], Key], Sequence[Result]]
) -> list[Result]:
    """Run together the series that share a key. The results keep the order of `series`."""
    groups = defaultdict(list)
    for position, key in enumerate(keys):
        groups[key].append(position)
    results: dict[int, Result] = {}
    for key, positions in groups.items():
        results.update(zip(positions, run([series[position] for position in positions], key), strict=True))
    return [results[position] for position in range(len(series))]


def values_needed(plan: Plan, season: int) -> int:
    """The shortest history that the method can learn from."""
    return {"holtwinters": 2 * season, "ma": plan.window}.get(plan.method, 1)


def season_for(plan: Plan, series: Series) -> int | None:
    """The season to give the method. The automatic one reads it from the dates, or without any from the
    values, as it does in a cell."""
    frequency = series.frequency
    finds_its_own = frequency is None or (
        series.calendar and (frequency.unit != "month" or frequency.season in (1, 4, 12))
    )
    if plan.method == "auto":
        return plan.asked.season or (None if finds_its_own else series.season)
    return plan.season or season_length(series.values)


def forecast_series(
    plan: Plan, series: Sequence[Series], h: int, borrowed: Sequence[Array] = ()
) -> list[Forecast | XlesError]:
    """Forecast each series with all that is known of it and any `borrowed` season."""

    def run(rows: list[int], season: int | None) -> Sequence[Forecast | XlesError]:
        known = [known_of(series[row], h, plan.holidays) for row in rows]
        if borrowed:
            known = [replace(one, borrowed=borrowed[row]) for one, row in zip(known, rows, strict=True)]
        return forecast(plan, [series[row].values for row in rows], h, season, known)

    return by_group(range(len(series)), [season_for(plan, one) for one in series], run)


def forecast(
    plan: Plan, series: Sequence[Array], h: int, season: Seasons, known: Sequence[Exogenous] | None
) -> Sequence[Forecast | XlesError]:
    """The planned method, as the backtest takes one."""
    if plan.method == "auto":
        return auto_forecast(series, h, season, plan.confidence, known)
    assert isinstance(season, int)

    def run(group: list[Array], refusal: tuple[str, str] | None) -> Sequence[Forecast | XlesError]:
        return [NumberError(*refusal)] * len(group) if refusal else _fit(plan, group, h, season)

    return by_group(series, [_refusal(plan, values, season) for values in series], run)


def _fit(plan: Plan, series: list[Array], h: int, season: int) -> list[Forecast | XlesError]:
    match plan.method:
        case "ets":
            return fit_ets(series, h, season, "ZZZ", plan.confidence)
        case "ma":
            return moving_average(series, plan.window, h, plan.confidence)
        case "croston":
            return croston(series, plan.alpha, h, confidence=plan.confidence)
    spec = Spec(plan.alpha, plan.asked.beta, plan.asked.gamma, trend=plan.method != "ses")
    if plan.method != "holtwinters":
        return smooth(series, spec, h, plan.confidence)

    def run(group: list[Array], all_positive: bool) -> list[Forecast | XlesError]:
        form = plan.seasonal or (Seasonal.MULTIPLICATIVE if all_positive else Seasonal.ADDITIVE)
        results = smooth(group, replace(spec, seasonal=form, season=season), h, plan.confidence)
        if plan.seasonal or all_positive:
            return results
        return [
            replace(one, findings=(*one.findings, _ADDITIVE)) if isinstance(one, Forecast) else one
            for one in results
        ]

    return by_group(series, [not (values <= 0).any() for values in series], run)


def _has_weights(plan: Plan) -> bool:
    return plan.alpha is not None and (plan.method == "ses" or plan.asked.beta is not None)


def _refusal(plan: Plan, values: Array, season: int) -> tuple[str, str] | None:
    """Why the method cannot take the values, and the remedy."""
    count = checks.count(values)
    if not count:
        return "It holds no numbers.", ""
    if plan.method == "holtwinters":
        if season == 1:
            return "Holt-Winters needs a season, and this has none.", "Give {season}, or use {method:holt}."
        if len(values) < 2 * season:
            needs = f"two full seasons, {2 * season:,} periods, and the history has {len(values):,}"
            return f"Holt-Winters needs {needs}.", "Use {method:holt} or auto."
        if plan.seasonal and plan.seasonal.multiplies and (values <= 0).any():
            return "A multiplicative season needs every value above 0.", "Use {seasonal:additive}."
    if plan.method == "ets" and count < _FEWEST_FOR_ETS:
        return f"ETS needs at least {_FEWEST_FOR_ETS} values, not {count}.", _USE_AUTO
    if count == 1 and plan.method in ("ses", "holt") and not _has_weights(plan):
        weights = "{alpha} and {beta}" if plan.method == "holt" else "{alpha}"
        return "No weight can be fitted to one value.", f"Give {weights}, or use {{method:auto}}."
    if plan.method == "ma" and count < plan.window:
        return (
            f"A window of {plan.window:,} is longer than the history of {count:,}.",
            "Use a smaller {window}.",
        )
    if plan.method == "croston" and (values < 0).any():
        return "Croston's method needs demand of 0 or more, and a value is negative.", _USE_AUTO
    return None
