"""The sentences of an update: on what changed, and on the track record."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import median

from xles.core.notes import Notes, flag
from xles.core.phrases import counted, listed, names, quoted
from xles.options import ReadOptions
from xles.options.shell import typed
from xles.reading import Series
from xles.study.number_formats import numbers_for, percentage
from xles.study.previous import kept_limits, scores
from xles.study.previous.comparison import compare_lead
from xles.study.previous.earlier import Previous
from xles.study.previous.record import WAITING, Outcome, Record
from xles.study.previous.scores import Score
from xles.study.previous.update import Update

_FEW = 6
_FAR_ABOVE = 10
_MOST_FLAGS = 12
_MOST_UNITS = 3
"""With more units than this, a sentence on each would be too much to read."""


def changes(update: Update, how: ReadOptions) -> Notes:
    """The weightiest first."""
    previous = update.previous
    notes = Notes()
    if not previous:
        return notes
    if update.mismatch:
        notes.append(update.mismatch)
    notes += previous.notes
    _on_options(previous, update, how, notes)
    _on_series(update, notes)
    _on_history(update, notes)
    _on_shift(update, previous.record, notes)
    _on_typing(update, previous, notes)
    return Notes(sorted(notes, key=lambda note: -note.weight))


def _on_options(previous: Previous, update: Update, how: ReadOptions, notes: Notes) -> None:
    options = update.findings.plan.asked
    before = [*previous.options.flags(), *previous.how.flags()]
    now = [*options.flags(), *how.flags()]
    waiting = {flag(limit.option, limit.entry): limit for limit in kept_limits.waiting_in(options)}
    in_force = {*now, *kept_limits.to_store(update.findings.plan).flags()}
    if kept := [option for option in before if option in in_force]:
        notes.detail(f"Options kept from the earlier report: {_in_a_row(kept)}.")
    if dropped := [option for option in before if option not in in_force and option not in waiting]:
        added = _in_a_row([option for option in now if option not in before])
        text = f"Options no longer used: {_in_a_row(dropped)}."
        notes.guess(f"{text} New: {added}." if added else text)
    if waiting:
        is_news = not set(waiting.values()) <= set(kept_limits.waiting_in(previous.options))
        (notes.warning if is_news else notes.guess)(
            f"Nothing in these data is held by the earlier limit {_in_a_row([*waiting])}. "
            "It waits until its series returns.",
            "If that has a new name, give its {min} or {max} again.",
        )


def _in_a_row(flags: Sequence[str]) -> str:
    more = len(flags) - _MOST_FLAGS
    words = [word for option in flags[:_MOST_FLAGS] for word in option.split(" ", 1)]
    return f"{typed(words)} and {more:,} more" if more > 0 else typed(words)


def _on_series(update: Update, notes: Notes) -> None:
    if update.vanished:
        notes.warning(f"No longer in the data: {names(update.vanished)}.")
    if update.renamed:
        pairs = [f"{quoted(old)} is now {quoted(name)}" for name, old in update.renamed.items()]
        notes.guess(f"Taken for renamed, as the history or the spelling is the same: {listed(pairs)}.")
    if update.returned:
        notes.guess(f"Back in the data: {names(update.returned)}.")
    if update.new:
        notes.guess(f"New: {names([*update.new])}.")


def _on_history(update: Update, notes: Notes) -> None:
    if update.previous and not update.is_comparable:
        notes.warning(
            f"The earlier report went by the {update.previous.record.step} and this one goes by the "
            f"{update.timeline.step}, so nothing is carried forward and the track record starts afresh."
        )
    if update.forgotten:
        notes.guess(
            f"The track record is full, so {counted(update.forgotten, 'old score')} with no number of yours "
            "stayed behind in the earlier report."
        )
    if update.shortened:
        notes.warning(
            f"The data end earlier than they did for {names(sorted(update.shortened))}. Is the export old?"
        )
    revisions = update.revisions
    if mostly := [name for name, one in revisions.items() if 2 * len(one.changed) > one.compared]:
        notes.warning(
            f"Most of the history is not what it was for {names(mostly)}. "
            "If the unit has changed, your numbers and the track record are still in the old one."
        )
    if revisions:
        count = sum(len(one.changed) for one in revisions.values())
        first = next(iter(revisions))
        example = f"{quoted(first)}, {revised(update, first)}" if len(revisions) == 1 else names([*revisions])
        notes.guess(f"The history was revised in {counted(count, 'value')}: {example}.")


def revised(update: Update, name: str) -> str:
    """The largest revisions of one series."""
    numbers = numbers_for(update.series[name])
    changed = update.revisions[name].changed

    def text(value: float) -> str:
        return "blank" if math.isnan(value) else numbers.text(value)

    said = [f"{update.timeline.label(p.period)} from {text(p.before)} to {text(p.now)}" for p in changed[:3]]
    return listed(said, len(changed))


def span(update: Update, periods: Sequence[int]) -> str:
    return " to ".join(dict.fromkeys(map(update.timeline.label, (periods[0], periods[-1]))))


def _on_shift(update: Update, record: Record, notes: Notes) -> None:
    if not (comparison := compare_lead(update, record)):
        return
    lead = update.lead
    shift = comparison.shift
    compared = update.compared(lead.name, shift)
    before, now = map(lead.numbers.text, compared)
    average = "" if compared == (shift.before, shift.now) else "average "
    text = f"The {average}forecast of {quoted(lead.title)} for {span(update, shift.periods)} "
    if before == now:
        text += f"is still {now}"
    else:
        way = "up" if shift.now > shift.before else "down"
        has_share = lead.takes_percentages and shift.before > 0
        share = f" {percentage(shift.now / shift.before - 1)}" if has_share else ""
        text += f"is {way}{share}, from {before} to {now}"
    if comparison.left_out:
        text += f", over the {comparison.covered:,} series that both reports have in it"
        text += f". That leaves out {names(comparison.left_out)}"
    if comparison.whole_before is not None:
        whole = lead.numbers.text(comparison.whole_before)
        text += f". The earlier report's whole total for that time was {whole}"
    notes.detail(f"{text}.")


def _on_typing(update: Update, previous: Previous, notes: Notes) -> None:
    numbers = sum(len(row.numbers) + row.has_span for row in update.carried.values())
    reasons = sum(bool(row.reason) for row in update.carried.values())
    if said := [counted(n, noun) for n, noun in ((numbers, "number"), (reasons, "reason")) if n]:
        notes.detail(f"Carried forward to the Plan: {listed(said)}.")
    for remainder in update.remainders:
        notes.guess(remainder)
    if waiting := [aside.series for aside in update.asides if aside.why == WAITING]:
        notes.warning(
            f"The Plan has no place for what you entered for {names([*dict.fromkeys(waiting)])}. "
            "It waits on the sheet Set aside."
        )
    others = [aside for aside in update.asides if aside.why != WAITING]
    if new := sum(aside not in previous.listed for aside in others):
        older = f", and {len(others) - new:,} from before" if len(others) > new else ""
        notes.warning(
            f"The sheet Set aside lists {counted(new, 'thing')} typed into an earlier report{older}."
        )
    elif others:
        notes.guess(
            f"The sheet Set aside still lists {counted(len(others), 'thing')} from before. "
            "Delete the rows that you have dealt with."
        )
    if any(aside.where.startswith("Working") and aside not in previous.listed for aside in others):
        notes.guess(
            "The earlier forecasts are quoted as they were made, before your changes on Working sheets."
        )
    if unlikely := [*_unmet_numbers(update), *_unlikely_numbers(update)]:
        notes.warning(f"Check your numbers on the Plan: {listed(unlikely)}.")


def _unmet_numbers(update: Update) -> Iterator[str]:
    """Those of families that their items cannot come to, or that may have been meant as an uplift."""
    if update.families.isdisjoint(update.carried):
        return
    spread = update.spread(range(update.first, update.first + update.lead.horizon))
    for name in (name for name in update.carried if name in update.families):
        for label in spread.unmet(name):
            yield (
                f"that for {quoted(name)} in {label} is below those typed for its items, or no item is left "
                "to take it"
            )
        for label, free in zip(spread.labels, spread.working[name].free, strict=True):
            number = update.carried[name].numbers.get(label, 0)
            if 0 < abs(number) < 1 and free > _FAR_ABOVE:
                yield f"{number:g} for {quoted(name)} in {label} may have been meant for the column Uplift"


def _unlikely_numbers(update: Update) -> Iterator[str]:
    """Those beyond a limit, or unlike anything in the history or the forecast."""
    findings = update.planned.findings
    totals = [total.study for total in findings.totals if total.study.name in update.families]
    for study in *findings.studies, *totals:
        if not (entered := update.carried.get(study.name)):
            continue
        least, most = update.findings.plan.limits(study.series)
        if study.name in update.families:
            least = -math.inf
            most = math.inf
        if update.daily and study.series.adds_up and (frequency := update.series[study.name].frequency):
            least *= frequency.per_day
            most *= frequency.per_day
        for label, number in entered.numbers.items():
            if not least <= number <= most:
                problem = "is beyond the limit"
            elif abs(number) > _FAR_ABOVE * study.largest > 0:
                problem = f"is over {_FAR_ABOVE} times its largest value"
            elif number < 0 and not (study.values < 0).any():
                problem = "is below 0, which it has never been"
            else:
                continue
            yield f"{study.numbers.text(number)} for {quoted(study.name)} in {label} {problem}"


def track_record(update: Update) -> list[tuple[str, str]]:
    """Sentences, each with a label."""
    outcomes = update.history
    each = update.scores
    noun = update.timeline.step
    whole = scores.score(outcomes)
    if not whole.count:
        return [("Scored", f"Nothing yet: no {noun} that an earlier report forecast has finished.")]
    periods = [*dict.fromkeys(outcome.period for outcome in outcomes if scores.is_scored(outcome))]
    stretch = " to ".join(dict.fromkeys((periods[0], periods[-1])))
    extent = f"{counted(len(periods), noun)}, {stretch}"
    if len(each) > 1:
        extent += f", of {len(each):,} series"
    few = " That is too few to judge by." if whole.count < _FEW else ""
    said = [("Scored", f"{extent}, each against the last forecast made before it.{few}")]
    said.append(("Miss and bias", _on_misses(update, outcomes, each)))
    if whole.bounded:
        said.append(("Bounds", _on_bounds(outcomes)))
    if whole.overridden:
        said.append(("Your numbers", _on_overrides(update, outcomes, whole)))
    return said


def _on_bounds(outcomes: Sequence[Outcome]) -> str:
    """Bounds are judged by the confidence at which they were made."""
    by_confidence = defaultdict(list)
    for outcome in outcomes:
        if scores.has_held(outcome) is not None:
            by_confidence[outcome.confidence].append(outcome)
    said = []
    for confidence, alike in by_confidence.items():
        score = scores.score(alike)
        held = f"{score.held:,} of {score.bounded:,} actuals ({percentage(score.held / score.bounded)})"
        said.append(f"{held} lay within bounds that were meant to hold {100 * confidence:.10g}%.")
    return " ".join(said)


def _pooled(update: Update, outcomes: Iterable[Outcome]) -> list[tuple[str, Series, Score]]:
    """For each unit: its name, a series in it, and all its scores together. Empty if there are many units."""
    by_unit = defaultdict(list)
    for outcome in filter(scores.is_scored, outcomes):
        by_unit[update.units[outcome.series]].append(outcome)
    pooled = []
    for unit, in_unit in by_unit.items():
        scored = {outcome.series for outcome in in_unit}
        present = [series for name, series in update.series.items() if name in scored]
        is_one_unit = bool(unit) or len(scored) == 1 or scored <= update.lead_parts
        if not (present and is_one_unit and len(by_unit) <= _MOST_UNITS):
            return []
        is_lead = not scored.isdisjoint(update.lead_parts)
        pooled.append((unit, update.lead.series if is_lead else present[0], scores.score(in_unit)))
    return pooled


def _in_unit(unit: str, clause: str) -> str:
    return f"In {quoted(unit)}, {clause}." if unit else f"{clause[0].upper()}{clause[1:]}."


def _on_misses(update: Update, outcomes: Sequence[Outcome], each: Mapping[str, Score]) -> str:
    said = []
    for unit, series, pooled in _pooled(update, outcomes):
        numbers = numbers_for(series)
        as_shares = pooled.scale > 0 and not numbers.percent
        if series is update.lead.series:
            as_shares = as_shares and update.lead.takes_percentages
        miss, bias = (
            percentage(size / pooled.scale) if as_shares else numbers.difference(size)
            for size in (pooled.miss, pooled.bias)
        )
        lean = f"{bias} {'high' if pooled.bias > 0 else 'low'}" if pooled.bias else "neither high nor low"
        said.append(_in_unit(unit, f"the forecasts missed by {miss} on average, and ran {lean}"))
    if said:
        return " ".join(said)
    shares = [one.miss / one.scale for one in each.values() if one.scale > 0]
    high = sum(one.bias > 0 for one in each.values())
    middle = f"The median series was missed by {percentage(median(shares))}. " if shares else ""
    return f"{middle}The forecast ran high for {high:,} of {len(each):,} series."


def _on_overrides(update: Update, outcomes: Sequence[Outcome], whole: Score) -> str:
    cases = counted(whole.overridden, "case")
    said = [f"Your number was closer than the forecast in {whole.closer:,} of {cases}."]
    for unit, series, pooled in _pooled(update, (one for one in outcomes if not math.isnan(one.override))):
        override, replaced = map(numbers_for(series).difference, (pooled.override_miss, pooled.replaced_miss))
        said.append(_in_unit(unit, f"you missed by {override} on average, and the forecast by {replaced}"))
    return " ".join(said)
