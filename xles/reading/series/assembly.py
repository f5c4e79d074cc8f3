"""Makes the series of one table regular, and notes what that took."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import listed, quoted
from xles.periods.calendar import Calendar, Integers, describe, weekdays_of
from xles.periods.frequency import BUSINESS_DAILY, DAY, EVERY_DAY, Frequency
from xles.periods.regular import Floats, fill_gaps, oldest_first, spread
from xles.periods.schedule import (
    RECORDS,
    Schedule,
    StrayError,
    check_no_stray,
    in_financial_years,
    make_schedule,
    part_periods,
    running_period,
)
from xles.periods.steps import filled, find_calendar, off_step, stray_weekdays
from xles.periods.texts import distinct
from xles.reading.contents.figures import decimals_of
from xles.reading.contents.senses import is_amount
from xles.reading.limits import check_cells
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import NumberStyle, Series
from xles.reading.selection import Selection, Span, within
from xles.reading.series.absences import mean_none, with_figures, without_the_future
from xles.reading.series.adjustments import Changes
from xles.reading.series.finer import elapsed_share, with_finer
from xles.reading.series.open_ends import about_gaps, about_the_end
from xles.reading.series.raw import Parsed, Raw
from xles.reading.series.year_to_date import by_period
from xles.reading.settings import Settings

EMPTY = "It has no values."
_LONG = 60  # dates, among which a slip in one or two must not stop the reading
_LARGEST_RATE = 20
_LARGEST_INDEX = 1000


def assemble(
    parsed: Parsed, settings: Settings, notes: Notes, questions: list[Question]
) -> tuple[list[Series], list[tuple[str, str]]]:
    """The series, and the name and reason of each that had to be left out."""
    parsed, passed = _selected_periods(parsed, settings.selection)
    skipped = [
        (raw.name, raw.problem or EMPTY) for raw in parsed.series if raw.problem or np.isnan(raw.values).all()
    ]
    usable = [raw for raw in parsed.series if not raw.problem and not np.isnan(raw.values).all()]
    if not usable:
        raise KindError(
            next((reason for _, reason in skipped if reason != EMPTY), "The table holds no numbers.")
        )
    notes += parsed.dates.notes
    if not parsed.records and not parsed.dates.counter:
        usable = _without_days_off(usable, settings, notes)
    if not settings.gaps:
        usable = _without_strays(usable, parsed, notes)
    if not (settings.combine or parsed.records):
        usable = by_period(usable, parsed.dates, notes)
    if not settings.options.complete:
        usable = without_the_future(usable, parsed, notes)

    def regular(assembly: _Assembly, notes: Notes, questions: list[Question]) -> list[Series]:
        series = assembly.series(notes, questions)
        return [_with_gaps(one, passed) for one in series] if passed else series

    def at_step(frequency: Frequency | None) -> list[Series]:
        return regular(_Assembly(parsed, usable, replace(settings, frequency=frequency)), Notes(), [])

    assembly = _Assembly(parsed, usable, settings)
    series = regular(assembly, notes, questions)
    if settings.frequency and assembly.schedule.gathered:
        natural = make_schedule(assembly.moments, parsed.dates, parsed.step, parsed.records)
        series = with_finer(series, natural, at_step)
    return series, skipped


def _selected_periods(parsed: Parsed, selection: Selection) -> tuple[Parsed, list[Span]]:
    """Without the values of the periods that are not wanted, and the periods that --skip names."""
    if not selection:
        return parsed, []
    labels = [part for raw in parsed.series for part in (raw.name, *raw.name.split(" / "))]
    moments = distinct(np.concatenate([raw.moments for raw in parsed.series]))
    dates = replace(parsed.dates, moments=moments, dated=np.ones(len(moments), bool))
    only, skip = (selection.spans(words, dates, labels) for words in (selection.only, selection.skip))
    series = []
    for raw in parsed.series:
        rows = (within(raw.moments, only) | (not only)) & ~within(raw.moments, skip)
        if rows.any():
            series.append(raw.taking(rows))
    if not series:
        raise KindError("No period is left to read.", "Check {only} and {skip}.")
    return replace(parsed, series=series), skip


def _with_gaps(series: Series, spans: list[Span]) -> Series:
    """A period that was left out is unknown, even among records, where one with no row is 0."""
    if not (calendar := series.calendar):
        return series
    values = series.values.copy()
    for span in spans:
        before, first, last, after = calendar.positions(np.repeat(span, 2) - [1, 0, 1, 0]).tolist()
        values[max(first + (before == first), 1) : max(min(last + (last != after), len(values) - 1), 0)] = (
            np.nan
        )
    return replace(series, values=values)


def _without_strays(series: list[Raw], parsed: Parsed, notes: Notes) -> list[Raw]:
    moments = distinct(np.concatenate(list({id(raw.moments): raw.moments for raw in series}.values())))
    try:
        check_no_stray(moments, parsed.dates, "Correct it, or use {gaps:keep} if it is right.")
    except StrayError as error:
        if len(moments) < _LONG:
            raise
        kept = [raw.taking((raw.moments >= error.first) & (raw.moments <= error.last)) for raw in series]
        if not (kept := [raw for raw in kept if not np.isnan(raw.values).all()]):
            raise
        notes.warning(f"{error.note.text} It is left out.", error.note.remedy)
        return _without_strays(kept, parsed, notes)
    return series


def _without_days_off(series: list[Raw], settings: Settings, notes: Notes) -> list[Raw]:
    """A stray Saturday among business days is left out: it would make them daily, or be added to Friday."""
    days = distinct(with_figures(series) // DAY)
    if (
        settings.frequency == BUSINESS_DAILY
        and not settings.combine
        and filled(Calendar(BUSINESS_DAILY), days * DAY) > 0.5
    ):
        off = [5, 6]
    else:
        off = [] if settings.frequency else stray_weekdays(days * DAY)
    strays = days[np.isin(weekdays_of(days), off)]
    if not 0 < len(strays) < len(days):
        return series
    dates = listed([describe(day * DAY) for day in strays[:3]], len(strays))
    notes.warning(
        f"The values of {dates} are left out, since the others keep to working days.",
        "{frequency:daily} keeps them.",
    )
    kept = [raw.taking(~np.isin(raw.moments // DAY, strays)) for raw in series]
    return [raw for raw in kept if not np.isnan(raw.values).all()]


class _Assembly:
    def __init__(self, parsed: Parsed, usable: list[Raw], settings: Settings) -> None:
        self.parsed = parsed
        self.usable = usable
        self.settings = settings
        shared = {id(raw.moments): raw.moments for raw in usable}
        self.moments = distinct(np.concatenate(list(shared.values())))
        self.last = max(int(raw.moments[~np.isnan(raw.values)].max()) for raw in usable)
        self.schedule = make_schedule(
            self.moments, parsed.dates, settings.frequency or parsed.step, parsed.records
        )
        if settings.frequency:
            self.schedule = in_financial_years(self.schedule, settings.year_starts)
        self._mean_none = set() if settings.gaps else mean_none(parsed, usable)
        self.changes = Changes()
        self._edges: dict[tuple[Schedule, bytes], tuple[bool, bool]] = {}
        self._own: dict[bytes, Schedule] = {}
        self._size = 0
        self._doubtful_rate = ""

    def series(self, notes: Notes, questions: list[Question]) -> list[Series]:
        series = [self._one(raw) for raw in self.usable]
        notes += self.changes.notes(self.schedule, len(series))
        if self._doubtful_rate:
            reason = f"{quoted(self._doubtful_rate)} is taken for a rate or a reading, so it gets no total."
            rate = Answer.of("A rate or a reading", combine="mean")
            amount = Answer.of("An amount", combine="sum")
            questions.append(Question(Topic.RULE, reason, "Which is it?", rate, [amount]))
        gaps = None if self.settings.gaps else about_gaps(series)
        questions += filter(None, [gaps, about_the_end(series[0], self.schedule, self.last)])
        periods = self.schedule.periods
        gathers = self.schedule.records or self.schedule.gathered
        if isinstance(periods, Calendar) and not gathers and (moved := off_step(periods, self.moments)):
            notes.guess(f"Dates off the usual step ({moved:,}) take the usual date of their period.")
        return series

    @cached_property
    def _figured(self) -> Integers:
        return distinct(self.schedule.positions(with_figures(self.usable)))

    def _with_zeros(self, regular: Floats, raw: Raw, first: int) -> Floats:
        """A period that no series has is lost, and in long form a row with no figure is unknown too."""
        absent = np.isin(np.arange(len(regular)) + first, self._figured) & np.isnan(regular)
        if self.parsed.is_long:
            absent &= ~np.isin(np.arange(len(regular)) + first, self.schedule.positions(raw.moments))
        return np.where(absent, 0, regular)

    def _one(self, raw: Raw) -> Series:
        moments, values = self._in_order(raw)
        is_sparse = id(raw) in self._mean_none and len(moments) < 12
        schedule = self.schedule if is_sparse else self._schedule_for(moments)
        style = _style(raw, values)
        positions = schedule.positions(moments)
        first = int(positions[0])
        last = int(positions[-1])
        positions = positions - first
        again = np.flatnonzero(positions[1:] == positions[:-1]) + 1
        rule = self.settings.combine or self._rule(raw, schedule, values, again)
        gaps = self.settings.gaps or ("zero" if schedule.records and rule in ("sum", "count") else "keep")
        adds_up = self._adds_up(raw, style, values)
        means_none = adds_up and id(raw) in self._mean_none and schedule is self.schedule
        if moments[-1] < self.last and (end := int(schedule.positions(np.array([self.last]))[0])) > last:
            if gaps == "zero" or (
                means_none and not (self.parsed.is_long and raw.moments.max() > moments[-1])
            ):  # the periods after a product's last sale had none
                last = end
            else:
                self.changes.ended.append(raw.name)
        regular = spread(positions, values, "first" if rule == "once" else rule, last - first + 1)
        self._size += len(regular)
        check_cells(self._size)
        if rule == "count":
            style = NumberStyle()
        elif len(again) and rule == "sum":
            regular = _without_noise(regular, values, style)
        begins_late, unfinished = self._partial(schedule, moments, first, last)
        unfinished = unfinished and not (self.settings.options.complete or self._is_passed(schedule, last))
        has_gaps = len(regular) > len(values) - len(again)
        whole = self._with_zeros(regular, raw, first) if means_none and has_gaps else fill_gaps(regular, gaps)
        series = Series(
            values=whole,
            periods=schedule.periods.from_position(first),
            unfinished=unfinished,
            style=style,
            adds_up=adds_up,
            is_total=raw.is_total,
            is_tied=raw.is_tied,
            place=raw.place,
            drivers={name: _driver(*known, schedule, first, last) for name, known in raw.drivers.items()},
            flag_drivers=frozenset(name for name, (_, values) in raw.drivers.items() if _is_flag(values)),
            percent_drivers=raw.percent_drivers,
            elapsed=self._elapsed(schedule, moments, values, rule) if unfinished and adds_up else None,
            **raw.identity._asdict(),
        )
        if len(again):
            self.changes.combined[rule].add(series, distinct(positions[again]))
            self.changes.combined[rule].measures[raw.identity.measure or raw.name] = None
        for how, places in (
            ("keep", np.isnan(whole)),
            ("zero" if means_none else gaps, np.isnan(regular) & ~np.isnan(whole)),
        ):
            if has_gaps and places.any():
                self.changes.filled[how].add(series, np.flatnonzero(places))
        if begins_late and rule in ("sum", "count"):
            self.changes.begun.add(series, np.array([0]))
        if unfinished:
            self.changes.unfinished.add(series, np.array([last - first]))
            self.changes.running = self.changes.running or running_period(schedule, moments)
        return series

    def _elapsed(self, schedule: Schedule, moments: Integers, values: Floats, rule: str) -> float | None:
        if not (schedule.gathered and isinstance(schedule.periods, Calendar) and rule in ("sum", "count")):
            return None
        last = self.last if schedule.records else int(moments[-1])
        end = last + (1 if self._has_times else DAY)
        if source := schedule.source:
            end = max(end, int(source.edges(source.positions(np.array([last])))[1][0]))
        # A week belongs to the month of its date, though it may run on into the next.
        stop = int(schedule.periods.edges(schedule.positions(np.array([last])))[1][0])
        amounts = values if rule == "sum" else np.ones(len(values))
        return elapsed_share(schedule.periods, moments, amounts, min(end, stop))

    @cached_property
    def _has_times(self) -> bool:
        return bool((self.moments % DAY).any())

    def _is_passed(self, schedule: Schedule, position: int) -> bool:
        """Whether records that were filtered out show that the file runs to the end of this period."""
        if self.parsed.end is None or not schedule.records:
            return False
        return self.parsed.end > self.last and bool(
            schedule.positions(np.array([self.parsed.end + DAY]))[0] > position
        )

    def _adds_up(self, raw: Raw, style: NumberStyle, values: Floats) -> bool:
        if self.settings.combine:
            return self.settings.combine in ("sum", "count")
        if style.percent or raw.rule != "sum":
            return raw.rule == "count" and not style.percent
        if (
            self.parsed.records
            or self.parsed.step
            or raw.is_tied
            or not style.decimals
            or is_amount(raw.identity.measure)
        ):
            return True
        # Under a heading that says nothing, such as DGS10, small or steady fractions are a rate.
        size = np.median(np.abs(values[-200:]))
        move = np.median(np.abs(np.diff(values[-200:], prepend=0)))
        drifts = move < size / 4 and (len(values) < 20 or move < 0.65 * values[-200:].std())
        is_rate = size < _LARGEST_RATE and len(self.usable) == 1 and (drifts or values.min() < 0)
        step = self.schedule.periods.frequency
        if is_rate and step and step.seconds <= DAY and move > size / 40:  # few rates move so fast
            self._doubtful_rate = raw.name
        return not (is_rate or (size < _LARGEST_INDEX and 0 < move < size / 50))

    def _in_order(self, raw: Raw) -> tuple[Integers, Floats]:
        known = ~np.isnan(raw.values)
        moments = raw.moments[known]
        values = raw.values[known]
        steps = moments[1:] - moments[:-1]
        if not (steps < 0).any():
            return moments, values
        self.changes.orders.add("newest first" if (steps <= 0).all() else "not in order")
        order = oldest_first(moments)
        return moments[order], values[order]

    def _schedule_for(self, moments: Integers) -> Schedule:
        """A quarterly column beside monthly ones, say, keeps its own step."""
        shared = self.schedule
        fixed = self.settings.frequency or self.parsed.records or not isinstance(shared.periods, Calendar)
        if fixed or len(moments) == len(self.moments) or len(moments) < 4:
            return shared
        if not shared.records and np.ptp(shared.positions(moments[[0, -1]])) < 1.15 * len(moments):
            return shared
        if (key := moments.tobytes()) not in self._own:
            dates = distinct(moments)
            calendar = find_calendar(dates, self.parsed.dates.grain)
            regular = calendar is not None and len(dates) > 3 and filled(calendar, dates) >= 0.9
            self._own[key] = Schedule(calendar) if calendar and regular else shared
        return self._own[key]

    def _rule(self, raw: Raw, schedule: Schedule, values: Floats, again: Integers) -> str:
        if not len(again) and not schedule.records and raw.rule != "count":
            return "sum"
        rule = "mean" if raw.style.percent else raw.rule
        if rule == "count" or self.parsed.records or (schedule.gathered and not self.parsed.records):
            return rule
        same = len(again) > 0 and (values[again] == values[again - 1]).all()
        if same and not self.parsed.rows_differ and (len(distinct(values)) > 3 or not schedule.records):
            return "once"
        frequency = schedule.periods.frequency
        # The hour that comes twice when the clocks go back is not an hour of twice the demand.
        twice = frequency and frequency.seconds < DAY and len(again) < RECORDS * len(values) / 4
        return "mean" if twice and not schedule.records else rule

    def _partial(self, schedule: Schedule, moments: Integers, first: int, last: int) -> tuple[bool, bool]:
        """Records share the file's first and last dates; any other series has its own."""
        key = (
            schedule,
            b"" if schedule.records else moments.tobytes() if schedule.gathered else moments[-1:].tobytes(),
        )
        if key not in self._edges:
            dates = self.moments[self.moments <= self.last] if schedule.records else distinct(moments)
            self._edges[key] = part_periods(schedule, dates)
        late, early = self._edges[key]
        if schedule.records and (late or early):
            ends = schedule.positions(np.array([self.moments[0], self.last]))
            return late and first == int(ends[0]), early and last == int(ends[1])
        return late, early


def _driver(moments: Integers, values: Floats, schedule: Schedule, first: int, last: int) -> Floats:
    """Its mean in each period from the series' first on, which for a flag is its share of the rows."""
    positions = schedule.positions(moments) - first
    mask = frequency.weekmask if (frequency := schedule.periods.frequency) else EVERY_DAY
    is_open = np.array([flag == "1" for flag in mask])[weekdays_of(moments // DAY)]
    known = np.flatnonzero(~np.isnan(values) & (positions >= 0) & is_open)
    known = known[np.argsort(positions[known], kind="stable")]
    return spread(
        positions[known], values[known], "mean", int(positions[known].max(initial=last - first)) + 1
    )


def _is_flag(values: Floats) -> bool:
    return bool(((values == 0) | (values == 1) | np.isnan(values)).all())


def _style(raw: Raw, values: Floats) -> NumberStyle:
    return replace(raw.style, decimals=decimals_of(values[-200:] * (100 if raw.style.percent else 1)))


def _without_noise(totals: Floats, values: Floats, style: NumberStyle) -> Floats:
    """Sums of cents are whole cents, though floats add up to 205.89999999999998."""
    places = style.decimals + 2 * style.percent
    return (
        totals.round(places)
        if np.abs(values).max() < 1e12 and (values.round(places) == values).all()
        else totals
    )
