"""The way into the study: from a reading and the options to all that there is to say."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from xles.core.errors import NumberError
from xles.core.notes import Note, Notes
from xles.core.phrases import counted
from xles.options import Options
from xles.reading import Reading
from xles.study import sentences
from xles.study.alerts import Alert, alerts_for, reach
from xles.study.outlook import DRIVERS_END, outruns_drivers, with_drivers_to_reach
from xles.study.plan import Plan, make_plan
from xles.study.series import Failure, Study, to_horizon
from xles.study.totals import Total, together
from xles.study.totals.grouping import groups_of
from xles.study.workers import study_many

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


@dataclass(frozen=True)
class Findings:
    plan: Plan
    studies: Sequence[Study]
    """In the order of the reading."""
    entries: Sequence[Entry]
    """The same, with those that need attention first."""
    failures: Sequence[Failure]
    notes: Sequence[Note]
    """What was decided without being asked, beyond the reading's own notes."""
    totals: Sequence[Total] = ()
    """For each measure and unit, its grand total and then its subtotals. The main measure comes first."""
    left_out: Sequence[Note] = ()
    """What the totals leave out or estimate. These are among `notes` too."""

    @property
    def is_single(self) -> bool:
        return len(self.entries) == 1 and not self.failures

    @property
    def verdict(self) -> str:
        """On many series: how many need attention, and how the method did."""
        failures, entries = self.failures, self.entries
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


def study_reading(reading: Reading, options: Options, jobs: int, advance: Callable[[int], None]) -> Findings:
    """`advance` is told how many more series are done, and then 0 as the totals go on. To cancel, it raises.

    Processes start only if `jobs` is above 1.
    """
    plan = make_plan(options, reading.series)
    outcomes = study_many(plan, [with_drivers_to_reach(one, plan) for one in reading.series], jobs, advance)
    studies = [outcome for outcome in outcomes if isinstance(outcome, Study)]
    failures = [outcome for outcome in outcomes if isinstance(outcome, Failure)]
    if not studies:
        name, reason = failures[0].name, failures[0].reason
        others = " Nor can any other series in the file." * (len(failures) > 1)
        raise NumberError(f'"{name}" cannot be forecast. {reason.text}{others}', reason.remedy)
    if len(reading.series) > 1:  # Beside a single series, an empty column is just one of the reading's notes.
        failures += [Failure(name, Note(reason)) for name, reason in reading.skipped]
    groups, left_out = groups_of(studies, failures)
    studies, totals = together(plan, studies, groups, jobs, advance)
    studies = [to_horizon(plan, study) for study in studies]
    totals = [replace(total, study=to_horizon(plan, total.study)) for total in totals]
    latest = max(map(reach, studies))
    entries = sorted((Entry(s, alerts_for(s, latest)) for s in studies), key=lambda entry: entry.rank)
    return Findings(plan, studies, entries, failures, [*_notes(plan, studies), *left_out], totals, left_out)


def _notes(plan: Plan, studies: Sequence[Study]) -> Notes:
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
