"""A total's bounds against the sums of its parts' bounds."""

import numpy as np
import pytest

import xles
from xles.core.hierarchy.bounds import of_total, within_parts

HORIZON = 12
SUMS = np.vstack([np.ones(HORIZON), np.kron(np.eye(4), np.ones(3))])


def total_with_a_spike(seed, has_rare_part):
    random = np.random.default_rng(seed)
    histories = [random.poisson(mean, 41).astype(float) for mean in (40, 110, 150, 290)]
    histories[-1][-1] *= 5
    if has_rare_part:
        histories.append(np.minimum(random.poisson(0.4, 41), 4.0))
    parts = [xles.auto_forecast(history, HORIZON) for history in histories]
    whole = xles.auto_forecast(np.sum(histories, axis=0), HORIZON)
    point = np.sum([part.forecast for part in parts], axis=0)
    total = within_parts(of_total([whole], parts, point, (0.0, np.inf)), parts)
    return total, [part.distribution() for part in parts]


@pytest.mark.parametrize("has_rare_part", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_the_year_and_its_quarters_lie_within_the_sums_of_the_parts_bounds(seed, has_rare_part):
    total, parts = total_with_a_spike(seed, has_rare_part)
    lower, upper = total.intervals_of_sums(SUMS, 0.95)
    least, most = np.sum([part.intervals_of_sums(SUMS, 0.95) for part in parts], axis=0)
    assert (lower >= least - 1e-6).all()
    largest_rare_sale = 4 if has_rare_part else 0
    assert (upper <= most + largest_rare_sale + 1e-6).all()
    assert (lower < SUMS @ total.point).all()
    assert (upper > SUMS @ total.point).all()


def test_a_total_gathered_into_quarters_keeps_within_its_parts_too():
    total, parts = total_with_a_spike(0, has_rare_part=False)
    year = np.ones(4)
    lower, _ = total.of_sums(SUMS[1:]).interval_of_sum(year, 0.95)
    assert lower >= sum(part.of_sums(SUMS[1:]).interval_of_sum(year, 0.95)[0] for part in parts) - 1e-6
