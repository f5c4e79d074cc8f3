"""Whether the series may be added: as the user says, or with a question where nothing proves it."""

from dataclasses import replace

import numpy as np

from xles.core.phrases import names, quoted
from xles.reading.contents.senses import is_amount, is_income, is_result, is_takings
from xles.reading.contents.vocabulary import is_detail, is_dimension
from xles.reading.measures.profiles import correlation
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import Series
from xles.reading.series.arranging import PART
from xles.reading.series.side_by_side import SHEET, TABLE
from xles.reading.totals import families

_MANY = 25  # series; a longer list of like lines is one of products or the like
_NEARLY = 0.1


def as_asked(series: list[Series], adds: bool | None) -> list[Series]:
    if adds is False:
        return [replace(one, keys=(), measure=one.name) for one in series]
    return series


def question_on_the_sum(series: list[Series], are_records: bool) -> Question | None:
    """About the first total. The amounts of records were shown to be one when the rows were sifted."""
    members = next(iter(families(series).values()), [])
    parts = [series[at] for at in members]
    if are_records or not parts or not any(np.nansum(np.abs(one.values)) for one in parts if not one.is_tied):
        return None
    taken = Answer.of("Add them all up", add=True)
    apart = Answer.of("Keep them apart", add=False)
    if whole := _near_total(parts):
        reason = f"{quoted(whole.name)} is about as large as all the other series, and is added to them."
        others = [
            Answer.of("Forecast it alone", only=[whole.name]),
            Answer.of("Add the others", skip=[whole.name]),
        ]
        return Question(Topic.SUM, reason, "Is it their total?", taken, [*others, apart])
    if telling := _telling_labels(parts):
        reason = f"{names(telling)} is added to lines of another kind, as if all were one amount."
        others = [Answer.of(f"Only {quoted(label)}", only=[label]) for label in telling[:2]]
        return Question(Topic.SUM, reason, "Are they parts of one whole?", taken, [*others, apart])
    headings = {heading for one in parts for heading, _ in one.keys} - {PART, TABLE, SHEET}
    is_split = all(len({dict(one.keys).get(heading) for one in parts}) < 2 for heading in (TABLE, SHEET))
    are_things = any(is_dimension(heading) or is_detail(heading) for heading in headings)
    is_measured = is_amount(parts[0].measure) and (headings or len(parts) > 2)
    if is_split and (are_things or is_measured or len(parts) > _MANY):
        return None
    lines = names([one.name for one in parts])
    reason = f"{lines} are added up, though no total in the file shows that they may be."
    return Question(Topic.SUM, reason, "Are they parts of one whole?", taken, [apart])


def _telling_labels(parts: list[Series]) -> list[str]:
    """Those that name income beside costs; or else the largest, if others have the opposite sign."""
    labels = list(dict.fromkeys(label for one in parts[:500] for _, label in one.keys))
    income = [label for label in labels if is_takings(label) or is_income(label)]
    if (
        income
        and len(labels) <= 4 * _MANY
        and any(is_amount(label) or is_result(label) for label in labels if label not in income)
    ):
        return income
    sums = np.array([np.nansum(one.values) for one in parts])
    less, more = sorted((-sums.clip(max=0).sum(), sums.clip(min=0).sum()))
    return [parts[int(np.argmax(sums))].name] if less > 0.2 * more else []


def _near_total(parts: list[Series]) -> Series | None:
    length = min(min(len(one.values) for one in parts), 24)
    values = np.nan_to_num(np.array([one.values[-length:] for one in parts]))
    largest = int(np.argmax(values.sum(axis=1)))
    rest = values.sum(axis=0) - values[largest]
    is_near = np.abs(rest - values[largest]) <= _NEARLY * np.abs(values[largest])
    follows = correlation(np.diff(rest), np.diff(values[largest])) > 0.7
    return parts[largest] if len(parts) > 3 and follows and is_near.mean() > 0.8 else None
