import numpy as np
import pytest

from xles.core.hierarchy.reconciliation import Membership, reconcile


def moved(parts, totals, groups, give=None, least=-np.inf, most=np.inf):
    parts = np.array(parts, float).reshape(len(parts), -1)
    give = np.ones(parts.shape) if give is None else np.array(give, float).reshape(parts.shape)
    wanted = np.array(totals, float).reshape(len(totals), -1)
    return reconcile(parts, wanted, Membership(groups, len(parts)), give, least, most).squeeze()


def test_two_parts_and_their_total_share_the_difference_equally():
    assert moved([10, 20], [36], [[0, 1]]) == pytest.approx([12, 22])


@pytest.mark.parametrize("seed", range(10))
def test_crossed_totals_agree_with_dense_least_squares(seed):
    random = np.random.default_rng(seed)
    count = random.integers(4, 40)
    groups = [range(count)]
    for labels in random.integers(0, 4, (3, count)):
        groups += [np.flatnonzero(labels == label) for label in set(labels)]
    summing = np.array([np.isin(np.arange(count), group) for group in groups]) * 1.0
    parts, give = random.normal(100, 20, (count, 3)), random.lognormal(0, 2 * (seed % 2), count)
    totals = summing @ parts * random.normal(1, 0.1, (len(groups), 3))
    roots = np.concatenate([give, summing @ give / summing.sum(axis=1)])[:, None] ** -0.5
    expected = np.linalg.lstsq(
        roots * np.vstack([np.eye(count), summing]), roots * np.vstack([parts, totals])
    )
    assert moved(parts, totals, groups, np.tile(give[:, None], 3)) == pytest.approx(expected[0], abs=1e-4)


def test_a_part_stops_at_its_limit_and_the_others_take_up_the_rest():
    # With the first held at 0, the second and the total share the 20 that lie between them.
    assert moved([1, 50], [30], [[0, 1]], least=0) == pytest.approx([0, 40])
    assert moved([99, 50], [170], [[0, 1]], most=100) == pytest.approx([100, 60])


def test_a_part_with_no_give_stays_and_so_does_a_total_of_such_parts():
    assert moved([0, 5, 50], [9, 65], [[0, 1], [0, 1, 2]], give=[0, 0, 1]) == pytest.approx([0, 5, 55])


@pytest.mark.parametrize("scale", [1e-150, 1e150])
def test_the_unit_does_not_matter(scale):
    found = moved([10 * scale, 20 * scale], [36 * scale], [[0, 1]], give=[scale, scale])
    assert found / scale == pytest.approx([12, 22])
