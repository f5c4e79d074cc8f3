"""What deserves the reader's attention among the series of a report, and in which order."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xles.core.notes import Note, Notes
from xles.core.phrases import counted
from xles.study import sentences
from xles.study.alerts import Alert, alerts_for, reach
from xles.study.outlook import DRIVERS_END, outruns_drivers
from xles.study.plan import Plan
from xles.study.series import Failure, Study

_MOST_NOTES = 10


@dataclass(frozen=True)
class Entry:
    study: Study
    alerts: Sequence[Alert]

    @property
    def warnings(self) -> str:
        return "; ".join(alert.brief for alert in self.alerts if alert.brief)

    @property
    def rank(self) -> tuple[int, float]:
        """Sorts the weightiest warning first, and among equals the largest series."""
        weight = max((alert.weight for alert in self.alerts), default=0)
        return -weight, -float(np.abs(self.study.result.forecast).sum())


def ranked(studies: Sequence[Study]) -> list[Entry]:
    latest = max(map(reach, studies))
    return sorted(
        (Entry(study, alerts_for(study, latest)) for study in studies), key=lambda entry: entry.rank
    )


def verdict(entries: Sequence[Entry], failures: Sequence[Failure]) -> str:
    warned = sum(bool(entry.warnings) for entry in entries)
    parts = [f"{len(failures):,} could not be forecast"] * bool(failures)
    parts += [f"{warned:,} {'carries' if warned == 1 else 'carry'} a warning"] * bool(warned)
    found = (
        f"Those that need attention come first: {' and '.join(parts)}."
        if parts
        else "No series has a warning."
    )
    tested = [entry.study for entry in entries if entry.study.trial]
    if not tested:
        return f"{found} None is long enough to be tested on periods held out."
    decided = [study.trial for study in tested if study.trial and not sentences.is_tie(study)]
    won = sum(trial.miss < trial.rule_miss for trial in decided)
    counts = {"it lost for": len(decided) - won, "it drew for": len(tested) - len(decided)}
    tally = f"{won:,} of {len(tested):,}"
    others = "".join(f"; {words} {count:,}" for words, count in counts.items() if count)
    return f"{found} On periods held out, the method beat a simple rule for {tally}{others}."


def notes_on(plan: Plan, studies: Sequence[Study]) -> Notes:
    """What the report decided without being told."""
    notes = Notes(plan.notes)
    if unfinished := [study for study in studies if study.part_period is not None]:
        label = unfinished[0].periods.label(len(unfinished[0].values))
        which = f" of {len(unfinished):,} series" * (len(studies) > 1)
        notes.guess(f"The unfinished last period{which}, {label}, is left out of the history and forecast.")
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
        who = about[0].title + f" and {counted(len(about) - 1, 'other')}" * (len(about) > 1)
        notes.append(note._replace(text=f"{who}: {note.text}"))
    if rest := ranked[_MOST_NOTES:]:
        count = len({study for note in rest for study in said[note]})
        more = f"This list leaves out {counted(len(rest), 'further note')}, on {counted(count, 'series')}."
        where = "A series' own page has all of its notes, and {details} sets how many get one."
        notes.append(Note(more, where, rest[0].weight))
    return notes
