"""A file's series as a catalogue of items: their prices, their lives, and corrections of their past."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from xles.core.notes import Note, Notes
from xles.core.phrases import names, quoted
from xles.reading import Reading, Series
from xles.reading.item_rows import ItemRow
from xles.reading.items.matching import matched
from xles.study.alerts import Alert
from xles.study.attention import Entry
from xles.study.catalogue import doubts, restating
from xles.study.catalogue.items import Items, has_item_key
from xles.study.catalogue.lives import End, Lives, since_launch
from xles.study.catalogue.prices import Price, prices_of, takings
from xles.study.catalogue.table_rows import table_rows
from xles.study.plan import Plan
from xles.study.previous.timeline import Timeline
from xles.study.series import Study

_NO_SALES = Alert(
    3,
    "New, but forecast at 0",
    "It is new, but its Level or the forecast of its Like is 0. Check both on Items.",
)


@dataclass(frozen=True)
class Catalogue:
    series: Sequence[Series]
    """The true histories, with those of new items."""
    items: Items
    lives: Lives
    timeline: Timeline
    prices: Mapping[str, Price]
    """By the name of each revenue that follows units."""
    table: Sequence[ItemRow]
    typed: Sequence[ItemRow]
    notes: Sequence[Note]
    has_sheet: bool
    """The report is one of items, and not of regions or channels that have units and revenue."""

    def within(self, reading: Reading) -> Reading:
        table = reading.items and matched(reading.items, self.series)
        return replace(reading, series=list(self.series), items=table)

    @property
    def ends(self) -> dict[str, End]:
        """By series. A replaced item with no end of its own has ended with the data."""
        now = self.timeline.end
        ends = {item: End(now(self.items.lead(item)), "") for item in self.lives.successors}
        ends |= self.lives.ends
        return {one.name: end for item, end in ends.items() for one in self.items.series[item].values()}

    @property
    def forerunners(self) -> dict[str, str]:
        """For each successor's units, those of the first item that it replaces."""
        lead = self.items.lead
        return {lead(new).name: lead(old).name for old, new in reversed(self.lives.successors.items())}

    def with_doubts_on_corrections(self, studies: Sequence[Study]) -> "Catalogue":
        """A mistyped correction shows as an outlier that the file does not have."""
        by_name = {study.name: study for study in studies}
        notes = Notes(self.notes)
        for (item, period), row in self.lives.correcting.items():
            study = by_name.get(self.items.lead(item).name)
            if study and period - self.timeline.start(study.series) in study.unusual:
                notes.warning(
                    f"{quoted(item)}, at {row.where}: your correction of {self.timeline.label(period)} to "
                    f"{row.corrected:,.15g} is far out of line. Check it."
                )
        return replace(self, notes=notes)

    def counting_once(self, entries: Sequence[Entry]) -> list[Entry]:
        """A series that follows another does not repeat its warnings."""
        taken = {*self.lives.successors, *self.lives.likes}
        silent = {one.name for item in taken for one in self.items.series[item].values()}
        new = {self.items.lead(item).name for item in self.lives.likes if item not in self.lives.ends}
        counted = []
        for entry in entries:
            study = entry.study
            if study.name in new and not study.result.forecast.any():
                counted.append(Entry(study, [_NO_SALES], 1.0))
            elif study.name in silent or study.name in self.prices:
                counted.append(Entry(study, (), 0.0))
            else:
                counted.append(entry)
        return sorted(counted, key=lambda entry: -entry.stake)


def catalogue_of(reading: Reading, plan: Plan, is_worked_out: bool) -> Catalogue | None:
    """None if the planner has said nothing of items, and no revenue stands beside units.

    Revenue keeps its own forecast where the file `is_worked_out`, as accounts are.
    """
    table = list(table_rows(reading))
    typed = reading.item_rows
    if not (reading.items or typed or len({one.measure for one in reading.series}) > 1):
        return None
    items = Items(reading.series)
    timeline = Timeline(reading.series)
    lives = Lives(items, timeline, table, typed)
    notes = lives.warnings()
    series = reading.series
    if lives.named:
        restating.pad(items, lives)
        series = _with_lives(series, items, notes)
    if reading.items:
        notes += doubts.on_strangers(reading.items, series)
    if unsized := [
        item for item in lives.likes if item not in lives.levels and not since_launch(items.lead(item)).size
    ]:
        notes.warning(f"With no Level, the forecast of {names(unsized)} is as large as that of its Like.")
    prices = {}
    if not (plan.is_live or plan.asked.separate or is_worked_out):
        models = lives.likes | {new: old for old, new in lives.successors.items()}
        prices = prices_of(plan, items, lives.prices, models, notes)
    elif any(any(takings(items.series[item])) for item in lives.prices):
        notes.warning(
            "Revenue is forecast from its own history here, so your prices do not change it.",
            "" if is_worked_out else "They count with {method:auto}, and without {separate}.",
        )
    if not (reading.items or typed or notes):
        return None
    has_sheet = bool(reading.items or typed or (prices and any(map(has_item_key, series))))
    return Catalogue(series, items, lives, timeline, prices, table, typed, notes, has_sheet)


def _with_lives(series: Sequence[Series], items: Items, notes: Notes) -> list[Series]:
    by_name = {one.name: one for one in series}
    by_name |= {one.name: one for measures in items.series.values() for one in measures.values()}
    if any(one.finer for one in series):
        notes.detail("Since items are replaced, ended or corrected, the file's shorter periods are not used.")
    return [replace(one, finer=None) for one in by_name.values()]
