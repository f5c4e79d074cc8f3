"""Decides which series may be added, and into which totals."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names
from xles.reading import Series
from xles.reading.totals import families, going_on, origin, recent_amounts
from xles.study.number_formats import percentage
from xles.study.series import Failure, Study

BLANK = "(blank)"
"""Stands for a key that is empty in the file, since an empty key means one that is summed over."""
_MOST_CROSSED = 3
_ALWAYS_ROOM_FOR = 200


@dataclass(frozen=True)
class Group:
    name: str
    by: tuple[str, ...]
    """The headings of the keys that pick it out; none for a grand total."""
    keys: tuple[tuple[str, str], ...]
    parts: tuple[int, ...]
    """Positions among the studies."""


def headings_of(series: Iterable[Series]) -> list[str]:
    return list(dict.fromkeys(heading for one in series for heading, _ in one.keys))


def _labels(series: Series, headings: Sequence[str]) -> list[str]:
    keys = dict(series.keys)
    return [keys.get(heading) or BLANK for heading in headings]


def groups_of(
    studies: Sequence[Study], failures: Sequence[Failure], gapless: Collection[str] = ()
) -> tuple[list[Group], Notes]:
    """A grand total and its subtotals for each measure and unit; and a note on all that they leave out.

    The `gapless` series will be shown with a whole history, whatever gaps they were fitted with.
    """
    series = [study.series for study in studies]
    groups: list[Group] = []
    notes = Notes()
    for title, members in families(series).items():
        current = going_on(series, members)
        if len(current) > 1:
            groups += _levels(studies, current, title)
            _account(
                studies, members, current, "The total" if title == "Total" else f'"{title}"', gapless, notes
            )
        else:
            notes.guess(f"There is no {title.replace('T', 't', 1)}: the series end in different periods.")
    if groups:
        if own := [study.name for study in studies if study.series.is_total]:
            notes.detail(f"What the file has as a total is not added in: {names(own)}.")
        if rates := [study.name for study in studies if not (study.series.adds_up or study.series.is_total)]:
            notes.detail(f"Prices, rates and balances are not added up, so no total has {names(rates)}.")
        if failed := [failure.name for failure in failures]:
            notes.warning(f"No total includes {names(failed)}, which could not be forecast.")
    return _named_apart(groups, {study.name for study in studies}), notes


def _account(
    studies: Sequence[Study],
    members: Sequence[int],
    current: Sequence[int],
    title: str,
    gapless: Collection[str],
    notes: Notes,
) -> None:
    first = studies[current[0]]
    end, last = origin(first.series), first.periods.label(len(first.values) - 1)
    recent, stretch = (
        recent_amounts([study.series for study in studies], members, end, first.horizon),
        first.periods.stretch(first.horizon),
    )
    for side, word in (-1, "before"), (1, "after"):
        if out := [m for m in members if np.sign(origin(studies[m].series) - end) == side]:
            share = sum(recent[member] for member in out) / (sum(recent.values()) or 1)
            ends, they = ("end", "They") if out[1:] else ("ends", "It")
            text = (
                f"{title} leaves out {names([studies[member].name for member in out])}, which {ends} {word} "
                f"{last}, from both history and forecast."
            )
            if share:
                notes.warning(
                    f"{text} {they} made up {percentage(share)} of the last {stretch}.",
                    "If a missing period means none, use {gaps:zero}. To leave something out, use {skip}.",
                )
            else:
                notes.guess(text)
    longest = max(len(studies[member].values) for member in current)
    if late := [studies[member].name for member in current if len(studies[member].values) < longest]:
        starts = "they start" if late[1:] else "it starts"
        notes.detail(f"{title} counts {names(late)} as 0 before {starts}.")
    fitted_with_gaps = [studies[member].name for member in current if np.isnan(studies[member].values).any()]
    if gappy := [name for name in fitted_with_gaps if name not in gapless]:
        notes.detail(f"{title} has estimates in its history for the gaps in {names(gappy)}.")


def _levels(studies: Sequence[Study], members: Sequence[int], title: str) -> Iterator[Group]:
    """The whole, the subtotals by each key, and those by several keys while they are few beside the series.

    A subtotal also bears the keys that follow from its own, as a town's region does.
    """
    headings = headings_of(studies[member].series for member in members)
    rows = {member: _labels(studies[member].series, headings) for member in members}
    unit, seen = studies[members[0]].series.unit, set()
    room = max(_ALWAYS_ROOM_FOR, len(members) // 2)
    for count in range(_MOST_CROSSED + 1):
        for kept in combinations(range(len(headings)), count):
            found: dict[tuple[str, ...], list[int]] = defaultdict(list)
            for member, labels in rows.items():
                found[tuple(labels[key] for key in kept)].append(member)
            split = frozenset(map(tuple, found.values()))
            if split in seen or len(found) == len(members) or (count > 1 and len(found) > room):
                continue
            seen.add(split)
            room -= len(found)
            fixed = [
                all(rows[part][key] == rows[parts[0]][key] for parts in split for part in parts)
                for key in range(len(headings))
            ]
            for picked, parts in found.items():
                keys = tuple(
                    (heading, label if same and (kept or label == unit) else "")
                    for heading, label, same in zip(headings, rows[parts[0]], fixed, strict=True)
                )
                name = f"{title}: {' / '.join(picked)}" if kept else title
                yield Group(name, tuple(headings[key] for key in kept), keys, tuple(parts))


def _named_apart(groups: Sequence[Group], taken: set[str]) -> list[Group]:
    """Two keys may share a label, and the file may have a series called Total."""
    uses, named = Counter(group.name for group in groups), []
    for group in groups:
        name = group.name + f" ({' / '.join(group.by)})" * (uses[group.name] > 1 and bool(group.by))
        while name in taken:
            name += " (sum)"
        taken.add(name)
        named.append(Group(name, group.by, group.keys, group.parts))
    return named
