"""One open page: the files that it was handed, and the job for its latest settings."""

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

from xles.books.report.plan.opening import open_previous
from xles.core.errors import KindError, XlesError
from xles.hosts.app import table
from xles.hosts.app.command import commands
from xles.hosts.app.files import Handed
from xles.hosts.app.form import ACCEPT, DECLARED, Form, Json, as_sent
from xles.hosts.app.job import Inputs, Job
from xles.hosts.app.results import results_of
from xles.hosts.app.wording import asked, worded
from xles.options import Options, ReadOptions
from xles.reading import Reading, read_bytes, read_holidays
from xles.reading.totals import tie_out
from xles.study.plan import check
from xles.study.previous.earlier import Previous


class Tab:
    def __init__(self, jobs: int, file: Handed | None = None, like: "Tab | None" = None) -> None:
        """A page that is reloaded or duplicated starts `like` the one that it was."""
        self.file: Handed | None = like.file if like else file
        self.holidays: Handed | None = like.holidays if like else None
        self.previous: Previous | None = like.previous if like else None
        self.settings: Mapping[str, object] = like.settings if like else {}
        self.job: Job | None = None
        self._jobs = jobs
        self._lock = threading.Lock()
        self._background = ThreadPoolExecutor(1)
        self._read: dict[bool, tuple[object, Reading, ReadOptions]] = {}
        """The latest reading, with and without the last report."""

    def files(self) -> Json:
        held = {"data": self.file, "holidays": self.holidays, "previous": self.previous}
        return {slot: one.name if one else None for slot, one in held.items()}

    def hand(self, slot: str, file: Handed | None) -> None:
        """Take a file, or with None give one up. A report that is refused leaves the earlier one in place."""
        with self._lock:
            if slot == "previous":
                self.previous = open_previous(file.data, file.name) if file else None
                self._read.pop(True, None)
            elif slot == "holidays":
                self.holidays = file
            else:
                self.file = file
                self.settings = {}
                self._read = {}
            self.stop()

    def view(self, settings: Mapping[str, object], series: str | None) -> Json:
        """All that the page shows. A refusal comes with as much as was understood before it."""
        with self._lock:
            self.settings = settings
            shown: Json = {"notes": []}
            try:
                job = self._job_for(Form.of(settings), shown)
                shown |= results_of(job, series)
                job.start(self._background)
            except XlesError as error:
                self.stop()
                shown["refusal"] = worded(error.note)
            return shown

    def report(self, settings: Mapping[str, object], is_abandoned: Callable[[], bool]) -> bytes:
        with self._lock:
            shown: Json = {}
            job = self._job_for(Form.of(settings), shown)
            if "doubtful" in shown:
                raise KindError(f"{shown['doubtful']} Use it all the same, or remove it.")
            job.start(self._background)
        return job.report(is_abandoned)

    def stop(self) -> None:
        job = self.job
        self.job = None
        if job:
            job.stop()

    def _job_for(self, form: Form, shown: Json) -> Job:
        """Each step adds what it has found to `shown`."""
        if not (file := self.file):
            raise KindError("There is nothing to forecast yet. Drop a file, or paste some cells.")
        previous = self.previous
        try:
            reading, how = self._reading(file, form, previous)
            if previous and not form.accepts_previous and (mismatch := previous.mismatch_with(reading)):
                shown["doubtful"] = mismatch.text
                previous = None
                reading, how = self._reading(file, form, None)
        except XlesError:
            shown["table"] = table.as_refused(file, form.how)
            raise
        shown |= {"table": table.as_read(reading, how), "notes": [worded(note) for note in reading.notes]}
        shown |= {
            "questions": [asked(question, how) for question in reading.questions],
            "tieOut": tie_out(reading),
        }
        options = self._with_holiday_list(form)
        check(options, lambda name: DECLARED[name].label)
        options = previous.options_with(options, form.cleared, reading) if previous else options
        shown |= {"inForce": as_sent(options, how), "commands": self._commands(file, form, previous)}

        known = self.job and self.job.inputs
        if not (
            known and known.reading is reading and known.options == options and known.previous is previous
        ):
            self.stop()
            self.job = Job(Inputs(reading, options, how, previous), self._jobs)
        assert self.job
        return self.job

    def _reading(self, file: Handed, form: Form, previous: Previous | None) -> tuple[Reading, ReadOptions]:
        slot = bool(previous)
        wanted = form.how, previous and previous.how_with(form.how, form.cleared)
        if slot not in self._read or self._read[slot][0] != wanted:
            read = partial(read_bytes, file.data, file.name)
            if previous:
                self._read[slot] = wanted, *previous.read(read, form.how, form.cleared)
            else:
                self._read[slot] = wanted, read(form.how), form.how
        return self._read[slot][1:]

    def _with_holiday_list(self, form: Form) -> Options:
        """Any name but that of the list that was handed over is a country's code."""
        if not (self.holidays and form.options.holidays == self.holidays.name):
            return form.options
        listed = read_holidays(self.holidays.data, form.how.day_first)
        return replace(form.options, holiday_list={name: days.tolist() for name, days in listed.items()})

    def _commands(self, file: Handed, form: Form, previous: Previous | None) -> dict[str, str]:
        given = [*form.options.given(), *form.how.given()]
        if previous:
            forgotten = sorted(form.cleared & as_sent(previous.options, previous.how).keys())
            given += [("previous", previous.name), *(("forget", name) for name in forgotten)]
            if form.accepts_previous:
                given.append((ACCEPT, ""))
        return commands(file.path or file.name, given)
