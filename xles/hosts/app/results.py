"""What the page shows of a job: the list of series, the chosen one's chart, and the notes."""

from itertools import chain

from xles.core.notes import Note
from xles.core.phrases import quoted
from xles.hosts.app.chart import chart_of
from xles.hosts.app.form import Json
from xles.hosts.app.job import Job
from xles.hosts.app.wording import worded
from xles.study.alerts import alerts_for, reach
from xles.study.series import Failure
from xles.study.totals.sentences import made_of


def results_of(job: Job, name: str | None) -> Json:
    """For the series or total with this name, or else the leading one."""
    plan = job.plan
    shown = {"method": plan.method, "horizon": plan.horizon, "count": len(job.inputs.reading.series)}
    return shown | (_final(job, name) if job.is_finished else _early(job, name))


def _early(job: Job, name: str | None) -> Json:
    study = job.first_look(name)
    series = [(one.name, "") for one in job.inputs.reading.series]
    shown = {"isEarly": True, "groups": [("Series", series)], "advice": [*map(worded, job.plan.notes)]}
    if isinstance(study, Failure):
        return shown | _failed(study)
    return shown | {"chosen": study.name, "chart": chart_of(study, job.plan, alerts_for(study, reach(study)))}


def _final(job: Job, name: str | None) -> Json:
    findings = job.findings
    totals = {total.study.name: total for total in findings.totals}
    entries = {entry.study.name: entry for entry in findings.entries}
    failures = {failure.name: failure for failure in findings.failures}
    groups = [
        ("Totals", [(total, "") for total in totals]),
        ("Series", [(series, entry.warnings) for series, entry in entries.items()]),
        ("No forecast", [(failure, "") for failure in failures]),
    ]
    shown = {
        "groups": [group for group in groups if group[1]],
        "verdict": "" if findings.is_single else findings.verdict,
        "sincePrevious": [*map(worded, job.since_previous)],
    }
    if name in failures:
        return shown | _failed(failures[name]) | {"advice": [*map(worded, findings.notes)]}
    if name not in totals and name not in entries:
        name = next(chain(totals, (one.name for one in job.inputs.reading.series if one.name in entries)))
    assert name is not None
    if name in entries:
        study = entries[name].study
        chart = chart_of(study, findings.plan, entries[name].alerts)
    else:
        study = totals[name].study
        summed = made_of(totals[name], findings.plan)
        chart = chart_of(study, findings.plan, summed=summed)
    if findings.is_single:
        alerted = {alert.sentence for alert in entries[name].alerts}
        advice = [note for note in (*findings.plan.notes, *study.notes) if note.text not in alerted]
    else:
        advice = [*findings.notes, study.holiday_advice] if study.holiday_advice else [*findings.notes]
    return shown | {"chosen": name, "chart": chart, "advice": [*map(worded, advice)]}


def _failed(failure: Failure) -> Json:
    text = f"{quoted(failure.name)} has no forecast. {failure.reason.text}"
    return {"chosen": failure.name, "failure": worded(Note(text, failure.reason.remedy))}
