"""Studies many series in portions, on several cores where that pays."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.errors import XlesError
from xles.reading import Series
from xles.study.plan import Plan
from xles.study.series import Failure, Study, study_all

_PORTION = 30_000
"""Values fitted together: enough for the core's batches to pay, few enough for a progress bar to move."""
_MOST_SERIES = 500
_WORTH_A_PROCESS = {"auto": 15_000, "ets": 20_000, "holtwinters": 60_000}
"""The values whose fitting takes longer than starting Python does."""
_WORTH_A_PROCESS_OTHERWISE = 200_000


def study_many(
    plan: Plan, series: Sequence[Series], jobs: int, advance: Callable[[int], None]
) -> list[Study | Failure]:
    """A result for each series, in their order. With `jobs` 1 no process is started."""
    size = sum(len(one.values) for one in series)
    jobs = max(
        1, min(jobs, len(series), size // _WORTH_A_PROCESS.get(plan.method, _WORTH_A_PROCESS_OTHERWISE))
    )
    rounds = -(-size // (_PORTION * jobs)) or 1
    portions = list(_portions(series, size / (rounds * jobs)))
    work = [[series[position] for position in portion] for portion in portions]
    results: dict[int, Study | Failure] = {}
    for portion, studied in zip(portions, _run(plan, work, jobs), strict=True):
        kept = studied if plan.details else map(_without_states, studied)
        results.update(zip(portion, kept, strict=True))
        advance(len(portion))
    return [results[position] for position in range(len(series))]


def _portions(series: Sequence[Series], size: float) -> Iterator[list[int]]:
    """Positions of series with about `size` values in all. Those of like length share the core's batches."""
    portion: list[int] = []
    values = 0
    for position in sorted(range(len(series)), key=lambda position: -len(series[position].values)):
        portion.append(position)
        values += len(series[position].values)
        if values >= size or len(portion) == _MOST_SERIES:
            yield portion
            portion, values = [], 0
    if portion:
        yield portion


def _run(plan: Plan, work: list[list[Series]], jobs: int) -> Iterator[list[Study | Failure]]:
    study = partial(study_all, plan)
    if jobs == 1:
        yield from map(study, work)
        return
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield from pool.map(study, work)
    except BrokenProcessPool:
        raise XlesError(
            "A worker process ended early, perhaps for lack of memory.", "Try {jobs:1}."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _without_states(outcome: Study | Failure) -> Study | Failure:
    """Only a Working sheet shows a model's states, and they are a quarter of what a study holds."""
    if isinstance(outcome, Failure):
        return outcome
    unknown = np.broadcast_to(np.nan, len(outcome.values))
    result = replace(outcome.result, best=None, smoothed=unknown, level=unknown, trend=None, season=None)
    return replace(outcome, result=result)


def _start_worker() -> None:
    # Ctrl-C reaches the workers too. With the default handler they end at once and print nothing.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, which would wait for more work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
