"""Runs a method on many series: checks each, groups those that can share lanes, keeps failures apart."""

import gc
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from xles.core.errors import XlesError
from xles.core.model import Array

STRIDE = 8
"""Padded lengths are multiples of this."""

_BATCH_CELLS = 120_000
_BATCH_ROWS = 320  # More fall out of the processor's cache, and are slower.

Given = TypeVar("Given")
Task = TypeVar("Task")
Key = TypeVar("Key", bound=Hashable)
Result = TypeVar("Result")


def padded_length(length: int) -> int:
    """A little more than `length`, so that series of similar length share a batch.

    It depends on the series alone, never on its neighbours. That keeps the order of every sum, and so the
    answer, the same alone as in a block.
    """
    step = max(STRIDE, 1 << max(length.bit_length() - 4, 0))
    return max(1, -(-length // step)) * step


def stack(series: Sequence[Array], length: int | None = None) -> Array:
    """The series as rows, padded at the end with gaps."""
    rows = np.full((len(series), length or padded_length(len(series[0]))), np.nan)
    for row, values in zip(rows, series, strict=True):
        row[: len(values)] = values
    return rows


def row_counts(values: Array) -> NDArray[np.intp]:
    """How many values each row has that are not gaps."""
    return (values == values).sum(axis=1)


def only(results: Sequence[Result | XlesError]) -> Result:
    """The result for a lone series, with its error raised."""
    if isinstance(results[0], XlesError):
        raise results[0]
    return results[0]


def attempt(work: Callable[[Task], Result], task: Task) -> Result | XlesError:
    """The result of `work`, or the error that it raises."""
    try:
        return work(task)
    except XlesError as error:
        return error.with_traceback(None)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Results pile up and hold no cycles, so Python's collector would search them again and again in vain."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def each(series: Sequence[Given], work: Callable[[Given], Result]) -> list[Result | XlesError]:
    """Run `work` on one series at a time."""
    with np.errstate(all="ignore"), collector_paused():
        return [attempt(work, values) for values in series]


def in_batches(
    series: Sequence[Given],
    prepare: Callable[[Given], tuple[Key, int, Task]],
    solve: Callable[[Key, list[Task]], Sequence[Result | XlesError]],
    steps: int = 0,
) -> list[Result | XlesError]:
    """`prepare` each series into a key, a length and a task; `solve` together the tasks of one key and
    padded length. `steps`, the periods that each result adds, counts towards the size of a batch."""
    results: dict[int, Result | XlesError] = {}
    groups: dict[tuple[Key, int], list[tuple[int, Task]]] = defaultdict(list)
    for position, prepared in enumerate(each(series, prepare)):
        if isinstance(prepared, XlesError):
            results[position] = prepared
        else:
            key, length, task = prepared
            groups[key, padded_length(length)].append((position, task))
    with np.errstate(all="ignore"), collector_paused():
        for (key, length), group in groups.items():
            size = max(1, min(_BATCH_CELLS // (length + steps), _BATCH_ROWS))
            for first in range(0, len(group), size):
                positions, tasks = zip(*group[first : first + size], strict=True)
                results.update(zip(positions, solve(key, list(tasks)), strict=True))
    return [results[position] for position in range(len(series))]
