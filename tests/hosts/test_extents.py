"""A call's arguments are the same however much of their blank ends a host has left out."""

from hypothesis import given, settings
from hypothesis import strategies as st

from xles.hosts.extents import WHOLE_ROW, at_true_size

ranges = st.tuples(
    st.lists(st.lists(st.sampled_from([None, 0.0, "a"]), min_size=3, max_size=3), min_size=2, max_size=5),
    st.sampled_from([5, 6, 5000, 10_004, 10_005, 10_006, 10_007, 1_048_576]),
    st.sampled_from([3, 3, WHOLE_ROW]),
)


def cut(rows, height, width, used):
    rows = [[*row, *[None] * (used if width == WHOLE_ROW else 0)] for row in rows]
    return [*rows, *[[None] * len(rows[0])] * used][:height]


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(ranges, min_size=1, max_size=3), st.integers(1, 300))
def test_the_used_part_leaves_no_trace_and_lengths_keep_their_order(given, used):
    sizes = [(height, width) for _, height, width in given]
    tight, loose = (
        [list(map(list, rows)) for rows in at_true_size([cut(*one, spare) for one in given], sizes)]
        for spare in (0, used)
    )
    assert tight == loose
    for rows, (sent, height, _) in zip(tight, given, strict=True):
        assert [[*row, None][:3] for row in rows[: len(sent)]] == sent
        assert len(rows) == height or 10_000 < len(rows) < 10_010
        assert [len(rows) < len(other) for other in tight] == [height < other for other, _ in sizes]


def test_single_values_pass_untouched():
    assert at_true_size([1.0, None, "a"], [(1, 1), None, None]) == [1.0, None, "a"]
