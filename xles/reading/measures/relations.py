"""Finds the columns that arithmetic makes from others: lags, averages, errors, ratios and sums."""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import permutations, product
from typing import NamedTuple

import numpy as np

from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.reading.contents.figures import ENOUGH
from xles.reading.measures.profiles import Profile

_LAGS = (*range(1, 15), 24, 28, 52)
_WINDOWS = (*range(2, 15), 20, 24, 28, 30, 50, 52)


class RelationKind(Enum):
    LAG = auto()
    AVERAGE = auto()
    CHANGE = auto()
    FUNCTION = auto()
    """A logarithm, a growth rate or the like, which leaves no doubt which column came first."""
    SIZE = auto()
    """A square or an absolute value."""
    DIFFERENCE = auto()
    ERROR = auto()
    RATIO = auto()


class Relation(NamedTuple):
    kind: RelationKind
    column: Profile
    sources: tuple[Profile, ...]
    words: str
    """What the column is, with a {} for each source."""


def find_relations(columns: list[Profile], in_time: bool) -> list[Relation]:
    """`in_time`, each row is a period, so that a value may come from the rows above it."""
    varied = [column for column in columns if column.variety >= 4]
    relations = list(_within_rows(varied, [column for column in columns if column.variety > 1]))
    relations += _copies(varied)
    if not in_time and not any(relation.kind == RelationKind.RATIO for relation in relations):
        relations += _rough_products(varied)
    for source in varied if in_time else ():
        if not source.is_straight and not source.cycle:
            relations += _through_time(source, [column for column in varied if column is not source])
    return relations


def _fit(values: Floats, guesses: Floats, slack: Floats | float) -> Flags:
    """Which guesses, along the last axis, give nearly all the values. A starting value may differ."""
    known = values[~np.isnan(values)]
    if len(known) < ENOUGH - 1:
        return np.zeros(guesses.shape[:-1], bool)
    residuals = np.abs(guesses - values)
    close = residuals <= np.minimum(slack + 1e-9 * np.abs(values), 0.15 * known.std())
    hits = close.sum(axis=-1)
    tried = np.isfinite(residuals).sum(axis=-1)
    telling = (close & (values != 0)).sum(axis=-1)
    return np.asarray((telling >= ENOUGH - 1) & (tried - hits <= telling // 7) & (tried >= 0.4 * len(known)))


def _shifted(values: Floats, lag: int) -> Floats:
    shifted = np.full(len(values), np.nan)
    if abs(lag) < len(values):
        shifted[max(lag, 0) : len(values) + min(lag, 0)] = values[max(-lag, 0) : len(values) - max(lag, 0)]
    return shifted


def _through_time(source: Profile, columns: list[Profile]) -> Iterator[Relation]:
    run = source.run
    guesses = [
        (RelationKind.LAG, f"{{}} of {lag} period{'s' if lag > 1 else ''} before", _shifted(run, lag))
        for lag in _LAGS
    ]
    for width in (width for width in _WINDOWS if width < len(run)):
        mean = np.append(np.full(width - 1, np.nan), np.convolve(run, np.ones(width) / width, "valid"))
        means = [_shifted(mean, lag) for lag in (0, 1, -((width - 1) // 2), -(width // 2))]
        guesses += [
            (RelationKind.AVERAGE, "a moving average of {}", one)
            for one in (*means, (means[2] + means[3]) / 2)
        ]
        guesses.append((RelationKind.AVERAGE, "a moving total of {}", mean * width))
    so_far = np.cumsum(run) / np.arange(1, len(run) + 1)
    guesses.append((RelationKind.AVERAGE, "the average so far of {}", so_far))
    guesses.append((RelationKind.AVERAGE, "the average so far of {}", _shifted(so_far, 1)))
    for lag in (1, 4, 7, 12):
        before = _shifted(run, lag)
        guesses.append(
            (RelationKind.CHANGE if lag == 1 else RelationKind.FUNCTION, "the change in {}", run - before)
        )
        growths = (run / before - 1, 100 * (run / before - 1), run / before, np.log(run / before))
        guesses += [(RelationKind.FUNCTION, "the growth of {}", growth) for growth in growths]
    stack = np.array([guess for _, _, guess in guesses])
    for column in columns:
        slack = column.rounding
        if source.decimals and column.decimals <= source.decimals:
            slack += 2 * source.rounding
        if _fit(column.run, run, slack):
            continue
        if (fits := _fit(column.run, stack, min(slack, 0.6 * np.abs(column.steps).sum() / len(run)))).any():
            kind, words, _ = guesses[int(np.argmax(fits))]
            yield Relation(kind, column, (source,), words)
        elif source.grows_steadily or not 0.5 * source.size < column.size < 2 * source.size:
            continue
        elif _is_smoothed(column, run) or _is_smoothed(column, _shifted(run, 1)):
            yield Relation(RelationKind.AVERAGE, column, (source,), "{}, smoothed exponentially")
        elif any(_is_weighted_average(column, run, lags) for lags in (range(1, 4), range(7))):
            yield Relation(RelationKind.AVERAGE, column, (source,), "a weighted average of {}")


def _is_weighted_average(column: Profile, source: Floats, lags: range) -> bool:
    earlier = np.column_stack([_shifted(source, lag) for lag in lags])
    rows = np.isfinite(earlier.sum(axis=1) + column.run)
    if rows.sum() < len(lags) + ENOUGH - 1:
        return False
    weights = np.linalg.lstsq(earlier[rows], column.run[rows], rcond=None)[0]
    is_average = abs(weights.sum() - 1) < 0.02 and weights.min() > -0.05 and weights.max() < 0.9
    return bool(is_average and _fit(column.run, earlier @ weights, 1.5 * column.rounding))


def _copies(columns: list[Profile]) -> Iterator[Relation]:
    """A column again, rounded or in thousands. Whole numbers that are exactly a thousandth may be units."""
    for column in columns:
        step = next((10.0**power for power in range(6, 0, -1) if not (column.known % 10**power).any()), 1)
        slack = step * column.rounding
        for source, scale in product(columns, (1, 1e-3, 1e-6)):
            if source is column or not 0.9 * column.size < scale * source.size < 1.1 * column.size:
                continue
            copy = scale * source.cells
            is_coarser = not _fit(column.cells, copy, 0) or (scale < 1 and column.decimals)
            if is_coarser and _fit(column.cells, copy, slack) and source.variety >= column.variety:
                yield Relation(RelationKind.FUNCTION, column, (source,), "{}, rounded or in other units")


def _rough_products(columns: list[Profile]) -> Iterator[Relation]:
    """In orders: quantity times price, give or take a discount or a tax."""

    def is_near(ratios: Floats) -> bool:
        known = ratios[np.isfinite(ratios)]
        return len(known) >= 2 * ENOUGH and bool(known.min() > 0.45 and known.max() < 1.35)

    for whole, price, count in permutations(columns, 3):
        if count.decimals or count.variation < 0.3 or price.variation < 0.15:
            continue
        if is_near(whole.cells / (price.cells * count.cells)):
            yield Relation(RelationKind.RATIO, price, (whole, count), "{} divided by {}, nearly")


def _is_smoothed(column: Profile, source: Floats) -> bool:
    before = _shifted(column.run, 1)
    moves = column.run - before
    errors = source - before
    # The least-squares smoothing constant. Adding 0 * moves leaves out the rows where a move is unknown.
    alpha = np.nansum(moves * errors) / np.nansum((errors + 0 * moves) ** 2)
    if not 0.02 < alpha < 0.98:
        return False
    slack = min(2 * column.rounding, 0.2 * column.roughness) + 0.01 * np.abs(moves)
    return bool(_fit(moves, alpha * errors, slack))


def _within_rows(columns: list[Profile], sources: list[Profile]) -> Iterator[Relation]:
    if len(sources) < 2:
        return
    cells = np.array([source.cells for source in sources])
    rounding = np.array([[source.rounding if source.decimals else 0.0] for source in sources])
    one = cells[:, None]
    other = cells[None]
    pair_rounding = rounding[:, None] + rounding[None]
    difference = one - other
    # For each formula: its values, and how far the rounding of its sources can move them.
    singles = [
        (RelationKind.SIZE, "the square of {}", cells**2, 2 * np.abs(cells) * rounding),
        (
            RelationKind.SIZE,
            "{} without its sign",
            np.where((cells < 0).any(axis=1, keepdims=True), np.abs(cells), np.nan),
            rounding,
        ),
        (RelationKind.FUNCTION, "the logarithm of {}", np.log(cells), 0 * rounding),
        (RelationKind.FUNCTION, "the logarithm of {}", np.log10(cells), 0 * rounding),
    ]
    crosses = np.where(
        (difference > 0).any(axis=2, keepdims=True) & (difference < 0).any(axis=2, keepdims=True),
        difference,
        np.nan,
    )
    pairs = [
        (RelationKind.DIFFERENCE, "{} less {}", difference, pair_rounding),
        (RelationKind.ERROR, "the distance between {} and {}", np.abs(crosses), pair_rounding),
        (
            RelationKind.ERROR,
            "the squared distance between {} and {}",
            difference**2,
            2 * np.abs(difference) * pair_rounding,
        ),
    ]
    for scale in (1, 100):
        share = scale * difference / one
        slack = scale * pair_rounding / np.abs(one)
        ratio = scale * one / other
        pairs += [
            (
                RelationKind.ERROR,
                "the relative distance between {} and {}",
                np.abs(share) + 0 * crosses,
                slack,
            ),
            (RelationKind.FUNCTION, "the relative difference of {} and {}", share, slack),
            (RelationKind.FUNCTION, "the relative difference of {} and {}", -share, slack),
            (
                RelationKind.RATIO,
                "{} divided by {}",
                ratio,
                np.abs(ratio) * (rounding[:, None] / np.abs(one) + rounding[None] / np.abs(other)),
            ),
        ]
    for column in columns:
        for kind, words, guesses, slack in singles + pairs:
            for places in np.argwhere(_fit(column.cells, guesses, column.rounding + slack)).tolist():
                used = tuple(sources[place] for place in places)
                # A source too small or too steady to matter would fit in any formula.
                is_trivial = kind in (RelationKind.DIFFERENCE, RelationKind.RATIO) and _fit(
                    column.cells, used[0].cells, 2 * column.rounding
                )
                if column not in used and not is_trivial:
                    yield Relation(kind, column, used, words)
