"""What a page says of one series or total, under its labels."""

from collections.abc import Sequence
from typing import NamedTuple

from xles.study import effects, sentences
from xles.study.alerts import GRAVE, Alert
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals import Total
from xles.study.totals import sentences as on_totals


class Story(NamedTuple):
    """Any part may be empty."""

    warnings: str
    trend: str
    season: str
    effects: str
    reliability: str
    method: str
    remarks: str


LABELS = "Check first", "Trend", "Season", "Effects", "Reliability", "Method", "Take note"


def of_series(study: Study, plan: Plan, alerts: Sequence[Alert]) -> Story:
    told = [alert for alert in alerts if alert.sentence]
    remarks = [alert.sentence for alert in told if alert.weight < GRAVE]
    if study.holiday_advice:
        remarks.append(study.holiday_advice.text)
    return Story(
        warnings=" ".join(alert.sentence for alert in told if alert.weight >= GRAVE),
        trend=sentences.trend(study),
        season="" if study.calculation and not study.cycles else sentences.season(study, plan),
        effects=effects.in_brief(study),
        reliability=sentences.trust(study),
        method=sentences.method(study, plan),
        remarks=" ".join(remarks),
    )


def of_total(total: Total, plan: Plan) -> Story:
    study = total.study
    has_season = study.modelled.shows_season and study.cycles
    return Story(
        warnings="",
        trend=sentences.trend(study),
        season=sentences.extremes(study, study.cycles[0]) if has_season else "",
        effects="",
        reliability=on_totals.trust(total),
        method=on_totals.made_of(total, plan),
        remarks=study.holiday_advice.text if study.holiday_advice else "",
    )
