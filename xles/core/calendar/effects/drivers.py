"""Checks the drivers before they are used. Whatever is left out, filled in or held back gets a sentence."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from xles.core.diagnosis.remarks import periods
from xles.core.engine.optimiser import Mask
from xles.core.errors import NumberError
from xles.core.limits import MAX_MAGNITUDE
from xles.core.model import Array
from xles.core.phrases import quoted

_MOST_DRIVERS = 50
_FEWEST_VALUES = 8
_BEYOND = 0.5  # how far past its range in the history an effect is followed, as a share of that range
_TWINS = 0.999
_TYPO = 20.0  # times the range of all the other values


class Driver(NamedTuple):
    name: str
    values: Array
    """For the history and the horizon, with NaN where it is not known."""
    flag: bool


def periods_after(first: int, marked: Mask) -> str:
    """Name the marked periods, where `first` others come before them all."""
    return periods(np.pad(marked, (first, 0)))


def usable_drivers(
    drivers: Mapping[str, Array], history: Array, h: int, first: int
) -> tuple[list[Driver], list[str]]:
    """The drivers that can be used from period `first` on, and the notes on all of them."""
    if len(drivers) > _MOST_DRIVERS:
        raise NumberError(f"There are {len(drivers)} drivers. Give at most {_MOST_DRIVERS}.")
    seen, n = ~np.isnan(history[first:]), len(history)
    kept: list[Driver] = []
    notes = []
    for name, given in drivers.items():
        values = np.full(n + h, np.nan)
        values[: len(given)] = given[: n + h]
        if (huge := np.abs(values) > MAX_MAGNITUDE).any():
            raise NumberError(f"The driver {quoted(name)} is too large in {periods(huge)}. Correct it.")
        driver, remarks = _checked(name, values[first:], seen, first, len(given) >= n + h)
        if driver and (twin := _twin(driver, kept, seen)):
            driver, remarks = None, [f"moves exactly with {quoted(twin)}, so it was left out"]
        kept += [driver] if driver else []
        notes += [f"The driver {quoted(name)} {remark}." for remark in remarks]
    return kept, notes


def _checked(
    name: str, values: Array, seen: Mask, first: int, whole: bool
) -> tuple[Driver | None, list[str]]:
    n, blank, remarks = len(seen), np.isnan(values), []
    if whole and (values[~blank] == 1).all() and 0 < np.mean(~blank[:n][seen]) < 0.9 and not blank[n:].all():
        values[blank], blank = 0.0, np.zeros_like(blank)
        remarks.append("holds only 1s and blanks, so its blanks were read as 0")
    if blank[n:].all():
        return None, ["has no values for the periods ahead, so it was left out"]
    past = values[:n][seen & ~blank[:n]]
    if len(past) < _FEWEST_VALUES:
        return None, [f"has under {_FEWEST_VALUES} values beside the history, so it was left out"]
    if np.ptp(past) <= 1e-12 * np.abs(past).max():
        return None, ["never changes in the history, so its effect cannot be learnt and it was left out"]
    if (missing := blank[:n] & seen).any():
        remarks.append(f"is blank in {periods_after(first, missing)}, where it was taken at its average")
    if blank[n:].any():
        where = periods_after(first + n, blank[n:])
        remarks.append(f"has no value ahead in {where}, where the forecast takes it at its recent average")

    flag = bool(np.isin(values[~blank], (0, 1)).all())
    low, high = np.sort(past)[[1, -2]]
    if len(np.unique(past)) >= _FEWEST_VALUES:
        typo = np.abs(values[:n] - (low + high) / 2) > _TYPO * (high - low)
        if typo.any():
            values[:n][typo] = np.nan
            past = values[:n][seen & ~np.isnan(values[:n])]
            remarks.append(
                f"is far out of line in {periods_after(first, typo)}, where it was taken at its average"
            )
    low, high = past.min(), past.max()
    least, most = low - _BEYOND * (high - low), high + _BEYOND * (high - low)
    if (far := (values[n:] < least) | (values[n:] > most)).any():
        remarks.append(
            f"lies far outside its history, {low:.6g} to {high:.6g}, in {periods_after(first + n, far)}. "
            f"The forecast follows it no further than {least:.6g} to {most:.6g}"
        )
    return Driver(name, np.clip(values, least, most), flag), remarks


def _twin(driver: Driver, others: list[Driver], seen: Mask) -> str | None:
    for other in others:
        pair = np.array([driver.values, other.values])[:, : len(seen)][:, seen]
        pair = pair[:, ~np.isnan(pair).any(axis=0)]
        if pair.shape[1] >= _FEWEST_VALUES and abs(np.corrcoef(pair)[0, 1]) > _TWINS:
            return other.name
    return None
