"""The study of one reading under one set of options. A long one goes on in the background."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, wait
from functools import cached_property
from typing import NamedTuple

from xles.core.errors import XlesError
from xles.core.notes import Note, Weight
from xles.options import Options, ReadOptions
from xles.reading import Reading
from xles.reporting import make_report
from xles.study.findings import Findings, study_reading
from xles.study.plan import make_plan
from xles.study.previous import telling
from xles.study.previous.earlier import Previous
from xles.study.previous.update import update_from
from xles.study.series import Failure, Study, study_all, to_horizon, within_limits

QUICK_VALUES = 1_500
"""Several series with no more values than this are all forecast before anything is shown."""
_SETTLING = 0.4
"""Seconds in which another change may come, as from a slider, before the long work begins."""


class Stopped(Exception):
    """Nobody waits for the result any more."""


class Inputs(NamedTuple):
    reading: Reading
    options: Options
    how: ReadOptions
    previous: Previous | None


class Job:
    def __init__(self, inputs: Inputs, jobs: int) -> None:
        self.inputs = inputs
        self._jobs = jobs
        self.plan = make_plan(inputs.options, inputs.reading.series)
        self.done = 0
        self.stage = "Forecasting"
        self._stopped = threading.Event()
        self._findings: Future[Findings] = Future()
        self._is_started = False
        series = inputs.reading.series
        if len(series) == 1 or sum(len(one.values) for one in series) <= QUICK_VALUES:
            self._is_started = True
            self._run(pause=0)

    @property
    def is_finished(self) -> bool:
        return self._findings.done()

    @property
    def findings(self) -> Findings:
        """Waits for them, and raises whatever the study raised."""
        return self._findings.result()

    def start(self, background: Executor) -> None:
        if not self._is_started:
            self._is_started = True
            background.submit(self._run, _SETTLING)

    def stop(self) -> None:
        self._stopped.set()

    def first_look(self, name: str | None) -> Study | Failure:
        """The series with this name, or else the first, as it is forecast alone."""
        series = self.inputs.reading.series
        [outcome] = study_all(self.plan, [next((one for one in series if one.name == name), series[0])])
        if isinstance(outcome, Failure):
            return outcome
        return to_horizon(self.plan, within_limits(self.plan, outcome))

    @cached_property
    def since_previous(self) -> Sequence[Note]:
        """How the earlier report did, and what has changed since."""
        reading, _, how, previous = self.inputs
        if not previous:
            return []
        try:
            update = update_from(previous, reading, self.findings)
        except XlesError as error:
            return [error.note]
        scores = [Note(text, weight=Weight.DETAIL) for _, text in telling.track_record(update)]
        return [*scores, *telling.changes(update, how)]

    def report(self, is_abandoned: Callable[[], bool]) -> bytes:
        """The workbook that the command line would write."""

        def progress(stage: str, _: int = 0) -> None:
            if self._stopped.is_set() or is_abandoned():
                raise Stopped
            self.stage = stage

        while not wait([self._findings], timeout=0.1).done:
            progress("Forecasting")
        reading, _, how, previous = self.inputs
        return make_report(reading, self.findings, how, previous, progress).data

    def _run(self, pause: float) -> None:
        def advance(count: int) -> None:
            if self._stopped.is_set():
                raise Stopped
            self.done += count

        reading, options, _, _ = self.inputs
        try:
            self._stopped.wait(pause)
            advance(0)
            self._findings.set_result(study_reading(reading, options, self._jobs, advance))
        except Exception as error:
            self._findings.set_exception(error)
