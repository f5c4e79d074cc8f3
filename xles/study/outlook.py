"""Each series' outlook: where its weeks, quarters and years will end up."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xles.core.findings import Kind
from xles.core.notes import Note, Weight
from xles.core.outlook import Outlook, outlook
from xles.periods.windows import Window
from xles.reading import Series
from xles.study.outlook_windows import ahead_of, windows_for
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals.histories import filled

DRIVERS_END = Note(
    "The outlook runs on beyond the drivers, and takes them at their usual values there.",
    "To use your own, add rows with their values up to the end of the running period.",
    Weight.GUESS,
)


class OutlookRow(NamedTuple):
    window: Window
    figures: Outlook
    gaps: int
    """The past periods of the window that have no value, and are estimated in its actual."""
    before_start: int
    """Those that came before the series began, and count for nothing."""


def outlook_of(study: Study, plan: Plan) -> list[OutlookRow]:
    """Step by step, and in order of time. Windows that were over before the series began are left out."""
    result = study.extended or study.result
    windows = windows_for(ahead_of(study.series), plan.outlook_steps, plan.year_starts, len(result.forecast))
    if not windows:
        return []
    history = filled(study)
    rows = []
    with np.errstate(all="ignore"):
        distribution = result.distribution()
        for window in windows:
            stretch = window.stretch
            if stretch.stop <= -len(history):
                continue
            figures = outlook(
                history, distribution, stretch, window.year_before, plan.confidence, study.series.adds_up
            )
            before_start = max(-len(history) - stretch.first, 0)
            gaps = int(np.isnan(stretch.past(study.values)[0]).sum()) - before_start
            rows.append(OutlookRow(window, figures, gaps, before_start))
    return rows


def with_drivers_to_reach(series: Series, plan: Plan) -> Series:
    """Drivers that cover the horizon go on as blanks, so that forecasting further changes nothing in it."""
    if not series.drivers or plan.reach == plan.horizon:
        return series
    end = len(series.values) - series.unfinished
    drivers = dict(series.drivers)
    for name, values in drivers.items():
        if end + plan.horizon <= len(values) < end + plan.reach:
            drivers[name] = np.append(values, np.full(end + plan.reach - len(values), np.nan))
    return replace(series, drivers=drivers)


def outruns_drivers(study: Study) -> bool:
    """Whether its drivers are known over the horizon, but not as far as the outlook goes."""
    if study.extended is None:
        return False
    end = len(study.values) + study.horizon
    blanks = (one for one in study.extended.findings if one.kind is Kind.DRIVER_BLANK_AHEAD)
    return any(finding.periods[0] >= end for finding in blanks)
