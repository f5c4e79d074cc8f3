"""Invented files of many series with keys."""

import numpy as np

from tests.support.reports import JANUARY_2020, reading_of, sales
from xles.options import Options
from xles.reading import Series
from xles.study.findings import study_reading


def keyed(values, start=0, periods=JANUARY_2020, traits=(), **keys):
    """An amount that is named after its keys, and starts so many periods in."""
    traits = {"name": " / ".join(keys.values()), "measure": "Units", "adds_up": True} | dict(traits)
    values = np.array(values, dtype=float)
    return Series(values=values, periods=periods.from_position(start), keys=tuple(keys.items()), **traits)


def regions(count=48):
    """Two regions by three products."""
    pairs = [(region, product) for region in ("North", "South") for product in ("Coffee", "Tea", "Cocoa")]
    return [
        keyed(np.round(sales(count, seed) * (seed + 1)), Region=region, Product=product)
        for seed, (region, product) in enumerate(pairs)
    ]


def findings_of(series, **options):
    return study_reading(reading_of(*series), Options(**options), 1, lambda count: None)
