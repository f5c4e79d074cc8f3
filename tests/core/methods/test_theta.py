import numpy as np
import pytest

from xles.core.engine.batches import stack
from xles.core.methods import theta


def test_with_alpha_one_the_drift_is_the_mean_change(monkeypatch):
    monkeypatch.setattr(theta, "_ALPHAS", np.array([1.0]))
    values = np.array([3.0, 8, 9, 15, 14, 20, 27, 24])
    with np.errstate(all="ignore"):
        _, drift = theta.theta(stack([values], 10), np.ones((1, 8), dtype=bool))
    assert drift[0, 8:] == pytest.approx([27, 30])


def test_both_methods_follow_a_line_through_gaps():
    line = 5 + 2 * np.arange(20.0)
    values = np.where(np.isin(np.arange(20), [6, 7, 12, 16, 17, 18, 19]), np.nan, line)
    with np.errstate(all="ignore"):
        for path in theta.theta(values[None], np.ones((1, 16), dtype=bool)):
            assert path[0, 3:] == pytest.approx(line[3:], abs=1e-6)
