"""Keeps count of what making series regular changed, and words it as notes."""

from collections import defaultdict
from dataclasses import dataclass, field

from xles.core.notes import Notes
from xles.core.phrases import counted, listed, names
from xles.periods.calendar import Integers
from xles.periods.schedule import Schedule
from xles.reading.result import Series

_COMBINED = {
    "sum": "added up",
    "mean": "averaged",
    "median": "replaced by their median",
    "min": "replaced by the lowest",
    "max": "replaced by the highest",
    "first": "replaced by the first",
    "last": "replaced by the last",
    "count": "counted",
    "once": "the same, and counted once",
}
_FILLED = {
    "keep": "left missing",
    "zero": "read as 0",
    "interpolate": "filled on a straight line between the values either side",
    "previous": "given the value before",
}


@dataclass
class Tally:
    """How often something was done, to which series, and the first periods that it was done to."""

    count: int = 0
    series: list[str] = field(default_factory=list)
    periods: list[str] = field(default_factory=list)
    measures: dict[str, None] = field(default_factory=dict)

    def add(self, series: Series, positions: Integers) -> None:
        if not self.series:
            self.periods = [series.periods.labels(at, at + 1)[0] for at in positions[:3].tolist()]
        self.count += len(positions)
        self.series.append(series.name)

    def where(self, among: int) -> str:
        owners = f" of {names(self.series)}" if len(self.series) < among else ""
        first = listed(self.periods, self.count) if len(self.series) == 1 else f"first {self.periods[0]}"
        return f"{counted(self.count, 'period')}{owners} ({first})"


class Changes:
    def __init__(self) -> None:
        self.orders: set[str] = set()
        self.combined: dict[str, Tally] = defaultdict(Tally)
        self.filled: dict[str, Tally] = defaultdict(Tally)
        self.begun = Tally()
        self.unfinished = Tally()
        self.running = ""
        """The label of a last period that is unfinished only because today is in it."""
        self.ended: list[str] = []

    def notes(self, schedule: Schedule, among: int) -> Notes:
        """`among` is the number of series."""
        notes = Notes()
        if self.orders:
            notes.detail(f"The periods were {max(self.orders)}, and are sorted oldest first.")
        frequency = schedule.periods.frequency
        noun = frequency.noun if frequency else "period"
        for rule, tally in self.combined.items():
            if (schedule.records or schedule.gathered) and rule != "once":
                notes.guess(
                    f"The values of {names(list(tally.measures))} in each {noun} are {_COMBINED[rule]}.",
                    "{frequency} and {combine} change this.",
                )
            else:
                notes.guess(
                    f"Several values for one period are {_COMBINED[rule]}, in {tally.where(among)}.",
                    "{combine} changes this.",
                )
        if schedule.records and schedule.gathered and not self.combined:
            notes.guess(f"The dates keep no step, and are read by {noun}.", "{frequency} changes this.")
        for rule, tally in self.filled.items():
            remedy = "If that means none, use {gaps:zero}." if rule == "keep" else ""
            notes.guess(f"No value in {tally.where(among)}: {_FILLED[rule]}.", remedy)
        if self.ended:
            notes.guess(f"The values of {names(self.ended)} stop before those of the other series do.")
        if self.begun.count:
            notes.guess(f"The data begin partway through the first period, {self.begun.periods[0]}.")
        if self.running:
            notes.warning(
                f"{self.running} is not over today, so its figures are taken as only those so far. "
                "If they are final, run this again with the last period set to complete.",
                "{complete} does that.",
            )
        elif self.unfinished.count:
            notes.guess(
                f"The last period, {self.unfinished.periods[0]}, is unfinished: the data stop within it.",
                "If it is finished, use {complete}.",
            )
        return notes
