"""Whether the series may be added: as the user says, or with a question where nothing proves it."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from xles.core.phrases import names, quoted
from xles.periods.regular import Floats
from xles.reading.contents.figures import correlation, offset_share
from xles.reading.contents.senses import is_amount, is_income, is_result, is_takings
from xles.reading.contents.vocabulary import is_detail, is_dimension
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import Series
from xles.reading.series.arranging import PART
from xles.reading.series.side_by_side import SHEET, TABLE
from xles.reading.totals import families

_MANY = 25  # series; a longer list of like lines is one of products or the like
_NEARLY = 0.1
_MOST_COMPARED = 500  # series


def as_asked(series: list[Series], adds: bool | None) -> list[Series]:
    if adds is False:
        return [replace(one, keys=(), measure=one.name) for one in series]
    return series


def in_their_currency(series: list[Series]) -> list[Series]:
    """Accountants put the sign on the first line and the total alone. The parts of a proved sum share it."""
    signs = defaultdict(set)
    for one in series:
        if one.is_tied and one.keys and one.style.currency:
            signs[one.measure, one.unit].add(one.style.currency)

    def signed(one: Series) -> Series:
        shared = signs[one.measure, one.unit]
        if one.style.currency or len(shared) != 1 or not (one.is_tied and one.keys):
            return one
        return replace(one, style=replace(one.style, currency=min(shared)))

    return list(map(signed, series)) if signs else series


def question_on_the_sum(series: list[Series], are_records: bool) -> Question | None:
    """About the first total. The amounts of records were shown to be one when the rows were sifted."""
    members = next(iter(families(series).values()), [])
    parts = [series[at] for at in members]
    are_sifted = are_records and not any(heading == PART for one in parts[:1] for heading, _ in one.keys)
    if are_sifted or not parts or not any(np.nansum(np.abs(one.values)) for one in parts if not one.is_tied):
        return None
    taken = Answer.of("Add them all up", add=True)
    apart = Answer.of("Keep them apart", add=False)
    labelled = _few_labels(parts)
    versions = [Answer.of(f"Only {quoted(label)}", only=[label]) for label in labelled]
    if labelled and _are_versions(labelled):
        reason = (
            f"{names(list(labelled))} are so alike that they may be versions of one figure, and are added."
        )
        return Question(Topic.SUM, reason, "Are they parts of one whole?", taken, versions)
    if contained := _set_off(parts):
        reason = f"{names(contained)} may be contained in the line above, and yet are added."
        others = [Answer.of("Add the other lines", skip=contained), apart]
        return Question(Topic.SUM, reason, "Are they parts of one whole?", taken, others)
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
    wholes = _as_large_as_the_rest(parts)
    if is_split and not _is_last_year(parts, wholes) and (are_things or is_measured or len(parts) > _MANY):
        return None
    lines = names([one.name for one in parts])
    large = [one.name for one in wholes]
    others = [Answer.of(f"Add all but {names(large)}", skip=large)] if large else []
    level = Answer.of("They are levels, such as stocks or shares, and never added", combine="last")
    levels = [level] if all(map(_is_steady, parts[:_MANY])) else []
    reason = f"{lines} are added up, though no total in the file shows that they may be."
    return Question(
        Topic.SUM, reason, "Are they parts of one whole?", taken, [*versions, *others, apart, *levels]
    )


def _recent(parts: list[Series]) -> Floats:
    """A row for each, of the last periods that all have."""
    length = min(min(len(one.values) for one in parts), 24)
    return np.nan_to_num(np.array([one.values[-length:] for one in parts]))


def _few_labels(parts: list[Series]) -> dict[str, list[Series]]:
    """The series of each label, under the last of several keys that has just two or three."""
    if len(parts) > _MOST_COMPARED or len({len(one.keys) for one in parts}) > 1 or len(parts[0].keys) < 2:
        return {}
    for place, (heading, _) in reversed(list(enumerate(parts[0].keys))):
        labelled = defaultdict(list)
        for one in sorted(parts, key=lambda one: one.keys[:place] + one.keys[place + 1 :]):
            labelled[one.keys[place][1]].append(one)
        is_crossed = len({len(members) for members in labelled.values()}) == 1
        is_open = not (is_dimension(heading) or is_detail(heading))
        if is_open and is_crossed and 1 < len(labelled) <= min(3, len(parts) / 2):
            return labelled
    return {}


def _are_versions(labelled: dict[str, list[Series]]) -> bool:
    """Each line is of much the same size under every label, as under Actual and Plan."""
    sizes = np.array([[np.nanmean(one.values) for one in members] for members in labelled.values()])
    return bool((np.ptp(sizes, axis=0) <= _NEARLY * sizes.max(axis=0)).all())


def _set_off(parts: list[Series]) -> list[str]:
    """Lines that begin with a small letter or a dash among capitals, and never exceed the line above."""
    if len(parts) > _MOST_COMPARED:
        return []
    values = _recent(parts)
    contained = []
    parent = None
    for place, one in enumerate(parts):
        if one.name[:1].isupper():
            parent = place
        elif one.name[:1].islower() or one.name[:1] in "-–•":
            if parent is None or (values[place] > values[parent]).any() or not _has_its_word(one, parts):
                return []
            contained.append(one.name)
    return contained


def _has_its_word(one: Series, parts: list[Series]) -> bool:
    """Another line begins alike, which one product called iPad or eBay does not."""
    return sum(other.name.split()[:1] == one.name.split()[:1] for other in parts) > 1


def _as_large_as_the_rest(parts: list[Series]) -> list[Series]:
    """The few largest, if each is about the sum of all others, as a target and last year's total are."""
    sizes = _recent(parts).sum(axis=1)
    order = np.argsort(-sizes)
    for count in range(1, min(len(parts) - 1, 4)) if len(parts) > 3 else ():
        rest = sizes[order[count:]].sum()
        if (np.abs(sizes[order[:count]] - rest) < 2 * _NEARLY * rest).all():
            return [parts[place] for place in sorted(order[:count])]
    return []


def _is_last_year(parts: list[Series], wholes: list[Series]) -> bool:
    """Whether one of them is the sum of the rest, a season before."""
    season = parts[0].season or 1
    rest = [one for one in parts if one not in wholes]
    values = _recent(wholes + rest)
    before = values[len(wholes) :, :-season].sum(axis=0)
    return len(before) > 3 and any(np.allclose(line[season:], before) for line in values[: len(wholes)])


def _is_steady(series: Series) -> bool:
    """It moves little, as a headcount or a population does."""
    values = series.values[-24:]
    return len(values) > 5 and bool(np.nanmedian(np.abs(np.diff(values))) < _NEARLY * abs(np.nanmean(values)))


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
    return [parts[int(np.argmax(sums))].name] if offset_share(sums) > 0.2 else []


def _near_total(parts: list[Series]) -> Series | None:
    values = _recent(parts)
    largest = int(np.argmax(values.sum(axis=1)))
    rest = values.sum(axis=0) - values[largest]
    is_near = np.abs(rest - values[largest]) <= _NEARLY * np.abs(values[largest])
    follows = correlation(np.diff(rest), np.diff(values[largest])) > 0.7
    return parts[largest] if len(parts) > 3 and follows and is_near.mean() > 0.8 else None
