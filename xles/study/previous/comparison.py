"""The lead's forecast then and now, over the parts that both reports have for the same periods."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from xles.study.previous.record import Past, Record
from xles.study.previous.update import Shift, Update


class Comparison(NamedTuple):
    shift: Shift
    covered: int
    """The number of its series."""
    left_out: Sequence[str]
    whole_before: float | None
    """The total that the earlier report showed, if that is known and had more parts."""


def compare_lead(update: Update, record: Record) -> Comparison | None:
    parts = [name for name in update.series if name in update.lead_parts]
    then = _earlier_total(update, record)
    shared = [name for name in parts if name in then] if then else parts
    shifts = {name: update.shifts[name] for name in shared if name in update.shifts}
    if not shifts:
        return None
    [(periods, _)] = Counter(shift.periods for shift in shifts.values()).most_common(1)
    shifts = {name: shift for name, shift in shifts.items() if shift.periods == periods}
    before = sum(one.before for one in shifts.values())
    now = sum(one.now for one in shifts.values())

    earlier_parts = [*then] if then else _perhaps_in_total(update)
    left_out = [name for name in dict.fromkeys([*earlier_parts, *parts]) if name not in shifts]
    had_more = bool(then.keys() - shifts.keys())
    whole_before = sum(_summed(update, past, periods) for past in then.values()) if had_more else None
    return Comparison(Shift(periods, before, now), len(shifts), left_out, whole_before)


def _earlier_total(update: Update, record: Record) -> dict[str, Past]:
    """The parts of the earlier report's counterpart of the lead, by their present names. Empty if unknown."""
    if not update.findings.totals:
        return {}
    present = {old: name for name, old in update.renamed.items()}
    totals = [
        {present.get(old, old): record.series[old] for old in parts if old in record.series}
        for parts in record.totals.values()
    ]
    alike = max(totals, key=lambda parts: len(parts.keys() & update.lead_parts), default={})
    return alike if alike.keys() & update.lead_parts else {}


def _perhaps_in_total(update: Update) -> list[str]:
    """The series that an earlier total may have had, where its report does not say."""
    if not update.findings.totals:
        return []
    unit = update.units[next(iter(update.lead_parts))]
    amounts = (name for name, series in update.series.items() if series.adds_up and not series.is_total)
    return [*update.vanished, *(name for name in amounts if update.units[name] == unit)]


def _summed(update: Update, past: Past, periods: Sequence[int]) -> float:
    forecasts = dict(zip(map(update.find, past.periods), past.forecast, strict=True))
    return sum(forecasts.get(period, 0.0) for period in periods)
