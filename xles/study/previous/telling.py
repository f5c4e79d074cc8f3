"""The sentences of an update: on what changed, and on the track record."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from statistics import median

from xles.core.notes import Notes
from xles.core.phrases import counted, listed, names, quoted
from xles.options import ReadOptions
from xles.study import sentences
from xles.study.number_formats import numbers_for, percentage
from xles.study.previous import scores
from xles.study.previous.record import WAITING, Outcome
from xles.study.previous.scores import Score
from xles.study.previous.update import Shift, Update

_FEW = 6


def changes(update: Update, how: ReadOptions) -> Notes:
    """The weightiest first."""
    previous, notes = update.previous, Notes()
    if not previous:
        return notes
    if update.doubt:
        notes.append(update.doubt)
    notes += previous.notes
    _on_options([*previous.options.flags(), *previous.how.flags()], update, how, notes)
    _on_series(update, notes)
    _on_history(update, notes)
    if shift := _lead_shift(update):
        notes.detail(_on_shift(update, shift))
    _on_typing(update, notes)
    return Notes(sorted(notes, key=lambda note: -note.weight))


def _on_options(before: Sequence[str], update: Update, how: ReadOptions, notes: Notes) -> None:
    now = [*update.found.plan.asked.flags(), *how.flags()]
    if kept := [option for option in before if option in now]:
        notes.detail(f"Options kept from the earlier report: {' '.join(kept)}.")
    if dropped := [option for option in before if option not in now]:
        added = " ".join(option for option in now if option not in before)
        notes.guess(f"Options no longer used: {' '.join(dropped)}." + f" New: {added}." * bool(added))


def _on_series(update: Update, notes: Notes) -> None:
    if update.vanished:
        notes.warning(f"No longer in the data: {names(update.vanished)}.")
    if update.renamed:
        pairs = [f"{quoted(old)} is now {quoted(name)}" for name, old in update.renamed.items()]
        notes.guess(f"Taken for renamed, as the history or the spelling is the same: {listed(pairs)}.")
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
        count, first = sum(len(one.changed) for one in revisions.values()), next(iter(revisions))
        example = f"{quoted(first)}, {revised(update, first)}" if len(revisions) == 1 else names([*revisions])
        notes.guess(f"The history was revised in {counted(count, 'value')}: {example}.")


def revised(update: Update, name: str) -> str:
    """The largest revisions of one series."""
    numbers, changed = numbers_for(update.series[name]), update.revisions[name].changed

    def text(value: float) -> str:
        return "blank" if math.isnan(value) else numbers.text(value)

    said = [f"{update.timeline.label(p.period)} from {text(p.before)} to {text(p.now)}" for p in changed[:3]]
    return listed(said, len(changed))


def _lead_shift(update: Update) -> Shift | None:
    """Summed over those parts that both reports forecast for the same periods."""
    parts = update.lead_parts
    shifts = [shift for name, shift in update.shifts.items() if name in parts]
    if not shifts:
        return None
    [(periods, _)] = Counter(shift.periods for shift in shifts).most_common(1)
    alike = [shift for shift in shifts if shift.periods == periods]
    return Shift(periods, sum(shift.before for shift in alike), sum(shift.now for shift in alike))


def span(update: Update, periods: Sequence[int]) -> str:
    return " to ".join(dict.fromkeys(map(update.timeline.label, (periods[0], periods[-1]))))


def _on_shift(update: Update, shift: Shift) -> str:
    lead, compared = update.lead, update.compared(update.lead.name, shift)
    before, now = map(lead.numbers.text, compared)
    is_total = compared == shift[1:]
    subject = (
        f"The {'average ' * (not is_total)}forecast of {quoted(lead.title)} for {span(update, shift.periods)}"
    )
    alike = all(
        name in update.shifts and update.shifts[name].periods == shift.periods for name in update.lead_parts
    )
    scope = "" if alike else ", over the series that both reports have"
    if before == now:
        return f"{subject} is still {now}{scope}."
    way = "up" if shift.now > shift.before else "down"
    share = (
        f" {percentage(shift.now / shift.before - 1)}" if lead.takes_percentages and shift.before > 0 else ""
    )
    return f"{subject} is {way}{share}, from {before} to {now}{scope}."


def _on_typing(update: Update, notes: Notes) -> None:
    numbers = sum(len(row.numbers) for row in update.carried.values())
    reasons = sum(bool(row.reason) for row in update.carried.values())
    if said := [counted(n, noun) for n, noun in ((numbers, "number"), (reasons, "reason")) if n]:
        notes.detail(f"Carried forward to the Plan: {listed(said)}.")
    if waiting := [aside.series for aside in update.asides if aside.why == WAITING]:
        notes.warning(
            f"The Plan has no place for what you entered for {names([*dict.fromkeys(waiting)])}. "
            "It waits on the sheet Set aside."
        )
    if others := len(update.asides) - len(waiting):
        notes.warning(f"The sheet Set aside lists {counted(others, 'thing')} typed into an earlier report.")


def track_record(update: Update) -> list[tuple[str, str]]:
    """Sentences, each with a label."""
    outcomes, each = update.history, update.scores
    noun, whole = update.timeline.step, scores.score(outcomes)
    if not whole.count:
        return [("Scored", f"Nothing yet: no {noun} that an earlier report forecast has finished.")]
    periods = [*dict.fromkeys(outcome.period for outcome in outcomes if scores.is_scored(outcome))]
    stretch = " to ".join(dict.fromkeys((periods[0], periods[-1])))
    extent = f"{counted(len(periods), noun)}, {stretch}" + f", of {len(each):,} series" * (len(each) > 1)
    few = " That is too few to judge by." * (whole.count < _FEW)
    said = [("Scored", f"{extent}, each against the last forecast made before it.{few}")]
    said.append(("Miss and bias", _on_misses(update, outcomes, each)))
    if whole.bounded:
        held = f"{whole.held:,} of {whole.bounded:,} actuals ({percentage(whole.held / whole.bounded)})"
        aim = sentences.confidence(update.found.plan)
        said.append(("Bounds", f"{held} lay within the bounds, which are meant to hold {aim}."))
    if whole.owned:
        said.append(("Your numbers", _on_own(update, outcomes, whole)))
    return said


def _pooled(update: Update, outcomes: Sequence[Outcome]) -> Score | None:
    """Of all the outcomes together, if they are in one unit."""
    parts = update.lead_parts
    return scores.score(outcomes) if all(outcome.series in parts for outcome in outcomes) else None


def _on_misses(update: Update, outcomes: Sequence[Outcome], each: Mapping[str, Score]) -> str:
    pooled, numbers = _pooled(update, outcomes), update.lead.numbers
    if not pooled:
        shares = [one.miss / one.scale for one in each.values() if one.scale > 0]
        high = sum(one.bias > 0 for one in each.values())
        middle = f"The median series was missed by {percentage(median(shares))}. " if shares else ""
        return f"{middle}The forecast ran high for {high:,} of {len(each):,} series."
    miss, bias = (
        percentage(size / pooled.scale)
        if pooled.scale > 0 and update.lead.takes_percentages
        else numbers.difference(size)
        for size in (pooled.miss, pooled.bias)
    )
    lean = f"ran {bias} {'high' if pooled.bias > 0 else 'low'}" if pooled.bias else "ran neither high nor low"
    return f"The forecasts missed by {miss} on average, and {lean}."


def _on_own(update: Update, outcomes: Sequence[Outcome], whole: Score) -> str:
    text = f"Your number was closer than the forecast in {whole.closer:,} of {counted(whole.owned, 'case')}."
    if pooled := _pooled(update, [outcome for outcome in outcomes if not math.isnan(outcome.own)]):
        own, replaced = map(update.lead.numbers.difference, (pooled.own_miss, pooled.replaced_miss))
        text += f" There you missed by {own} on average, and the forecast by {replaced}."
    return text
