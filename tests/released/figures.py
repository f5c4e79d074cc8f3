"""The recorded figures in data/, and what it means for today's results to keep them."""

import datetime
import json
import math
from pathlib import Path

import numpy as np
import pytest

DATA = Path(__file__).parent / "data"
EXACT = 1e-8
"""For arithmetic on typed weights. The figures are stored to ten digits."""
FITTED = 1e-3
"""Where an optimiser stops depends a little on the machine."""


def plain(value):
    """As JSON holds it, with None for NaN."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: plain(one) for key, one in value.items()}
    if isinstance(value, list | tuple):
        return [plain(one) for one in value]
    if isinstance(value, float):
        return None if math.isnan(value) else float(f"{value:.10g}")
    return value.isoformat() if isinstance(value, datetime.date) else value


def recorded(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


def assert_kept(now, then, tolerance=EXACT, where="result"):
    """A mapping may gain keys. A list keeps its length, and a number its value."""
    if isinstance(then, dict):
        for key, one in then.items():
            assert key in now, f"{where} has lost {key!r}"
            assert_kept(now[key], one, tolerance, f"{where}[{key!r}]")
    elif isinstance(then, list):
        assert isinstance(now, list), where
        assert len(now) == len(then), where
        for place, one in enumerate(then):
            assert_kept(now[place], one, tolerance, f"{where}[{place}]")
    elif type(then) in (int, float):
        assert now == pytest.approx(then, rel=tolerance, abs=tolerance), where
    else:
        assert now == then, where


def cases(name):
    figures = recorded(name)
    return pytest.mark.parametrize(("case", "then"), figures.items(), ids=list(figures))


def tolerance(case):
    return FITTED if case.endswith("fitted") else EXACT
