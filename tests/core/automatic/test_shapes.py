"""Invented business histories, each with the range in which a sensible forecast lies (model-labelled)."""

import json

import numpy as np
import pytest

from tests.support.needs import ROOT
from tests.support.series import column
from xles import udfs

FILES = (ROOT / "tests/cases" / name for name in ("shapes.json", "dated-shapes.json"))
CASES = [case for file in FILES for case in json.loads(file.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_forecast_is_sensible(case):
    values, *rest = case["args"]
    known = {name: case[name] for name in ("dates", "drivers", "holidays") if name in case}
    known = {name: column(own) if np.ndim(own) == 1 else own for name, own in known.items()}
    forecast, lower, upper = np.transpose(getattr(udfs, case["function"])(column(values), *rest, **known))
    for expected in case["expect"]:
        steps = slice(expected["periods"][0] - 1, expected["periods"][1])
        figures = {
            "forecast": forecast[steps],
            "lower": lower[steps],
            "upper": upper[steps],
            "sum of forecast": forecast[steps].sum(),
        }[expected["of"]]
        least, most = expected["between"]
        assert least <= figures.min() <= figures.max() <= most, expected
