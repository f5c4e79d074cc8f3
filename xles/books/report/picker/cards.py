"""What the picker shows of one series or total, as the cells of one row."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from xles.books.report import summary
from xles.books.report.figures import NO_CHANGE, Figures, change_format
from xles.books.report.forecast_charts import span_of
from xles.core.model import Array
from xles.core.phrases import counted
from xles.study import sentences, story
from xles.study.findings import Findings
from xles.study.headline import amount_label, amount_numbers, earlier_values
from xles.study.period_names import Value
from xles.study.series import Study
from xles.study.story import Story

_MOST_PERIODS = 400
"""Of the history and of the forecast. Their numbers must fit into the text of one cell."""


class Extent(NamedTuple):
    """The periods that are drawn, and how many of those ahead are in the table."""

    behind: int
    ahead: int
    tabled: int


class Card(NamedTuple):
    name: str
    study: Study
    shown: Figures
    told: Story

    def fields(self, is_live: bool) -> dict[str, Value]:
        """Its figures as they were made, or else as the formulas that follow its Working sheet."""
        study = self.study
        headline = self.shown.headline
        trial = study.trial
        figures: list[Value] = [headline.amount, headline.lower, headline.upper, headline.change]
        if is_live:
            figures = [self.shown.amount, *self.shown.bounds, self.shown.change]
        return {
            **dict(zip(("amount", "lower", "upper", "change"), figures, strict=True)),
            "before": headline.before,
            "span": summary.span(study),
            "label": amount_label(study),
            "sum": summary.sum_label(study),
            "earlier": headline.comparison.heading,
            "compared": summary.compared(headline),
            "miss": sentences.miss(study, trial.miss) if trial else NO_CHANGE,
            "tested": f"in a test on {counted(len(trial.actual), study.periods.noun)}" if trial else None,
            **self.told._asdict(),
        }

    def formats(self) -> dict[str, str]:
        return {
            "period format": self.study.numbers.cell,
            "amount format": amount_numbers(self.study).cell,
            "change format": change_format(self.study, self.shown.headline),
        }

    def numbers(self, extent: Extent) -> Array:
        """The history, the earlier periods of the table, the forecast and its two bounds, end to end."""
        study = self.study
        past = study.values[-extent.behind :]
        earlier = earlier_values(study, self.shown.headline.comparison.lag)[: extent.tabled]
        ahead = (
            path[: extent.ahead] for path in (study.result.forecast, study.result.lower, study.result.upper)
        )
        return np.concatenate([np.full(extent.behind - len(past), np.nan), past, earlier, *ahead])

    def live_numbers(self, extent: Extent) -> list[Value]:
        """The same, with formulas for all that lies ahead."""
        numbers: list[Value] = self.numbers(extent)[: extent.behind + extent.tabled].tolist()
        for path in self.shown.forecast, self.shown.lower, self.shown.upper:
            numbers += path[: extent.ahead]
        return numbers

    def labels(self, extent: Extent) -> list[str]:
        end = len(self.study.values)
        start = max(end - extent.behind, 0)
        labels = self.study.series.periods.labels(start, end + extent.ahead)
        return [""] * (extent.behind - (end - start)) + labels


def extent_of(studies: Sequence[Study]) -> Extent:
    longest = max(studies, key=lambda study: len(study.values))
    behind, ahead = span_of(longest)
    ahead = min(ahead, _MOST_PERIODS)
    return Extent(
        min(behind, len(longest.values), _MOST_PERIODS), ahead, min(ahead, summary.rows_in_table(longest))
    )


def cards_of(findings: Findings, shown: Mapping[str, Figures], summed: Sequence[Figures]) -> Iterator[Card]:
    """The totals, and then the series in the order of the file."""
    plan = findings.plan
    taken = set(shown)
    for total, figures in zip(findings.totals, summed, strict=True):
        name = total.study.name
        while name in taken:
            name += " (sum)"
        taken.add(name)
        yield Card(name, total.study, figures, story.of_total(total, plan))
    alerts = {entry.study.name: entry.alerts for entry in findings.entries}
    for study in findings.studies:
        yield Card(study.name, study, shown[study.name], story.of_series(study, plan, alerts[study.name]))
