"""Gives items the forecasts that follow from those of others, from their ends and from their prices."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from xles.core.findings import Finding, Kind
from xles.core.model import Array
from xles.core.notes import Note
from xles.core.phrases import quoted
from xles.reading import Series
from xles.study.catalogue import Catalogue, restating, scaling
from xles.study.catalogue.items import periods_a_year
from xles.study.catalogue.lives import since_launch
from xles.study.catalogue.prices import shown
from xles.study.outlook import with_drivers_to_reach
from xles.study.patterns import average
from xles.study.plan import Plan
from xles.study.series import Failure, Study
from xles.study.workers import study_many

_NEW_DOUBT = 0.3
"""The standard deviation of a new item's level, as a share of it. It is assumed, not measured."""


class Following:
    """`series` are the true histories, at the step that is forecast."""

    def __init__(self, catalogue: Catalogue, series: Sequence[Series], plan: Plan) -> None:
        self._plan = plan
        self._items = catalogue.items
        self._lives = lives = catalogue.lives
        self._prices = catalogue.prices
        self._timeline = catalogue.timeline
        self._true = {one.name: one for one in series}
        self._restated = self._true | restating.restated(self._items, lives, self._timeline)
        self._forerunners = restating.forerunners_of(lives)
        self._sources = {
            one.name: source.name
            for item in (*lives.successors, *lives.likes)
            for measure, one in self._items.series[item].items()
            if one.adds_up and (source := self._items.series[self._source_of(item)].get(measure))
        }
        handing_over = {lives.last_of(item) for item in lives.successors if item in lives.ends}
        self.apart = {
            one.name
            for item in {*lives.successors, *lives.likes, *lives.ends, *handing_over}
            for one in self._items.series[item].values()
        }
        """Those whose past says little of their part in a total's future."""
        self.gapless = {one.name for one in series if not np.isnan(one.values).any()}
        """Those with no gap in the file, whatever the planner has blanked."""

    def studied(self, jobs: int, advance: Callable[[int], None]) -> list[Study | Failure]:
        """Each series with the history from which its totals are forecast: revenue at today's price.

        One that follows another is not fitted.
        """
        sources = self._sources | {name: price.units for name, price in self._prices.items()}
        fitted = [
            series if series is self._true[name] else with_drivers_to_reach(series, self._plan)
            for name, series in self._restated.items()
            if name not in sources
        ]
        by_name = {outcome.name: outcome for outcome in study_many(self._plan, fitted, jobs, advance)}
        advance(len(sources))
        for name in sorted(sources, key=lambda name: name in self._prices):
            source = by_name[sources[name]]
            if isinstance(source, Failure):
                by_name[name] = Failure(
                    name, Note(f"It follows {quoted(source.name)}, which has no forecast.")
                )
            elif price := self._prices.get(name):
                units = self._restated[price.units]
                series = replace(self._true[name], values=price.each * units.values, periods=units.periods)
                by_name[name] = scaling.valued(source, series, price.each, Finding(Kind.VALUED))
            else:
                by_name[name] = scaling.taken_from(source, self._true[name], 0.0, Finding(Kind.REPLACED))
        return [by_name[name] for name in self._true]

    def finished(self, studies: Sequence[Study]) -> list[Study]:
        """Each with its true history and its final forecast."""
        fitted = {study.name: study for study in studies}
        final = dict(fitted)
        for item in self._lives.named:
            for measure, series in self._items.series[item].items():
                if series.name in fitted and series.name not in self._prices:
                    final[series.name] = self._lived(item, measure, fitted)
        for name, price in self._prices.items():
            if name in final:
                finding = Finding(Kind.VALUED, subjects=(shown(price.each), price.units))
                final[name] = scaling.valued(final[price.units], self._true[name], price.each, finding)
        return list(final.values())

    def _source_of(self, item: str) -> str:
        return self._lives.last_of(self._lives.likes.get(item, item))

    def _lived(self, item: str, measure: str, fitted: Mapping[str, Study]) -> Study:
        lives = self._lives
        series = self._true[self._items.series[item][measure].name]
        source = fitted[self._sources.get(series.name, series.name)]
        if source.name == series.name:
            study = self._in_own_right(item, source, series)
        elif item in lives.likes:
            finding = Finding(Kind.LIKE, subjects=(lives.likes[item],))
            study = scaling.taken_from(source, series, self._beside_like(item, fitted), finding)
            study = scaling.with_doubt(study, _NEW_DOUBT)
        else:
            finding = Finding(Kind.REPLACED, subjects=(lives.successors[item],))
            study = scaling.taken_from(source, series, self._kept_share(item), finding)
        if item in lives.ends and series.adds_up:
            study = scaling.in_part(study, self._on_sale(item, study))
            study = scaling.with_finding(study, Finding(Kind.LAST_DAY, subjects=(lives.ends[item].label,)))
        return study

    def _in_own_right(self, item: str, fitted: Study, series: Series) -> Study:
        study = scaling.with_history(fitted, series)
        if corrections := self._lives.corrections.get(item):
            start = self._timeline.start(series)
            periods = tuple(sorted(period - start for period in corrections))
            study = scaling.with_finding(study, Finding(Kind.CORRECTED, periods))
        if series.adds_up and (forerunners := self._forerunners.get(item)):
            kept = np.sum([self._kept_share(one) * self._on_sale(one, study) for one in forerunners], axis=0)
            study = scaling.in_part(study, np.maximum(1 - kept, 0))
            study = scaling.with_finding(study, Finding(Kind.REPLACES, subjects=tuple(forerunners)))
        return study

    def _on_sale(self, item: str, study: Study) -> Array:
        """For each period ahead, the share of what is still to come that lies before the item's end."""
        if not (end := self._lives.ends.get(item)):
            return np.ones(study.horizon)
        first = self._timeline.start(study.series) + len(study.values)
        shares = np.clip(end.time - first - np.arange(study.horizon), 0, 1)
        if study.so_far is not None and (elapsed := study.series.elapsed) and elapsed < 1:
            shares[0] = max(shares[0] - elapsed, 0) / (1 - elapsed)
        return shares

    def _kept_share(self, forerunner: str) -> float:
        """One with an end still ahead keeps its latest share of the joint sales until then. Others stop."""
        last = self._lives.last_of(forerunner)
        now = self._timeline.end(self._items.lead(last))
        ends = self._lives.ends
        selling = [item for item in self._forerunners[last] if item in ends and ends[item].time > now]
        if forerunner not in selling:
            return 0.0
        histories = {item: since_launch(self._items.lead(item))[::-1] for item in (*selling, last)}
        for age in range(max(map(len, histories.values()))):
            sold = {item: float(np.fmax(past[age : age + 1], 0).sum()) for item, past in histories.items()}
            if whole := sum(sold.values()):
                return sold[forerunner] / whole
        return 1 / len(selling)

    def _beside_like(self, item: str, fitted: Mapping[str, Study]) -> float:
        """Its size as a multiple of its like's. The planner's level weighs as much as a quarter of sales."""
        if not (like := fitted.get(self._items.lead(self._source_of(item)).name)):
            return 1.0
        year = periods_a_year(like.series)
        sales = since_launch(self._restated[self._items.lead(item).name])[-len(like.values) :]
        beside = like.values[len(like.values) - len(sales) :]
        is_known = np.isfinite(sales + beside)
        sold = float(sales[is_known].sum())
        expected = float(beside[is_known].sum())
        if (level := self._lives.levels.get(item)) is not None:
            sold += level * year / 4
            expected += _average_period(like, year) * year / 4
        return max(sold, 0.0) / expected if expected > 0 else 1.0


def _average_period(study: Study, year: int) -> float:
    """Of the year ahead. Where the forecast is shorter, last year tells how its periods compare with all."""
    ahead = float(study.result.forecast[:year].mean())
    has_year = study.result.season_length == year or any(one.cycle == "year" for one in study.result.patterns)
    if study.horizon >= year or not has_year or len(study.values) < year:
        return ahead
    last_year = study.cleaned[-year:]
    same_periods = average(last_year[: study.horizon])
    return ahead * average(last_year) / same_periods if same_periods > 0 else average(last_year)
