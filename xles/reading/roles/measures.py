"""Weighs the evidence on each column of numbers: which to forecast, which first, and why not the others."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from xles.core.notes import Note
from xles.periods.frequency import DAY
from xles.periods.texts import distinct
from xles.reading.contents.senses import (
    Sense,
    are_quotes,
    is_closing,
    is_duration,
    is_price,
    rule_for,
    shared_amount,
)
from xles.reading.roles import doubts, signs
from xles.reading.roles.doubts import named
from xles.reading.roles.profiles import Candidates, Profile
from xles.reading.roles.totals import total_columns
from xles.reading.roles.workings import Workings

UNNAMED_WHOLE = "Value"
_MOST_WEIGHED = 200  # columns; a wider table is a list of like series
_LIKE = "Like the other measures, so all are taken as parts of one whole"
_LONGEST_CALL = 2000  # seconds, on average
_TOTAL = "The total of other columns"


class Use(Enum):
    MEASURE = auto()
    DRIVER = auto()
    WORKING = auto()
    ASIDE = auto()
    """A series that is not thought to be wanted."""
    TOTAL = auto()
    SKIPPED = auto()
    LABEL = auto()
    """Numbers that are no series at all."""


@dataclass(frozen=True)
class Verdict:
    place: int
    """Among the candidates."""
    use: Use
    reason: str
    rule: str
    """How several values of one period go together."""


@dataclass(frozen=True)
class Choice:
    verdicts: list[Verdict]
    """One for each candidate, the main measure first. With no measure, the rows are to be counted."""
    doubt: Note | None = None
    whole: str = ""
    """Where the measures are parts of one, as regions are, its name."""


def choose_measures(table: Candidates) -> Choice:
    if len(table.headings) <= _MOST_WEIGHED and (table.records or len(table.headings) > 1):
        return _Scales(table).choice()
    totals = total_columns(list(table.headings), table.values[:2000])
    uses = [(Use.TOTAL, _TOTAL) if total else (Use.MEASURE, "Holds the values") for total in totals]
    return Choice([Verdict(at, *use, rule_for(table.headings[at])) for at, use in enumerate(uses)])


def find_workings(table: Candidates) -> list[int]:
    """Where each candidate is a row with a name of its own, only a working is passed over."""
    scales = _Scales(table)
    scales.set_aside_workings()
    return sorted(column.place for column in scales.aside)


class _Scales:
    """Sets columns aside, on the surest evidence first, and ranks those that are left."""

    def __init__(self, table: Candidates) -> None:
        self.table = table
        self.left = [Profile(table, place) for place in range(len(table.headings))]
        self.aside: dict[Profile, tuple[Use, str]] = {}
        self.workings = Workings([], False)
        self.rules: dict[Profile, str] = {}
        self.guessed: list[Profile] = []
        """Those of `aside` that may well be wanted."""
        self.is_log = False

    def choice(self) -> Choice:
        self._set_aside_labels()
        if are_quotes([column.heading for column in self.left]):
            return self._chosen(sorted(self.left, key=lambda column: not is_closing(column.heading)))
        if self._headed() or not any(map(signs.sells_slowly, self.left)):
            self._set_aside(Use.ASIDE, signs.never_changes)
            self._set_aside(Use.DRIVER, signs.is_a_flag, even_all=self.is_log)
        self.set_aside_workings()
        self._set_aside(
            Use.DRIVER, lambda one: None if one in self._headed() else self.workings.ratios.get(one)
        )
        return self._choice_in_records() if self.table.records else self._choice_in_periods()

    def _set_aside(self, use: Use, sign: Callable[[Profile], str | None], even_all: bool = False) -> None:
        """Evidence against every column that is left tells nothing, unless the rows can be counted."""
        found = {column: (use, reason) for column in self.left if (reason := sign(column))}
        if even_all or len(found) < len(self.left):
            self.aside |= found
            self.left = [column for column in self.left if column not in found]

    def _set_aside_labels(self) -> None:
        table, records = self.table, self.table.records
        self._set_aside(Use.LABEL, signs.repeats_the_date, even_all=records)
        self._set_aside(Use.DRIVER, signs.counts_the_days)
        dating = len(self.aside)
        if records:
            self._set_aside(Use.LABEL, signs.is_headed_as_codes, even_all=True)
        self._set_aside(Use.LABEL, signs.describes_the_series)
        if records or any(not (one.is_straight or one.cycle or one.variety < 3) for one in self.left):
            self._set_aside(Use.ASIDE, signs.counts_the_rows)
        self._set_aside(Use.ASIDE, signs.holds_codes, even_all=records and self.table.details > 0)
        # Whatever else describes a row makes it more likely to be an event.
        classes = (
            records
            and table.are_timed
            and len(self.left) > 1
            and any(signs.oddness(one) == 3 for one in self.left)
        )
        codes = len(self.aside) - dating + classes
        self.is_log = records and table.details + codes + table.are_timed + bool(table.series.any()) >= 2

    def set_aside_workings(self) -> None:
        self.workings = Workings(self.left, not self.table.records)
        self._set_aside(Use.WORKING, self.workings.derived.get)
        if (leaders := self._leaders() or self._beside_plans()) or self.workings.derived:
            self._set_aside(
                Use.WORKING, lambda one: None if one in leaders else signs.belongs_to_a_working(one)
            )

    def _headed(self) -> list[Profile]:
        return [column for column in self.left if column.sense == Sense.MAIN]

    def _leaders(self) -> list[Profile]:
        """The columns with evidence that they are what the table is about."""
        sources = self.workings.sources
        return [column for column in self.left if column.sense == Sense.MAIN or column in sources]

    def _beside_plans(self) -> list[Profile]:
        """The one column among smoother ones that are headed Plan, Trend or the like."""
        plain = [one for one in self.left if one.sense != Sense.WORKING]
        plans = [one for one in self.left if one not in plain]
        return (
            plain
            if len(plain) == 1 and all(one.roughness < 0.6 * plain[0].roughness for one in plans)
            else []
        )

    def _beside_drivers(self) -> list[Profile]:
        """In a table that is known to have drivers, the largest column if all the others look like more."""
        main = max(self.left, key=lambda one: one.size)
        if main.sense == Sense.LEVEL or all(use != Use.DRIVER for use, _ in self.aside.values()):
            return []
        others = [one for one in self.left if one is not main]
        return [main] * all(one.size < main.size / 10 and signs.drives(one, main) for one in others)

    def _choice_in_periods(self) -> Choice:
        workings = self.workings
        self._set_aside_totals()
        self._set_aside(Use.DRIVER, signs.is_shared_by_all)
        if leaders := self._leaders() or self._beside_drivers():
            main = min(leaders, key=lambda one: (one.sense != Sense.MAIN, one.workedness[:5], one.place))
            self._set_aside_drivers(main, {*leaders, *workings.parts, *workings.wholes})
            if len(workings.derived) > 1 and main in workings.sources:
                self._set_aside(Use.WORKING, lambda one: signs.looks_worked_out(one, main, one in leaders))
        if len(pair := self.left) == 2:
            self._set_aside(Use.WORKING, lambda one: signs.runs_through(one, pair[one is pair[0]]))
            self.guessed += [one for one in pair if one in self.aside]
        odd = [] if signs.are_alike(self.left) else self.left
        oddness = {column: signs.oddness(column) for column in odd}
        ranked = sorted(
            self.left,  # like columns, such as regions, tie, and so keep their order
            key=lambda one: (
                one not in workings.sources,
                one.sense != Sense.MAIN,
                one not in workings.wholes or one.sense == Sense.MAIN,
                oddness.get(one, 0),
            ),
        )
        proven = {*leaders, *workings.parts, *workings.wholes}
        return self._chosen(ranked, doubts.about_the_kept(ranked, proven, bool(leaders)))

    def _set_aside_drivers(self, main: Profile, proven: set[Profile]) -> None:
        """Beside a sure main measure, looks are enough with sure drivers too, or for small fractions."""
        is_sure, unknown = main in self._leaders(), [one for one in self.left if one.sense == Sense.UNKNOWN]
        self._set_aside(Use.DRIVER, lambda one: None if one in proven else signs.drives(one, main))
        has_drivers = any(use == Use.DRIVER and one not in unknown for one, (use, _) in self.aside.items())
        self.guessed += [
            one
            for one in unknown
            if one in self.aside
            and not (
                is_sure and one.size < main.size / (2 if has_drivers else 10 if one.decimals else np.inf)
            )
        ]

    def _set_aside_totals(self) -> None:
        like = [one for one in self.left if one.sense != Sense.LEVEL]
        like = like if len(like) > 2 else self.left
        values = self.table.values[:2000, [one.place for one in like]]
        totals = dict(zip(like, total_columns([one.heading for one in like], values).tolist(), strict=True))
        self._set_aside(Use.TOTAL, lambda one: _TOTAL * totals.get(one, False))

    def _choice_in_records(self) -> Choice:
        """Records are added up, so only amounts are measures. A log that has none is counted."""
        related = self.workings.wholes | self.workings.parts
        timings = [one for one in self.left if self.is_log and is_duration(one.heading) and not one.is_money]
        amounts = [one for one in self.left if one.is_amount or one in related or signs.is_a_payment(one)]
        likely = [one for one in self.left if signs.varies_like_amounts(one) and one not in timings]
        likely = [one for one in likely if signs.oddness(one) < 3] or likely
        doubt = None
        if amounts:
            largest = max(one.size for one in amounts)
            amounts += [one for one in likely if any(signs.is_a_share_of(one, whole) for whole in amounts)]
            least = largest * bool(self.table.details or related)
            unproven = [one for one in likely if one.size > least and one not in amounts]
            amounts += unproven + [one for one in self.left if one.sense == Sense.BALANCE]
            doubt = doubts.about_sums(unproven)
            # Beside a tax alone, any column may be the sale. Beside a quantity, only a larger one.
            is_led = any(one.sense != Sense.AMOUNT for one in amounts)
            self.guessed += [
                one
                for one in self.left
                if one.sense == Sense.UNKNOWN
                and one not in amounts + timings
                and signs.oddness(one) < 3
                and (one.size > largest or not is_led)
            ]
        else:
            amounts, doubt = self._without_clear_amounts(likely, bool(timings))
        self._set_aside(
            Use.DRIVER, lambda one: None if one in amounts else signs.is_headed_as_a_level(one), True
        )
        self._set_aside(
            Use.ASIDE, lambda one: "Nothing shows that it is an amount" * (one not in amounts), True
        )
        ranked = sorted(
            self.left,
            key=lambda one: (
                one.sense != Sense.MAIN and one not in self.workings.wholes,
                not one.is_amount,
                -one.size,
            ),
        )
        if ranked and signs.ranks_the_rows(ranked[0]):
            text = f"The rows are sorted by {named(ranked[:1])}, so they may be a ranking and no history."
            doubt = Note(text)
        return self._chosen(ranked, doubt)

    def _without_clear_amounts(
        self, likely: list[Profile], has_timings: bool
    ) -> tuple[list[Profile], Note | None]:
        if self.table.are_readings:
            self.rules = {one: rule for one in self.left if (rule := signs.rule_of_a_reading(one))}
        if self.rules:
            text = (
                f"The numbers under {named(list(self.rules))} seem to be readings, so they are not added up."
            )
            return self.left, Note(text, "{combine:sum} adds them up.")
        if self.is_log and not self._has_an_amount(likely, has_timings):
            passed = [one for one in self.left if one.sense == Sense.UNKNOWN or is_price(one.heading)]
            text = f"No column is clearly an amount, so the rows are counted and {named(passed)} left out."
            return [], Note(text, "{value} reads a column.") if passed else None
        kept = likely or self.left
        is_plain = len(likely) == 1 and self.table.details <= 2 and (likely[0].decimals or not self.is_log)
        is_plain = is_plain and not is_duration(likely[0].heading)
        unknown = [one for one in kept if one.sense == Sense.UNKNOWN]
        return kept, None if is_plain else doubts.about_sums(unknown)

    def _has_an_amount(self, likely: list[Profile], has_timings: bool) -> bool:
        """In a log with times, a whole number may well be seconds. Rows dated by the month are no events."""
        table, likely = self.table, sorted(likely, key=lambda one: -one.size)
        if any(one.decimals == 2 or (one.decimals and not has_timings) for one in likely):
            return True
        if not likely or has_timings or any(10 * one.size > likely[0].size for one in likely[1:]):
            return False
        if table.are_timed:
            return likely[0].size > _LONGEST_CALL
        by_month = len(dates := distinct(table.moments)) > 2 and np.diff(dates).min() >= 28 * DAY
        return bool(table.details <= 2 or likely[0].size > 100 or by_month)

    def _chosen(self, measures: list[Profile], doubt: Note | None = None) -> Choice:
        if not doubt and (odd := list(filter(signs.contradicts_its_heading, self.aside))):
            text = f"The cells under {named(odd)} have percent signs, so they are not read as amounts."
            doubt = Note(text, "Remove the signs if they are amounts.")
        if measures and not doubt:
            rivals = [one for one, (use, _) in self.aside.items() if use != Use.TOTAL]
            doubt = doubts.about_the_dropped(measures[0], self.guessed, rivals)
        whole = self._whole()
        uses = {one: (Use.MEASURE, _LIKE if whole else self._why(one)) for one in measures} | self.aside
        rules = dict.fromkeys(self.workings.ratios, "mean") | self.rules
        verdicts = [
            Verdict(one.place, use, why, rules.get(one) or rule_for(one.heading))
            for one, (use, why) in uses.items()
        ]
        return Choice(verdicts, doubt, whole)

    def _whole(self) -> str:
        """Two like columns may be births and deaths, so it takes three, or a word that they share."""
        left = self.left
        if (
            len(left) < 2
            or self.table.records
            or self.workings.wholes
            or len({one.style for one in left}) > 1
        ):
            return ""
        unnamed = len(left) > 2 and all(one.sense == Sense.UNKNOWN and not one.has_both_signs for one in left)
        units = {heading.partition("(")[2] for heading in (one.heading for one in left)}
        is_like = unnamed and len(units) == 1 and signs.are_alike(left)
        return UNNAMED_WHOLE if is_like else shared_amount([one.heading for one in left])

    def _why(self, column: Profile) -> str:
        if column in self.workings.sources:
            return "Other columns are worked out from it"
        if column.is_amount:
            return "An amount, by its heading"
        if column in self.workings.wholes:
            return "The sum or the product of two other columns"
        if column in self.workings.parts:
            return "A part of another column"
        return "Readings taken now and then" if column in self.rules else "Numbers that follow from no others"
