"""Moves the forecasts of parts towards those of their totals, by weighted least squares.

The equations are solved by conjugate gradients on the list of which part is in which total. No matrix is
formed, so time and memory grow with that list, and the totals may nest or cross in any way.
"""

from collections.abc import Sequence

import numpy as np

from xles.core.model import Array

_ROUNDS = 4
_STEPS = 2_000
_TOLERANCE = 1e-8


class Membership:
    """Which parts are in which total. Every total has at least one."""

    def __init__(self, totals: Sequence[Sequence[int]], parts: int) -> None:
        self._sizes = np.array([len(members) for members in totals], dtype=np.intp)
        self._firsts = self._sizes.cumsum() - self._sizes
        self._parts = np.concatenate(totals).astype(np.intp)
        self._count = parts

    def up(self, parts: Array) -> Array:
        """The sum of each total's parts."""
        return np.add.reduceat(parts.take(self._parts), self._firsts)

    def down(self, totals: Array) -> Array:
        """The sum over the totals that each part is in."""
        return np.bincount(self._parts, totals.repeat(self._sizes), self._count).astype(float)


def reconcile(
    parts: Array, totals: Array, members: Membership, give: Array, least: Array, most: Array
) -> Array:
    """New forecasts of the parts, [part, step], whose sums are nearer to `totals`, [total, step].

    A part moves in proportion to its `give`, [part, step], so not at all where that is 0, and stays between
    its `least` and `most`, [part, step]. A total gives way as much as its average part does. So where all
    parts give alike, this is ordinary least squares; where they do not, a small series is not swamped by a
    large one's share of the difference.
    """
    steps = zip(*(each.T for each in np.broadcast_arrays(parts, give, least, most)), totals.T, strict=True)
    return np.array([_one_step(members, *step) for step in steps]).T


def unexplained(parts: Array, totals: Array, members: Membership, upheavals: Array) -> Array:
    """The `totals`, less as much of their disagreement with the `parts` as upheavals explain.

    A total sees only that something happened, where the part knows what. `upheavals` is for each part.
    """
    sums = np.array([members.up(step) for step in parts.T]).T
    explained = np.sqrt(members.up(upheavals**2))[:, None]
    return totals - np.clip(totals - sums, -explained, explained)


def _one_step(
    members: Membership, parts: Array, give: Array, least: Array, most: Array, totals: Array
) -> Array:
    """A part that crosses a limit is held there, and the others are solved for again, a few times."""
    scale = np.abs(parts).max()
    if not (scale > 0 and give.max() > 0):
        return parts
    give = give / give.max()
    slack = members.up(give) / np.maximum(members.up((give > 0) * 1.0), 1)
    for _ in range(_ROUNDS):
        gaps = (totals - members.up(parts)) / scale
        moved = parts + scale * give * members.down(_solve(members, give, slack, gaps))
        kept = np.clip(moved, least, most)
        if not (held := kept != moved).any():
            break
        parts = np.where(held, kept, parts)
        give = np.where(held, 0.0, give)
    return kept


def _solve(members: Membership, give: Array, slack: Array, gaps: Array) -> Array:
    """x in (S diag(give) S' + diag(slack)) x = gaps, where S is the membership."""
    room = members.up(give)
    inverse = np.divide(1, room + slack, out=np.zeros(len(gaps)), where=room > 0)
    x = np.zeros(len(gaps))
    left = gaps
    direction = inverse * left
    size = first = left @ direction
    for _ in range(_STEPS):
        if size <= _TOLERANCE**2 * first:
            break
        effect = members.up(give * members.down(direction)) + slack * direction
        length = size / (direction @ effect)
        x = x + length * direction
        left = left - length * effect
        before = size
        size = left @ (inverse * left)
        direction = inverse * left + size / before * direction
    return x
