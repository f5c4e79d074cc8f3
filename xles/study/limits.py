"""Works out which series each --min and --max is meant for, and in which unit."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.errors import KindError, NumberError
from xles.core.model import Array
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.core.possible_range import NO_LIMITS
from xles.options import Options
from xles.reading import Series

Ranges = Mapping[str, tuple[float, float]]
"""The least and the most that is possible, by the name of the series."""

_SIDES = {"min": -1, "max": 1}
_WORDS = {"min": "least", "max": "most"}


class Limit(NamedTuple):
    option: str
    target: str
    """The measure or series that it names, or ""."""
    number: float
    has_percent_sign: bool

    @property
    def typed(self) -> str:
        return f"{self.number:.10g}" + "%" * self.has_percent_sign


class _Meaning(NamedTuple):
    """One way to take a limit."""

    series: Sequence[Series]
    value: float


def check_limits(options: Options) -> None:
    """Refuse the limits that are wrong with any data."""
    mosts = _given(options, "max")
    for least in _given(options, "min"):
        for most in mosts:
            alike = (least.target, least.has_percent_sign) == (most.target, most.has_percent_sign)
            if alike and least.number > most.number:
                raise NumberError(remedy=f"{{min:{least.typed}}} lies above {{max:{most.typed}}}. Swap them.")


def ranges_of(options: Options, series: Sequence[Series]) -> tuple[Ranges, Notes]:
    """For the series that have a limit; and a note on each choice that was made for the user."""
    notes = Notes()
    leasts, mosts = (_ends(_given(options, option), series, notes) for option in _SIDES)
    ranges = {}
    for one in series:
        least, most = leasts.get(one.name, -math.inf), mosts.get(one.name, math.inf)
        if least > most:
            raise NumberError(
                f"The least possible for {quoted(one.name)}, {_shown(least, one)}, "
                f"lies above the most, {_shown(most, one)}.",
                "Change {min} or {max}.",
            )
        if _is_share(one):
            least, most = leasts.get(one.name, min(0.0, most)), mosts.get(one.name, max(1.0, least))
        if (least, most) != NO_LIMITS:
            ranges[one.name] = least, most
    return ranges, notes


def without_strays(options: Options, series: Sequence[Series]) -> Options:
    """Less the limits that name a measure or series which these data lack."""
    known = {"", *(name.casefold() for one in series for name in (one.name, one.measure, _title(one)))}

    def kept(given: Sequence[str] | float | None) -> Sequence[str] | float | None:
        if not isinstance(given, list | tuple):
            return given
        return [entry for entry in given if entry.rpartition("=")[0].strip().casefold() in known] or None

    return replace(options, min=kept(options.min), max=kept(options.max))


def _is_share(series: Series) -> bool:
    """A percentage that has stayed within 0 to 100% goes on doing so."""
    return series.style.percent and not ((series.values < 0) | (series.values > 1)).any()


def _given(options: Options, option: str) -> list[Limit]:
    given = getattr(options, option)
    entries = [] if given is None else given if isinstance(given, list | tuple) else [given]
    return [_parsed(option, entry) for entry in entries]


def _parsed(option: str, entry: str | float) -> Limit:
    if not isinstance(entry, str):
        return Limit(option, "", checks.number("A limit", entry), False)
    target, _, amount = (part.strip() for part in entry.rpartition("="))
    try:
        number = float(amount.removesuffix("%"))
    except ValueError:
        raise KindError(
            f"{quoted(entry)} is no limit.",
            f"Type {{{option}}} as 2000, 0.5, 85% or Units=2000, with no commas or currency signs.",
        ) from None
    return Limit(option, target, checks.number("A limit", number), amount.endswith("%"))


def _ends(limits: Sequence[Limit], series: Sequence[Series], notes: Notes) -> dict[str, float]:
    """A series' own limit comes before its measure's, and that before one with no name."""
    latest = {limit.target.casefold(): limit for limit in limits}
    bare = latest.pop("", None)
    named = [(limit, _named(limit, series)) for limit in latest.values()]
    ends: dict[str, float] = {}
    for limit, members in sorted(named, key=lambda pair: -len(pair[1])):
        ends |= _placed(limit, _measures(members), notes)
    if bare and (rest := [one for one in _without_totals(series) if one.name not in ends]):
        ends |= _placed(bare, _measures(rest), notes)
    return ends


def _named(limit: Limit, series: Sequence[Series]) -> Sequence[Series]:
    wanted = limit.target.casefold()
    if own := [one for one in series if one.name.casefold() == wanted]:
        return own
    if members := [one for one in series if wanted in (one.measure.casefold(), _title(one).casefold())]:
        return _without_totals(members)
    known = dict.fromkeys([*filter(None, map(_title, series)), *(one.name for one in series)])
    raise KindError(
        f"The data have no measure or series {quoted(limit.target)} to limit. They have {names([*known])}.",
        f"Name one of those in {{{limit.option}}}.",
    )


def _without_totals(series: Sequence[Series]) -> Sequence[Series]:
    """What is possible for each part says nothing of a total that the file has."""
    limited = {one.measure for one in series if not one.is_total}
    return [
        one for one in series if not (one.is_total and (one.measure in limited or not one.keys))
    ] or series


def _title(series: Series) -> str:
    return " ".join(filter(None, (series.measure, series.unit and f"({series.unit})")))


def _measures(series: Sequence[Series]) -> list[list[Series]]:
    """The series in groups that are counted in one unit."""
    groups = defaultdict(list)
    for one in series:
        groups[one.measure, one.unit, one.style.percent].append(one)
    return list(groups.values())


def _placed(limit: Limit, measures: Sequence[Sequence[Series]], notes: Notes) -> dict[str, float]:
    """The limit's value for each series of the measure that it suits best."""
    if limit.number == 0 and limit.option == "min":  # The same in every unit.
        return {one.name: 0.0 for members in measures for one in members}
    meanings = [meaning for members in measures for meaning in _meanings(limit, members)]
    if not meanings:
        first = measures[0][0]
        raise KindError(
            f"The limit {limit.typed} is a percentage, and {quoted(_title(first) or first.name)} is not.",
            f"Type {{{limit.option}}} as the values are shown, with no percent sign.",
        )
    members, value = min(meanings, key=lambda meaning: _misfit(meaning, _SIDES[limit.option]))
    first, opening = members[0], f"The {_WORDS[limit.option]} possible, {limit.typed},"
    if others := [_title(other[0]) or other[0].name for other in measures if other is not members]:
        notes.warning(
            f"{opening} is taken for {quoted(_title(first) or first.name)}, whose values it suits best, "
            f"and not for {names(others)}.",
            f"To choose, put the measure's name in {{{limit.option}}}, as in Units=2000.",
        )
    if first.style.percent and not limit.has_percent_sign and abs(limit.number) <= _largest_fraction(members):
        notes.guess(
            f"{opening} is taken as {_shown(value, first)}.",
            f"To say otherwise, type {{{limit.option}}} with a percent sign.",
        )
    return {one.name: value for one in members}


def _meanings(limit: Limit, members: Sequence[Series]) -> list[_Meaning]:
    """On percentages 85 is 85%. A small number, such as 0.85, may also be a fraction, as in a cell."""
    if not members[0].style.percent:
        return [] if limit.has_percent_sign else [_Meaning(members, limit.number)]
    as_shown = _Meaning(members, float(f"{limit.number / 100:.15g}"))
    if limit.has_percent_sign or abs(limit.number) > _largest_fraction(members):
        return [as_shown]
    return [as_shown, _Meaning(members, limit.number)]


def _largest_fraction(members: Sequence[Series]) -> float:
    return max(1.0, 2 * float(np.abs(_values(members)).max(initial=0)))


def _misfit(meaning: _Meaning, side: int) -> tuple[bool, float]:
    """Whether all the history is beyond the limit; then how far, on logs, its nearer end is from it."""
    values = _values(meaning.series)
    sizes = np.abs(values[values != 0])
    if not (sizes.size and meaning.value):
        return False, math.inf
    end = sizes.max() if side * meaning.value > 0 else sizes.min()
    distance = abs(math.log(abs(meaning.value)) - math.log(end))
    return bool((side * values > side * meaning.value).all()), distance


def _values(members: Sequence[Series]) -> Array:
    values = np.concatenate([one.values for one in members])
    return values[~np.isnan(values)]


def _shown(value: float, series: Series) -> str:
    return f"{value * 100:,.10g}%" if series.style.percent else f"{value:,.10g}"
