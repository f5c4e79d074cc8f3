"""Takes an earlier report forward: scores what has happened, and carries on what is still ahead."""

import datetime as dt
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xles.core.notes import Note
from xles.options import ReadOptions
from xles.reading import Reading, Series
from xles.reading.items.table import HEADINGS, STOCK, ItemTable
from xles.study.catalogue.prices import Price
from xles.study.findings import Findings
from xles.study.fine.days import in_days
from xles.study.previous import day_numbers, exclusions, family_numbers, kept_limits, matching
from xles.study.previous.earlier import Previous
from xles.study.previous.families import Spread, parents_in
from xles.study.previous.kept_items import KeptItems, all_typed, end_of
from xles.study.previous.matching import Revision
from xles.study.previous.record import WAITING, Aside, Entered, Outcome, Past, Record
from xles.study.previous.scores import Score, by_series, is_scored
from xles.study.previous.timeline import MOST_AHEAD, Timeline
from xles.study.series import Study

_STORED_VALUES = 300_000
"""The series share so many values of history, and as many scored periods."""
_HISTORY = (36, 5_000)
"""The least and the most values that one series keeps."""
_SCORED = (24, 20_000)
"""The least and the most scored periods that one series keeps."""


class Shift(NamedTuple):
    """The earlier and the new forecast, each summed over the periods that both have."""

    periods: tuple[int, ...]
    before: float
    now: float


@dataclass
class Update:
    """All of it goes by the names that the series have now. Without an earlier report it is empty."""

    findings: Findings
    series: Mapping[str, Series]
    """With those that could not be forecast."""
    timeline: Timeline
    lead: Study
    """The grand total, the top line of accounts, or else the largest of the series that end when most do."""
    previous: Previous | None = None
    mismatch: Note | None = None
    """Why the earlier report may be one of other data."""
    is_comparable: bool = True
    """Whether the periods are as long as they were."""
    renamed: dict[str, str] = field(default_factory=dict)
    """The earlier name, by the present one."""
    new: dict[str, None] = field(default_factory=dict)
    """An ordered set."""
    vanished: list[str] = field(default_factory=list)
    returned: list[str] = field(default_factory=list)
    """The series that the earlier report's data lacked, but an older one's had."""
    absent: dict[str, Past] = field(default_factory=dict)
    shortened: set[str] = field(default_factory=set)
    """The series that end earlier than they did, though no period is left out."""
    revisions: dict[str, Revision] = field(default_factory=dict)
    shifts: dict[str, Shift] = field(default_factory=dict)
    carried: dict[str, Entered] = field(default_factory=dict)
    outcomes: dict[tuple[str, str], Outcome] = field(default_factory=dict)
    """By series and period, so that none can count twice."""
    asides: list[Aside] = field(default_factory=list)
    forgotten: int = 0
    """The oldest outcomes, for which the record had no room."""
    daily: "Update | None" = None
    """Where the Plan of shorter periods goes by the day, the same series in days. It shares `carried`."""
    items: ItemTable | None = None
    parents: dict[str, str] = field(default_factory=dict)
    """For each series and subtotal, the total above it on whose row numbers can be typed."""
    remainders: list[str] = field(default_factory=list)
    """Sentences on what is left of the numbers for a span."""

    @cached_property
    def families(self) -> set[str]:
        """The totals that take numbers."""
        return set(self.parents.values())

    @property
    def prices(self) -> Mapping[str, Price]:
        return self.findings.catalogue.prices if self.findings.catalogue else {}

    def spread(self, periods: Sequence[int]) -> Spread:
        """The carried numbers of families, over those of these periods that have a forecast."""
        steps = np.array(
            [period - self.first for period in periods if period < self.first + self.lead.horizon]
        )
        studies = (study for study in self.findings.studies if study.name in self.parents)
        forecasts = {study.name: study.result.forecast[steps] for study in studies}
        labels = [self.timeline.label(period) for period in periods[: len(steps)]]
        return Spread(self.parents, labels, forecasts, self.carried, self.prices)

    @property
    def planned(self) -> "Update":
        """In the periods of the Plan."""
        return self.daily or self

    @property
    def first(self) -> int:
        """The Plan's first period."""
        return self.timeline.end(self.lead.series)

    @cached_property
    def lead_parts(self) -> set[str]:
        return set(self.findings.totals[0].parts) if self.findings.totals else {self.lead.name}

    @cached_property
    def history(self) -> list[Outcome]:
        """The outcomes from the oldest to the latest. Those from before the data begin come first."""
        periods = {label: self.find(label) for _, label in self.outcomes}
        order = {label: -math.inf if period is None else period for label, period in periods.items()}
        past = (outcome for outcome in self.outcomes.values() if not self.is_ahead(outcome))
        return sorted(past, key=lambda outcome: order[outcome.period])

    @cached_property
    def scores(self) -> dict[str, Score]:
        return by_series(self.history)

    @cached_property
    def units(self) -> dict[str, str]:
        """What each series is measured in, and each that has gone but is still on record."""
        earlier = self.previous.record.units if self.previous else {}
        gone = [*self.absent, *(name for name, _ in self.outcomes)]
        units = {name: earlier.get(name, "") for name in gone}
        return units | {name: _unit_of(series) for name, series in self.series.items()}

    def compared(self, name: str, shift: Shift) -> tuple[float, float]:
        """The earlier and the new forecast: totals for an amount, and averages for a price or a rate."""
        count = len(shift.periods) if name in self.series and not self.series[name].adds_up else 1
        return shift.before / count, shift.now / count

    def is_ahead(self, outcome: Outcome) -> bool:
        """Whether its period has been taken out of the history again."""
        period = self.find(outcome.period)
        series = self.series.get(outcome.series, self.lead.series)
        return period is not None and period >= self.timeline.end(series)

    def find(self, label: str) -> int | None:
        return self.timeline.find(label) if self.is_comparable else None

    def record(self, how: ReadOptions) -> Record:
        """What the new report stores."""
        results = {study.name: study.result for study in self.findings.studies}
        kept = self.share(*_HISTORY)
        pasts = dict(self.absent)
        for name, series in self.series.items():
            end = self.timeline.end(series)
            result = results.get(name)
            history = series.values[: end - self.timeline.start(series)][-kept:].tolist()
            columns = (result.forecast, result.lower, result.upper) if result else ()
            forecast, lower, upper = [column.tolist() for column in columns] or [[]] * 3
            periods = [self.timeline.label(end + step) for step in range(len(forecast))]
            last = self.timeline.label(end - 1)
            pasts[name] = Past(last, history, periods, forecast, lower, upper, self.findings.plan.confidence)
        shown = {line.study.name: line.terms for line in self.findings.orders.lines}
        return Record(
            made=dt.date.today().isoformat(),
            step=self.timeline.step,
            options=kept_limits.to_store(self.findings.plan),
            how=how,
            series=pasts,
            absent=list(self.absent),
            outcomes=list(self.outcomes.values()),
            entered=self.carried,
            totals={total.study.name: total.parts for total in self.findings.totals if not total.by},
            units={name: unit for name, unit in self.units.items() if unit},
            budget=self.findings.budget,
            items=KeptItems(self.items, shown, end_of([*self.series.values()]))
            if self.items or shown
            else None,
            parents=self.parents,
            prices=self.prices if self.parents else {},
        )

    def share(self, least: int, most: int) -> int:
        """The periods that each series may store."""
        return min(max(_STORED_VALUES // len(self.series), least), most)


def update_from(previous: Previous | None, reading: Reading, findings: Findings) -> Update:
    timeline = Timeline(reading.series)
    series = {one.name: one for one in (findings.catalogue or reading).series}
    if findings.statement:
        series = {name: series[name] for name in findings.statement.lines}
    update = Update(findings, series, timeline, _lead(findings, timeline), previous)
    update.daily = _in_days(update)
    update.items = reading.items
    if not update.daily:
        ending = {name for name, one in series.items() if timeline.end(one) == update.first}
        update.parents = parents_in(findings, len(series), ending)
    if previous:
        update.mismatch = previous.mismatch_with(reading)
        update.is_comparable = previous.has_step_of(timeline)
        names = _match(update, previous.record)
        newly_selected = reading.selected.keys() - set(previous.how.skip or ())
        if any(exclusions.names_a_period(word, reading) for word in newly_selected):
            update.shortened.clear()
        settled = _score(update, previous.record, names)
        typed = [*_typed(previous, names), *_withdraw(update)]
        if any(_has_hours_ahead(update, name, entered) for name, entered in typed):
            update.daily = None
        earlier = family_numbers.as_planned(previous)
        families = (update.families | set(previous.record.parents.values())) - series.keys()
        for name, entered in typed:
            if name in families or entered.has_span:
                family_numbers.carry(update, name, entered, earlier, previous.name)
            else:
                _carry(update, name, entered, settled, previous.name)
        if earlier:
            family_numbers.score(update, earlier, names, settled)
        update.asides += [aside for aside in previous.asides if aside.why != WAITING]
        update.asides += _unused_terms(update, previous)
        update.asides = list(dict.fromkeys(update.asides))
        _forget_oldest(update)
    return update


def _unused_terms(update: Update, previous: Previous) -> Iterator[Aside]:
    """What was typed on Orders, and has no place there now. It is listed once, and is then off the record."""
    carried = update.items.typed if update.items else {}
    ordered = {line.study.name for line in update.findings.orders.lines}
    for series, terms in all_typed(previous.record.items, previous.terms).items():
        for name, number in terms.items():
            if number is None or (series in ordered and name in carried.get(series, {})):
                continue
            if not (update.items and series in ordered):
                why = "It has no place on Orders now"
            elif name in STOCK:
                why = "A count holds only until the data move on, or the table of items has a new one"
            else:
                why = "The table of items has changed it since"
            yield Aside(series, "", number, "", f"{HEADINGS[name]}: {why}", f"Orders of {previous.name}")
    if update.items:
        update.items = replace(
            update.items, typed={name: carried[name] for name in carried if name in ordered}
        )


def _in_days(update: Update) -> Update | None:
    if not (daily := in_days(update.findings, [*update.series.values()])):
        return None
    findings, series = daily
    timeline = Timeline(series)
    by_name = {one.name: one for one in series}
    return Update(findings, by_name, timeline, _lead(findings, timeline), carried=update.carried)


def _has_hours_ahead(update: Update, name: str, entered: Entered) -> bool:
    """Numbers that were typed by the hour keep the Plan in hours until they have passed."""
    if not (series := update.series.get(name)):
        return False
    periods = (update.find(label) for label in entered.numbers if not update.timeline.within(label))
    return any(period is not None and period >= update.timeline.end(series) for period in periods)


def _unit_of(series: Series) -> str:
    """`Revenue (EUR)`. The errors of two series can be compared only if this is the same."""
    unit = "points" if series.style.percent else series.unit or series.style.currency
    return f"{series.measure} ({unit})" if series.measure and unit else series.measure or unit


def _lead(findings: Findings, timeline: Timeline) -> Study:
    if findings.totals:
        return findings.totals[0].study
    for study in findings.studies:
        if findings.statement and study.name == findings.statement.lead:
            return study
    ends = Counter(timeline.end(study.series) for study in findings.studies)
    end = max(ends, key=lambda end: (ends[end], end))
    return max(
        (s for s in findings.studies if timeline.end(s.series) == end), key=lambda study: study.largest
    )


def _match(update: Update, record: Record) -> dict[str, str]:
    """Compare the series then and now. Returns the new names, by the old ones."""
    timeline = update.timeline
    results = {study.name: study.result for study in update.findings.studies}
    names = matching.renames(record.series, update.series, timeline if update.is_comparable else None)
    update.renamed = {name: old for old, name in names.items()}
    known = {*record.series, *update.renamed}
    update.new = dict.fromkeys(name for name in update.series if name not in known)
    long_gone = set(record.absent)
    update.returned = [name for old in record.absent if (name := names.get(old, old)) in update.series]
    for old, past in record.series.items():
        name = names.get(old, old)
        periods = [update.find(label) for label in past.periods]
        if name not in update.series:
            if name not in long_gone:
                update.vanished.append(name)
            if any(period is not None and period >= update.first for period in periods):
                update.absent[name] = past
        elif update.is_comparable:
            end = timeline.end(update.series[name])
            if (revision := matching.revision(past, update.series[name], timeline)).changed:
                update.revisions[name] = revision
            if min((period for period in periods if period is not None), default=end) > end:
                update.shortened.add(name)
            now = dict(enumerate(results[name].forecast.tolist(), end)) if name in results else {}
            before = {p: f for p, f in zip(periods, past.forecast, strict=True) if not math.isnan(f)}
            if both := tuple(period for period in now if period in before):
                update.shifts[name] = Shift(both, sum(before[p] for p in both), sum(now[p] for p in both))
    return names


def _score(update: Update, record: Record, names: Mapping[str, str]) -> set[tuple[str, str]]:
    """Bring the outcomes up to date, and add those of periods just finished. Returns those scored before."""
    if not update.is_comparable:
        return set()
    for outcome in record.outcomes:
        _keep_outcome(update, outcome._replace(series=names.get(outcome.series, outcome.series)))
    settled = {(names.get(one.series, one.series), one.period) for one in record.outcomes if is_scored(one)}
    for old, past in record.series.items():
        if series := update.series.get(names.get(old, old)):
            end = update.timeline.end(series)
            periods = [update.find(label) for label in past.periods]
            first = min((period for period in periods if period is not None), default=0)
            steps = zip(periods, past.periods, past.forecast, past.lower, past.upper, strict=True)
            for period, label, forecast, lower, upper in steps:
                if period is not None and period < end and not math.isnan(forecast):
                    ahead = period - first + 1
                    outcome = Outcome(series.name, label, "", math.nan, ahead, forecast, lower, upper)
                    _keep_outcome(update, outcome._replace(confidence=past.confidence))
    return settled


def _withdraw(update: Update) -> list[tuple[str, Entered]]:
    """Unscore the periods that lie ahead again. Returns the planner's numbers for them.

    A period that was left out as unfinished will be scored against the forecast made now. One that an old
    export lacks has finished all the same, so it keeps the forecast that was made before it.
    """
    returning = []
    for key, outcome in list(update.outcomes.items()):
        if not update.is_ahead(outcome):
            continue
        is_forecast_anew = outcome.series in update.series and outcome.series not in update.shortened
        if is_scored(outcome) and is_forecast_anew:
            del update.outcomes[key]
        else:
            update.outcomes[key] = outcome._replace(reason="", override=math.nan, actual=math.nan)
        if not math.isnan(outcome.override):
            returning.append((outcome.series, Entered({outcome.period: outcome.override}, outcome.reason)))
    return returning


def _keep_outcome(update: Update, outcome: Outcome) -> None:
    """Keep an outcome, unless its period has one, with the actual as the data have it now."""
    period = update.find(outcome.period)
    series = update.series.get(outcome.series)
    timeline = update.timeline
    if period is not None:
        outcome = outcome._replace(period=timeline.label(period))
        if series and 0 <= period - timeline.start(series) < len(series.values):
            outcome = outcome._replace(actual=matching.actual(series, period, timeline))
    update.outcomes.setdefault((outcome.series, outcome.period), outcome)


def _typed(previous: Previous, names: Mapping[str, str]) -> Iterator[tuple[str, Entered]]:
    """The Plan's rows, and then the numbers that have been waiting for a place."""
    for name, entered in previous.entered.items():
        yield names.get(name, name), entered
    for aside in previous.asides:
        if aside.why == WAITING:
            numbers = {aside.period: aside.typed} if isinstance(aside.typed, float) else {}
            yield names.get(aside.series, aside.series), Entered(numbers, aside.reason)


def _carry(update: Update, name: str, entered: Entered, settled: set[tuple[str, str]], source: str) -> None:
    series = update.series.get(name)
    is_ahead = not entered.numbers

    def set_aside(label: str, typed: float | str, why: str) -> None:
        update.asides.append(Aside(name, label, typed, entered.reason, why, f"Plan of {source}"))

    for label, number in entered.numbers.items():
        hours = update.timeline.within(label) if update.is_comparable else None
        if hours and series and hours.stop <= update.timeline.end(series):
            if not _score_day(update, series, hours, number, entered.reason):
                set_aside(label, number, "The day had no forecast, or had been scored already")
            continue
        if hours and not update.daily:
            set_aside(label, number, WAITING)
            continue
        steps = update.planned if hours else update
        if (period := steps.find(label)) is None:
            set_aside(label, number, "The new data have no such period")
            continue
        label = steps.timeline.label(period)
        if series and not hours and period < update.timeline.end(series):
            _keep_outcome(update, Outcome(name, label))
            outcome = update.outcomes[name, label]
            if (name, label) not in settled and math.isnan(outcome.override):
                update.outcomes[name, label] = outcome._replace(override=number, reason=entered.reason)
            elif outcome.override != number:
                set_aside(label, number, "The period had been scored already")
        elif not series or not 0 <= period - steps.first < MOST_AHEAD:
            set_aside(label, number, WAITING)
        elif update.carried.setdefault(name, Entered()).numbers.setdefault(label, number) == number:
            is_ahead = True
        else:
            set_aside(label, number, "The Plan has another number for this period")
    if entered.reason and is_ahead and not series:
        set_aside("", "", WAITING)
    elif entered.reason and is_ahead:
        row = update.carried.setdefault(name, Entered())
        if entered.reason not in row.reason:
            row.reason = "; ".join(filter(None, (row.reason, entered.reason)))


def _score_day(update: Update, series: Series, hours: range, number: float, reason: str) -> bool:
    """Share a finished day's number among its hours. Returns whether they could take it."""
    labels = [update.timeline.label(hour) for hour in hours]
    outcomes = [
        update.outcomes.get((series.name, label))
        or Outcome(series.name, label, actual=matching.actual(series, hour, update.timeline))
        for hour, label in zip(hours, labels, strict=True)
    ]
    if all(math.isnan(one.forecast) for one in outcomes) or not all(
        math.isnan(one.override) for one in outcomes
    ):
        return False
    origin = f"Part of your {number:,.15g} for {day_numbers.day_of(labels[0])}"
    amount = number if series.adds_up else number * len(hours)
    for outcome in day_numbers.shared_out(outcomes, amount, "; ".join(filter(None, (reason, origin)))):
        update.outcomes[series.name, outcome.period] = outcome
    return True


def _forget_oldest(update: Update) -> None:
    """A report stays a size that opens. A period with the planner's number is never dropped."""
    by_series: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for key, outcome in update.outcomes.items():
        if math.isnan(outcome.override):
            by_series[outcome.series].append(key)
    for keys in by_series.values():
        for key in keys[: -update.share(*_SCORED)]:
            del update.outcomes[key]
            update.forgotten += 1
