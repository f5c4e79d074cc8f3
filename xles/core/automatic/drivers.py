"""Checks the drivers before they are used. Whatever is left out, filled in or far out is a finding."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xles.core.engine.optimiser import Mask
from xles.core.errors import NumberError
from xles.core.findings import Finding, Kind, about
from xles.core.limits import MAX_MAGNITUDE
from xles.core.model import Array
from xles.core.phrases import quoted
from xles.core.wording import named_periods

_MOST_DRIVERS = 50
FEWEST_VALUES = 8
_BEYOND = 0.5  # how far past its range in the history it may go without a warning, as a share of that range
_DUPLICATE = 0.999  # the correlation beyond which two drivers are one
_MOSTLY_FILLED = 0.9  # Beyond this share of 1s, the blanks among them are gaps rather than 0.

# For typos; a judgement, checked on simulations.
_FAR = 2.0  # times the range of the other values, beyond that range
_GROSS = 20.0
_ENOUGH_VALUES = 20  # to show the range of the driver and of the series
_MANY_VALUES = 100


class Driver(NamedTuple):
    name: str
    values: Array
    """For the history and the horizon, with NaN where it is not known."""
    flag: bool


def usable_drivers(
    drivers: Mapping[str, Array], history: Array, periods: int
) -> tuple[list[Driver], list[Finding]]:
    """The drivers that can be used over so many `periods` of history and horizon, and the findings on all."""
    if len(drivers) > _MOST_DRIVERS:
        raise NumberError(f"There are {len(drivers)} drivers. Give at most {_MOST_DRIVERS}.")
    seen = ~np.isnan(history)
    kept: list[Driver] = []
    findings = []
    for name, given in drivers.items():
        values = np.full(periods, np.nan)
        values[: len(given)] = given[:periods]
        if huge := np.flatnonzero(np.abs(values) > MAX_MAGNITUDE).tolist():
            raise NumberError(f"The driver {quoted(name)} is too large in {named_periods(huge)}. Correct it.")
        driver, driver_findings = _checked(name, values, history, len(given) >= periods)
        if driver and (original := _duplicate(driver, kept, seen)):
            findings.append(Finding(Kind.DRIVER_DUPLICATE, subjects=(name, original)))
            continue
        if driver:
            kept.append(driver)
        findings += driver_findings
    return kept, findings


def _checked(
    name: str, values: Array, history: Array, spans_horizon: bool
) -> tuple[Driver | None, list[Finding]]:
    seen = ~np.isnan(history)
    n = len(seen)
    blank = np.isnan(values)
    subject = (name,)
    findings = []
    only_ones = (values[~blank] == 1).all() and 0 < np.mean(~blank[:n][seen]) < _MOSTLY_FILLED
    if spans_horizon and only_ones and not blank[n:].all():
        values[blank] = 0.0
        blank = np.zeros_like(blank)
        findings.append(Finding(Kind.DRIVER_BLANKS_AS_0, subjects=subject))
    if blank[n:].all():
        return None, [Finding(Kind.DRIVER_NOT_AHEAD, subjects=subject)]
    past = values[:n][seen & ~blank[:n]]
    if len(past) < FEWEST_VALUES:
        return None, [Finding(Kind.DRIVER_TOO_SHORT, (), subject, (FEWEST_VALUES,))]
    if np.ptp(past) <= 1e-12 * np.abs(past).max():
        return None, [Finding(Kind.DRIVER_CONSTANT, subjects=subject)]
    findings += about(Kind.DRIVER_BLANK, blank[:n] & seen, 0, subject)
    findings += about(Kind.DRIVER_BLANK_AHEAD, blank[n:], n, subject)

    flag = bool(np.isin(values[~blank], (0, 1)).all())
    if (typo := _typos(values[:n], past, history)).any():
        values[:n][typo] = np.nan
        past = values[:n][seen & ~np.isnan(values[:n])]
        findings += about(Kind.DRIVER_OUTLIER, typo, 0, subject)
    low = past.min()
    high = past.max()
    least = low - _BEYOND * (high - low)
    most = high + _BEYOND * (high - low)
    for finding in about(Kind.DRIVER_OUT_OF_RANGE, (values[n:] < least) | (values[n:] > most), n, subject):
        findings.append(replace(finding, figures=(low, high)))
    return Driver(name, values, flag), findings


def _typos(values: Array, past: Array, history: Array) -> Mask:
    """The one or two values that lie far from the rest, where the series did nothing out of the ordinary;
    and those so far that it hardly matters what it did."""
    set_aside = 2 if len(past) >= _MANY_VALUES else 1
    low, high = np.sort(past)[[set_aside, -1 - set_aside]]
    if low == high:
        return np.zeros(len(values), dtype=bool)
    ranges_beyond = np.fmax(low - values, values - high) / (high - low)
    is_far = (ranges_beyond > _FAR) & (len(past) >= _ENOUGH_VALUES)
    others = history[~is_far]
    is_ordinary = (history >= np.nanmin(others)) & (history <= np.nanmax(others))
    is_gross = (ranges_beyond > _GROSS) & (len(np.unique(past)) >= FEWEST_VALUES)
    return np.asarray((is_far & is_ordinary) | is_gross)


def _duplicate(driver: Driver, others: list[Driver], seen: Mask) -> str | None:
    for other in others:
        pair = np.array([driver.values, other.values])[:, : len(seen)][:, seen]
        pair = pair[:, ~np.isnan(pair).any(axis=0)]
        if pair.shape[1] >= FEWEST_VALUES and abs(np.corrcoef(pair)[0, 1]) > _DUPLICATE:
            return other.name
    return None
