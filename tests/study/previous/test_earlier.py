"""The options of an earlier report beside those given now."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xles.core.errors import XlesError
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.study.plan import METHODS, check
from xles.study.previous.earlier import Previous
from xles.study.previous.record import Record


def previous(options=None, **how):
    stored = Record("2024-01-01", "month", options or Options(), ReadOptions(**how), {})
    return Previous("r.xlsx", Record.from_json("".join(stored.json_pieces()).encode()), {}, [], [])


@pytest.mark.parametrize(
    ("before", "now", "expected"),
    [
        (Options("holt", 6, alpha=0.2), Options(horizon=3), Options("holt", 3, alpha=0.2)),
        (Options("holt", alpha=0.2, beta=0.1), Options("ses"), Options("ses", alpha=0.2)),
        (Options(alpha=0.2, horizon=6), Options("auto"), Options("auto", 6)),
        (Options("ses", alpha=0.2), Options(damping=0.5), Options("ses", damping=0.5)),
        (Options("ses", alpha=0.2), Options(window=4), Options(window=4)),
        (Options(min=0, max=5), Options(min=10), Options(min=["10"])),
        (
            Options(holidays="a.csv", holiday_list={"Fair": [3]}),
            Options(holidays="US"),
            Options(holidays="US"),
        ),
    ],
)
def test_a_new_option_wins_over_those_it_conflicts_with(before, now, expected):
    assert previous(before).options_with(now) == expected


def is_valid(options):
    try:
        check(options)
    except XlesError:
        return False
    return True


WEIGHT = st.sampled_from([None, None, None, 0.0, 0.3])
OPTIONS = st.builds(
    Options,
    method=st.sampled_from([None, None, *METHODS]),
    season=st.sampled_from([None, 1, 4]),
    alpha=WEIGHT,
    damping=WEIGHT,
    gamma=WEIGHT,
    window=st.sampled_from([None, None, None, 2]),
).filter(is_valid)


@given(OPTIONS, OPTIONS)
def test_merged_options_are_valid_and_hold_all_that_was_given(before, now):
    merged = previous(before).options_with(now)
    assert is_valid(merged)
    assert set(now.flags()) <= set(merged.flags()) <= {*now.flags(), *before.flags()}
    assert previous(before).options_with(Options()) == before


ROWS = [["Month", "Units", "Cost"], *([f"2024-0{month}", month, 9] for month in range(1, 7))]


@pytest.mark.parametrize(
    ("before", "now", "used", "warned"),
    [
        ({"value": ["Cost"]}, {}, ["--value Cost"], False),
        ({"value": ["Cost"], "gaps": "zero"}, {"value": ["Units"]}, ["--value Units", "--gaps zero"], False),
        ({"value": ["Gone", "Cost", "Lost"], "by": ["Shop"]}, {}, ["--value Cost"], True),
        ({"value": ["Units", "Cost"]}, {"driver": ["cost"]}, ["--value Units", "--driver cost"], False),
        ({"date": ["Day"], "gaps": "zero"}, {}, ["--gaps zero"], True),
        ({"date": ["Day"], "value": ["Cost", "Gone", "Units"]}, {}, ["--value Cost", "--value Units"], True),
    ],
)
def test_reading_options_are_kept_as_far_as_the_new_data_allow(before, now, used, warned):
    reading, how = previous(**before).read(lambda how: read_grid(ROWS, how), ReadOptions(**now))
    assert how.flags() == used
    assert any("earlier report" in note.text for note in reading.notes[:1]) == warned


@pytest.mark.parametrize("before", [{"gaps": "zero"}, {"date": ["Day"]}])
def test_an_option_given_now_is_never_dropped(before):
    with pytest.raises(XlesError, match="Gone"):
        previous(**before).read(lambda how: read_grid(ROWS, how), ReadOptions(value=["Gone"]))
