"""The history of a total."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.core.model import Array
from xles.periods.regular import fill_gaps
from xles.reading import Series
from xles.study.series import Study


def established(studies: Sequence[Study], parts: Sequence[int]) -> tuple[int, ...]:
    """The parts whose sum is forecast in its own right, over the periods that they all have.

    A launch would look like growth, so young parts stay out, unless they are worth more than the periods
    that they cost.
    """
    lengths = np.array([len(studies[part].values) for part in parts])
    if len(set(lengths.tolist())) <= 1:
        return tuple(parts)
    sizes = np.array([np.abs(studies[part].result.forecast).sum() for part in parts])
    shortest = max(np.unique(lengths), key=lambda length: length * sizes[lengths >= length].sum())
    return tuple(part for part, length in zip(parts, lengths, strict=True) if length >= shortest)


def added(parts: Sequence[Study], length: int) -> Series:
    """The last `length` periods of the parts' sum. A part is 0 before it starts, and its gaps are estimated.

    A period that would be four fifths estimate is a gap in the sum too.
    """
    total, known, guessed = np.zeros((3, length))
    for part in parts:
        values, gaps = filled(part)[-length:], np.isnan(part.values[-length:])
        total[-len(values) :] += values
        known[-len(values) :] += np.abs(values) * ~gaps
        guessed[-len(values) :] += np.abs(values) * gaps
    total[guessed > 4 * known] = np.nan
    first = parts[0].series
    return replace(
        first,
        values=total,
        periods=first.periods.from_position(len(first.values) - length),
        unfinished=False,
        style=replace(first.style, decimals=max(part.series.style.decimals for part in parts)),
        drivers={},
        elapsed=None,
    )


def drivers_of(parts: Sequence[Study], length: int) -> dict[str, Array]:
    """Each driver of the parts, averaged by their sizes: an index of price, or the share on promotion."""
    drivers, span = {}, length + parts[0].horizon
    for name in dict.fromkeys(name for part in parts for name in part.series.drivers):
        total, weight = np.zeros((2, span))
        for part in (part for part in parts if name in part.series.drivers):
            values = part.series.drivers[name][len(part.values) - length :][:span]
            size = np.nanmean(np.abs(part.values))
            total[: len(values)] += size * np.nan_to_num(values)
            weight[: len(values)] += size * ~np.isnan(values)
        drivers[name] = np.divide(total, weight, out=np.full(span, np.nan), where=weight > 0)
    return drivers


def filled(study: Study) -> Array:
    """The values, with what was expected of them in their gaps."""
    values = study.values
    if not (gaps := np.isnan(values)).any():
        return values
    expected = np.clip(study.result.fitted, np.nanmin(values), np.nanmax(values))
    return np.nan_to_num(fill_gaps(np.where(gaps, expected, values), "interpolate"))
