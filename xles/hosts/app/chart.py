"""What the page shows of one series: the numbers of its chart, and the report's sentences."""

from collections.abc import Sequence

import numpy as np

from xles.core.model import Array
from xles.core.phrases import counted
from xles.hosts.app.form import Json
from xles.study import effects, sentences
from xles.study.alerts import GRAVE, Alert
from xles.study.headline import amount_numbers, headline_of
from xles.study.plan import Plan
from xles.study.series import Study

MOST_DRAWN = 5_000
"""The periods of history that are sent to the page."""


def chart_of(study: Study, plan: Plan, alerts: Sequence[Alert] = (), summed: str = "") -> Json:
    """`summed` says how a total was made, in place of a method."""
    result = study.result
    periods = study.periods
    end = len(study.values)
    h = study.horizon
    start = max(0, end - MOST_DRAWN)
    calendar = study.series.calendar
    span = " to ".join(dict.fromkeys((periods.label(end), periods.label(end + h - 1))))
    lines = {"actual": study.values[start:], "forecast": result.forecast}
    lines |= {"lower": result.lower, "upper": result.upper}
    if plan.is_live and not summed:
        lines["fitted"] = result.fitted[start:]
    told = [
        ("Trend", sentences.trend(study)),
        ("Season", "" if summed else sentences.season(study, plan)),
        ("Effects", effects.in_full(study)),
        ("Method", summed or sentences.method(study, plan)),
        ("Interval", sentences.interval(study, plan)),
    ]
    return {
        "title": study.title,
        "span": f"{span}, from {counted(end, periods.noun)} of history",
        "noun": periods.noun,
        "interval": sentences.confidence(plan),
        "labels": study.series.periods.labels(start, end + h),
        "dates": [date.isoformat() for date in calendar.dates(start, end + h)] if calendar else None,
        "recent": max(60, 4 * h, 2 * study.season),
        "isCut": start > 0,
        "isPercent": study.numbers.percent,
        "values": {name: _numbers(line) for name, line in lines.items()},
        "texts": {name: _texts(study, line) for name, line in lines.items()},
        "unusual": [int(position) - start for position in study.unusual if position >= start],
        "figures": _figures(study),
        "trust": sentences.trust(study),
        "sentences": [pair for pair in told if pair[1]],
        "alerts": [(alert.sentence, alert.weight >= GRAVE) for alert in alerts if alert.sentence],
        "weights": {} if summed else _weights(study),
    }


def _numbers(line: Array) -> list[float | None]:
    return [float(value) if np.isfinite(value) else None for value in line]


def _texts(study: Study, line: Array) -> list[str]:
    return [study.numbers.text(value) if np.isfinite(value) else "" for value in line.tolist()]


def _figures(study: Study) -> list[tuple[str, str, str]]:
    """The headline figures, each with its label and a remark."""
    result = study.result
    periods = study.periods
    text = study.numbers.text
    figures = [(f"Next {periods.noun}", text(result.forecast[0]), periods.label(len(study.values)))]
    headline = headline_of(study)
    amount = amount_numbers(study).text
    ahead = f"Next {periods.duration(study.horizon)}"
    if study.horizon > 1 and study.series.adds_up:
        is_bounded = np.isfinite(headline.upper - headline.lower)
        between = f", {amount(headline.lower)} to {amount(headline.upper)}" if is_bounded else ""
        figures.append((ahead, amount(headline.amount), f"in total{between}"))
    elif study.horizon > 1:
        figures.append((ahead, amount(headline.amount), f"average per {periods.noun}"))
    if trial := study.trial:
        tested = f"tested on {counted(len(trial.actual), periods.noun)}"
        figures.append(("Average miss", sentences.miss(study, trial.miss), tested))
    return figures


def _weights(study: Study) -> Json:
    """Where the sliders stand until they are moved."""
    if model := study.result.model:
        return {"alpha": model.alpha, "beta": model.beta, "gamma": model.gamma}
    return {"alpha": study.result.details.get("alpha")}
