"""Tells amounts, whose total over several periods means something, from prices, rates and balances."""

import numpy as np

from xles.periods.regular import COMBINE_RULES, rule_named
from xles.periods.words import words_of
from xles.reading import Reading, Series
from xles.reading.contents.vocabulary import rule_for

_AMOUNTS = {"amount", "cost", "demand", "orders", "profit", "quantity", "revenue", "sales", "units", "volume"}
_LARGEST_RATE = 20


def adding_up(reading: Reading, combine: str | None) -> set[str]:
    """The names of the series that get a total. `combine` is the user's word on how values go together."""
    if combine:
        adds = rule_named(combine, COMBINE_RULES, "--combine") in ("sum", "count")
        return {series.name for series in reading.series if adds}
    headings = dict(reading.facts).get("Values", "")
    shared = headings if headings.count('"') == 2 else ""  # One column holds the values of every series.
    alone = len(reading.series) == 1
    return {series.name for series in reading.series if _adds_up(series, shared or series.name, alone)}


def _adds_up(series: Series, heading: str, alone: bool) -> bool:
    if series.style.percent or rule_for(heading) != "sum":
        return False
    if not alone or _AMOUNTS.intersection(words_of(heading)):
        return True
    # Under a heading that says nothing, such as DGS10, small fractions are most often a rate.
    return not (series.style.decimals and np.nanmedian(np.abs(series.values)) < _LARGEST_RATE)
