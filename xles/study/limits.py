"""Works out which series each --min and --max is meant for, and in which unit."""

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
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
from xles.reading.contents.senses import is_quantity, is_takings, sense_of

Ranges = Mapping[str, tuple[float, float]]
"""The least and the most that is possible, by the name of the series."""

SIDES = {"min": -1, "max": 1}
_WORDS = {"min": "least", "max": "most"}
_LIKE_SIZE = 2.0
"""A measure shares another's limit unless it typically lies beyond both by more than this factor."""


class Limit(NamedTuple):
    option: str
    target: str
    """The measure or series that it names, or ""."""
    number: float
    has_percent_sign: bool

    @property
    def typed(self) -> str:
        return f"{self.number:.15g}%" if self.has_percent_sign else f"{self.number:.15g}"

    @property
    def entry(self) -> str:
        """As a value of its option."""
        return f"{self.target}={self.typed}" if self.target else self.typed


class Limits(NamedTuple):
    ranges: Ranges
    explicit: Sequence[Limit]
    """The limits with what was chosen for the user spelt out, so that other data cannot change it."""
    notes: Notes


class _Interpretation(NamedTuple):
    """One way to take a limit, for the series of one measure."""

    series: Sequence[Series]
    value: float

    def as_limit(self, option: str, target: str) -> Limit:
        is_percent = self.series[0].style.percent
        return Limit(option, target, self.value * 100 if is_percent else self.value, is_percent)


def check_limits(options: Options) -> None:
    """Refuse the limits that are wrong with any data."""
    mosts = limits_in(options, "max")
    for least in limits_in(options, "min"):
        for most in mosts:
            alike = (least.target, least.has_percent_sign) == (most.target, most.has_percent_sign)
            if alike and least.number > most.number:
                raise NumberError(remedy=f"{{min:{least.typed}}} lies above {{max:{most.typed}}}. Swap them.")


def resolve(options: Options, series: Sequence[Series]) -> Limits:
    """The range of each series that has a limit; and a note on each choice that was made for the user."""
    notes = Notes()
    given = {option: _latest(limits_in(options, option)) for option in SIDES}
    bare = [limit for limits in given.values() for limit in limits if not limit.target]
    explicit: list[Limit] = []
    values: dict[str, dict[str, float]] = {option: {} for option in SIDES}
    for option, limits in given.items():
        for limit, members in _widest_first(limits, series, values[option]):
            measures = _measures(members)
            taken = _assign(limit, measures, [limit] if limit.target else bare, notes)
            values[option] |= {one.name: choice.value for choice in taken for one in choice.series}
            explicit += _spelt_out(limit, taken, measures)
    ranges = {
        one.name: _range(one, values["min"].get(one.name), values["max"].get(one.name)) for one in series
    }
    return Limits({name: ends for name, ends in ranges.items() if ends != NO_LIMITS}, explicit, notes)


def has_target(limit: Limit, series: Sequence[Series]) -> bool:
    """Whether these data have anything that it could hold."""
    members = _named(limit.target, series) if limit.target else series
    return any(one.style.percent or not limit.has_percent_sign for one in members)


def _range(series: Series, least: float | None, most: float | None) -> tuple[float, float]:
    if least is not None and most is not None and least > most:
        raise NumberError(
            f"The least possible for {quoted(series.name)}, {_shown(least, series)}, "
            f"lies above the most, {_shown(most, series)}.",
            "Change {min} or {max}.",
        )
    lowest, highest = (0.0, 1.0) if _is_share(series) else NO_LIMITS
    if least is None:
        least = lowest if most is None else min(lowest, most)
    if most is None:
        most = max(highest, least)
    return least, most


def _is_share(series: Series) -> bool:
    """A percentage that has stayed within 0 to 100% goes on doing so."""
    return series.style.percent and not ((series.values < 0) | (series.values > 1)).any()


def limits_in(options: Options, option: str) -> list[Limit]:
    given = getattr(options, option)
    if given is None:
        return []
    entries = given if isinstance(given, list | tuple) else [given]
    return [parsed(option, entry) for entry in entries]


def parsed(option: str, entry: str | float) -> Limit:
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


def _latest(limits: Sequence[Limit]) -> list[Limit]:
    """One for each target."""
    return list({limit.target.casefold(): limit for limit in limits}.values())


def _widest_first(
    limits: Sequence[Limit], series: Sequence[Series], limited: Container[str]
) -> Iterator[tuple[Limit, Sequence[Series]]]:
    """A series' own limit overrides its measure's. One with no name is for those not `limited` by then."""
    named = [(limit, _named(limit.target, series)) for limit in limits if limit.target]
    for limit, members in named:
        if not members:
            known = dict.fromkeys([*filter(None, map(title_of, series)), *(one.name for one in series)])
            raise KindError(
                f"The data have no measure or series {quoted(limit.target)} to limit. "
                f"They have {names([*known])}.",
                f"Name one of those in {{{limit.option}}}.",
            )
    yield from sorted(named, key=lambda pair: -len(pair[1]))
    if rest := [one for one in _without_totals(series) if one.name not in limited]:
        yield from ((limit, rest) for limit in limits if not limit.target)


def _named(target: str, series: Sequence[Series]) -> Sequence[Series]:
    wanted = target.casefold()
    if exact := [one for one in series if one.name.casefold() == wanted]:
        return exact
    members = [one for one in series if wanted in (one.measure.casefold(), title_of(one).casefold())]
    return _without_totals(members)


def _without_totals(series: Sequence[Series]) -> Sequence[Series]:
    """What is possible for each part says nothing of a total that the file has."""
    with_parts = {one.measure for one in series if not one.is_total}

    def is_sum(one: Series) -> bool:
        return one.is_total and (one.measure in with_parts or not one.keys)

    parts = [one for one in series if not is_sum(one)]
    return parts or series


def title_of(series: Series) -> str:
    return " ".join(filter(None, (series.measure, series.unit and f"({series.unit})")))


def _measures(series: Sequence[Series]) -> list[list[Series]]:
    """The series in groups that are counted in one unit."""
    groups = defaultdict(list)
    for one in series:
        groups[one.measure, one.unit, one.style.percent].append(one)
    return list(groups.values())


def _assign(
    limit: Limit, measures: Sequence[Sequence[Series]], pair: Sequence[Limit], notes: Notes
) -> list[_Interpretation]:
    """The measure that the limit suits best, and those like it. The least and the most of a `pair` agree."""
    if _is_for_any_unit(limit):
        return [_Interpretation(members, 0.0) for members in measures]
    candidates = [choice for members in measures if (choice := _interpret(limit, members))]
    if not candidates:
        raise KindError(
            f"The limit {limit.typed} is a percentage, and {quoted(_label(measures[0]))} is not.",
            f"Type {{{limit.option}}} as the values are shown, with no percent sign.",
        )
    best = min(candidates, key=lambda one: _distance_of_pair(pair, one.series))
    if limit.has_percent_sign:
        return candidates
    taken = [best._replace(series=one.series) for one in candidates if _is_like(one.series, best, limit)]
    first = best.series[0]
    opening = f"The {_WORDS[limit.option]} possible, {limit.typed},"
    if others := [members for members in measures if all(members is not one.series for one in taken)]:
        notes.warning(
            f"{opening} is taken for {names([_label(one.series) for one in taken])}, whose values it suits "
            f"best, and not for {names([*map(_label, others)])}.",
            f"To choose, start {{{limit.option}}} with the measure's name and an equals sign.",
        )
    if first.style.percent and abs(limit.number) <= _largest_fraction(best.series):
        notes.guess(
            f"{opening} is taken as {_shown(best.value, first)}.",
            f"To say otherwise, type {{{limit.option}}} with a percent sign.",
        )
    return taken


def _is_for_any_unit(limit: Limit) -> bool:
    return limit.number == 0 and limit.option == "min"


def _label(members: Sequence[Series]) -> str:
    return title_of(members[0]) or members[0].name


def _is_like(members: Sequence[Series], best: _Interpretation, limit: Limit) -> bool:
    """As a column for each product is: of one kind, and not of a size that the limit would flatten."""
    if _kind(members[0]) != _kind(best.series[0]):
        return False
    size = _typical_size(members)
    reference = _typical_size(best.series)
    if limit.option == "max":
        return size <= _LIKE_SIZE * max(reference, abs(best.value))
    return _LIKE_SIZE * size >= min(reference, best.value)


def _kind(series: Series) -> tuple[object, ...]:
    """All that tells a measure's unit, but for its size."""
    style = series.style
    heading = series.measure
    return (
        series.unit,
        style.percent,
        style.currency,
        sense_of(heading),
        is_quantity(heading),
        is_takings(heading),
    )


def _typical_size(members: Sequence[Series]) -> float:
    values = _values(members)
    return float(np.median(np.abs(values[values != 0]))) if values.any() else 0.0


def _spelt_out(
    limit: Limit, taken: Sequence[_Interpretation], measures: Sequence[Sequence[Series]]
) -> list[Limit]:
    """A limit that holds all of several columns keeps no name, so that it holds a new column too."""
    if _is_for_any_unit(limit):
        return [limit]
    is_for_all = len(taken) == len(measures) and (len(taken) > 1 or not title_of(taken[0].series[0]))
    if limit.target or limit.has_percent_sign or is_for_all:
        return [taken[0].as_limit(limit.option, limit.target)]
    return [
        choice.as_limit(limit.option, target)
        for choice in taken
        for target in dict.fromkeys(title_of(one) or one.name for one in choice.series)
    ]


def _interpret(limit: Limit, members: Sequence[Series]) -> _Interpretation | None:
    """On percentages 85 is 85%. A small number, such as 0.85, may also be a fraction, as in a cell."""
    as_typed = _Interpretation(members, limit.number)
    if not members[0].style.percent:
        return None if limit.has_percent_sign else as_typed
    as_shown = _Interpretation(members, float(f"{limit.number / 100:.15g}"))
    if limit.has_percent_sign or abs(limit.number) > _largest_fraction(members):
        return as_shown
    return min(as_shown, as_typed, key=lambda one: _distance_to_history(one, SIDES[limit.option]))


def _distance_of_pair(pair: Sequence[Limit], members: Sequence[Series]) -> tuple[int, float]:
    """How many of the limits have all the history beyond them; then the sum of their distances from it."""
    distances = []
    for limit in pair:
        if not _is_for_any_unit(limit):
            choice = _interpret(limit, members)
            distances.append(
                _distance_to_history(choice, SIDES[limit.option]) if choice else (True, math.inf)
            )
    return sum(is_beyond for is_beyond, _ in distances), sum(distance for _, distance in distances)


def _largest_fraction(members: Sequence[Series]) -> float:
    return max(1.0, 2 * float(np.abs(_values(members)).max(initial=0)))


def _distance_to_history(taken: _Interpretation, side: int) -> tuple[bool, float]:
    """Whether all the history is beyond the limit; then how far, on logs, its nearer end is from it."""
    values = _values(taken.series)
    sizes = np.abs(values[values != 0])
    if not (sizes.size and taken.value):
        return False, math.inf
    end = sizes.max() if side * taken.value > 0 else sizes.min()
    distance = abs(math.log(abs(taken.value)) - math.log(end))
    return bool((side * values > side * taken.value).all()), distance


def _values(members: Sequence[Series]) -> Array:
    values = np.concatenate([one.values for one in members])
    return values[~np.isnan(values)]


def _shown(value: float, series: Series) -> str:
    return f"{value * 100:,.10g}%" if series.style.percent else f"{value:,.10g}"
