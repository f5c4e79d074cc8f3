"""What deserves the reader's attention among the series of a report, and in which order."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from xles.core.notes import Note, Notes
from xles.core.phrases import counted, listed
from xles.study import sentences
from xles.study.alerts import GRAVE, Alert, alerts_for, reach
from xles.study.outlook import DRIVERS_END, outruns_drivers
from xles.study.patterns import average
from xles.study.plan import Plan
from xles.study.series import Failure, Study

_MOST_NOTES = 10
_MOST_PRESSING = 5
_MATERIAL = 0.1
"""The least stake that makes a warning in a list, as a share of the average series of its kind."""
_RECENT = 12


@dataclass(frozen=True)
class Entry:
    study: Study
    alerts: Sequence[Alert]
    """All of them, for the series' own page."""
    stake: float
    """The share of all series of its kind that its warnings put in question; 0 if too small to matter."""

    @property
    def warnings(self) -> str:
        """For a list of series."""
        if not self.stake:
            return ""
        return "; ".join(alert.brief for alert in self.alerts if alert.weight >= GRAVE)


def ranked(studies: Sequence[Study], prices: Mapping[str, float] | None = None) -> list[Entry]:
    """Warnings first, by how much is at stake, and then the rest by kind and size.

    Units count at their `prices`.
    """
    prices = prices or {}
    latest = max(map(reach, studies))
    kinds = defaultdict(list)
    for study in studies:
        series = study.series
        kinds[series.adds_up, series.measure if series.keys else "", series.unit].append(study)
    entries = []
    for alike in kinds.values():
        sizes = [_size(study) * prices.get(study.name, 1.0) for study in alike]
        whole = sum(sizes)
        for study, size in sorted(zip(alike, sizes, strict=True), key=lambda pair: -pair[1]):
            alerts = alerts_for(study, latest)
            share = size / whole if whole else 1 / len(alike)
            stake = share * max((alert.doubt for alert in alerts if alert.weight >= GRAVE), default=0)
            entries.append(Entry(study, alerts, stake if stake * len(alike) >= _MATERIAL else 0.0))
    return sorted(entries, key=lambda entry: -entry.stake)


def _size(study: Study) -> float:
    """The larger of its forecast and its recent past, so that a series which has stopped still counts.

    Prices and rates have no size to compare.
    """
    if not study.series.adds_up:
        return 1.0
    recent = study.values[-max(2 * study.horizon, _RECENT) :]
    return max(float(np.abs(study.result.forecast).mean()), average(np.abs(recent)))


def most_pressing(entries: Sequence[Entry], failures: Sequence[Failure]) -> list[tuple[str, str]]:
    """A few names, each with its warnings. Series with no forecast come last: their size is unknown."""
    warned = [(entry.study.title, entry.warnings) for entry in entries if entry.warnings]
    return [*warned, *((failure.name, "No forecast") for failure in failures)][:_MOST_PRESSING]


def verdict(entries: Sequence[Entry], failures: Sequence[Failure]) -> str:
    """On many series: how many need attention, and how the method did."""
    attention = []
    if failures:
        attention.append(f"{len(failures):,} series could not be forecast.")
    if warned := sum(bool(entry.warnings) for entry in entries):
        attention.append(f"{warned:,} series {'needs' if warned == 1 else 'need'} a look.")
    opening = " ".join(attention) or "No series has a warning."
    tested = [entry.study for entry in entries if entry.study.trial]
    if not tested:
        return f"{opening} None is long enough to be tested on periods held out."
    decided = [study.trial for study in tested if study.trial and not sentences.is_tie(study)]
    won = sum(trial.miss < trial.rule_miss for trial in decided)
    tally = [f"beat a simple rule for {won:,} of {len(tested):,} series"]
    if drawn := len(tested) - len(decided):
        tally.append(f"matched it for {drawn:,}")
    if lost := len(decided) - won:
        tally.append(f"did worse for {lost:,}")
    return f"{opening} In the test, the method {listed(tally)}."


def notes_on(plan: Plan, studies: Sequence[Study]) -> Notes:
    """What the report decided without being told."""
    notes = Notes(plan.notes)
    if unfinished := [study for study in studies if study.part_period is not None]:
        label = unfinished[0].periods.label(len(unfinished[0].values))
        which = f" of {len(unfinished):,} series" if len(studies) > 1 else ""
        treated = "is left out of the history and forecast"
        amounts = [study for study in unfinished if study.series.adds_up] or unfinished
        if all(study.so_far is not None for study in amounts):
            treated = "holds what has happened in it so far plus the forecast of the rest"
        notes.guess(f"The unfinished last period{which}, {label}, {treated}.")
    if any(map(outruns_drivers, studies)):
        notes.append(DRIVERS_END)
    said: dict[Note, list[Study]] = {}
    for study in studies:
        for note in study.notes:
            said.setdefault(note, []).append(study)
    if len(studies) == 1:
        return Notes([*notes, *said])
    ranked = sorted(said, key=lambda note: -note.weight)
    for note in ranked[:_MOST_NOTES]:
        about = said[note]
        who = f"{about[0].title} and {counted(len(about) - 1, 'other')}" if about[1:] else about[0].title
        notes.append(note._replace(text=f"{who}: {note.text}"))
    if rest := ranked[_MOST_NOTES:]:
        count = len({study for note in rest for study in said[note]})
        more = f"This list leaves out {counted(len(rest), 'further note')}, on {counted(count, 'series')}."
        notes.append(Note(f"{more} Pick a series to see all of its own.", weight=rest[0].weight))
    return notes
