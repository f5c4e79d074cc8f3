"""What a column's numbers look like, alone or beside another's. Looks are never proof."""

import re
from collections.abc import Callable

import numpy as np

from xles.core.phrases import quoted
from xles.reading.contents.figures import ENOUGH, correlation, offset_share
from xles.reading.contents.senses import Sense, is_plural
from xles.reading.measures.profiles import Profile

_SMALL = 1000  # temperatures, prices and indices are mostly below this


def may_count_pieces(column: Profile) -> bool:
    """Small whole numbers from 1 up, under a heading that says nothing else."""
    is_open = column.sense == Sense.UNKNOWN and not column.decimals and column.variety > 1
    return is_open and column.known.min() == 1 and column.size < 20


def counts_things(column: Profile) -> bool:
    """Whole numbers under a plural, such as Patients. Drivers, such as Temperature, are mostly singular."""
    return is_plural(column.heading) and not column.decimals and not column.has_both_signs


def unlikeness_to_an_amount(column: Profile) -> int:
    """How unlike an amount it is: 3 as classes are, 2 as codes are, 1 as prices are, and otherwise 0."""
    if column.is_amount or len(column.known) < ENOUGH:
        return 0
    if column.is_a_class:
        return 3
    if not column.decimals and column.known.min() >= 10_000 and column.persistence < 0.3:
        return 2
    return int(column.sense == Sense.LEVEL or bool(column.decimals and column.size < _SMALL / 10))


def are_alike(columns: list[Profile]) -> bool:
    """Whether the columns could be one measure for several places or products."""
    sizes = [column.size for column in columns if column.size] or [0]
    if len({column.sense == Sense.LEVEL for column in columns}) > 1:
        return False
    if len({bool(column.decimals) for column in columns}) > 1:
        return max(sizes) <= 3 * min(sizes)
    return len(columns) > 12 or any(map(is_intermittent, columns)) or max(sizes) <= 50 * min(sizes)


def move_together(one: Profile, other: Profile) -> bool:
    """Whether their first differences are correlated, as those of orders and takings are."""
    return correlation(np.diff(one.run), np.diff(other.run)) > 0.6


def contradicts_its_heading(column: Profile) -> bool:
    """Under "Tax 5%" the rate is known, so the cells should be amounts."""
    return column.style.percent and column.variety > 2 and bool(re.search(r"\d ?%", column.heading))


def is_a_net_flow(column: Profile) -> bool:
    """Its two signs are both large, as on a bank statement. Refunds among sales are small."""
    return column.sense != Sense.LEVEL and offset_share(column.values) > 0.5


def ranks_the_rows(column: Profile) -> bool:
    """Whether the rows are sorted by it, the largest first, and not by their dates."""
    later = np.mean(np.diff(column.table.moments[:200]) > 0) if column.variety > ENOUGH else 0
    return bool(0.25 < later < 0.75 and (np.diff(column.values[:200]) <= 0).all())


def is_intermittent(column: Profile) -> bool:
    return column.sense == Sense.UNKNOWN and column.variety > 2 and _is_sparse(column)


def _is_sparse(column: Profile) -> bool:
    return not column.decimals and bool(np.count_nonzero(column.known == 0) > len(column.known) / 6)


def _outlasts(column: Profile, lead: Profile) -> bool:
    return 0 <= lead.span[1] < column.span[1]


def _is_often_blank(column: Profile, lead: Profile) -> bool:
    return bool(len(column.steps) < 0.7 * np.ptp(column.span) < 0.8 * len(lead.steps))


def _is_stepped(column: Profile, lead: Profile) -> bool:
    return bool(np.mean(column.steps == 0) > 0.6 > 2 * np.mean(lead.steps == 0)) and not _is_sparse(column)


def _has_small_fractions(column: Profile, lead: Profile) -> bool:
    is_unlike = not lead.decimals or lead.size > 10 * column.size
    return column.decimals > 0 and column.size < _SMALL and is_unlike


def _has_steady_fractions(column: Profile, lead: Profile) -> bool:
    return column.decimals > 0 and column.size < _SMALL and column.variation < min(0.1, lead.variation / 5)


def _has_classes(column: Profile, lead: Profile) -> bool:
    return column.is_a_class and column.size < lead.size / 10


def _is_small(column: Profile, lead: Profile) -> bool:
    return column.size < min(lead.size / 4, _SMALL / 10) and not counts_things(column)


_OF_A_DRIVER: tuple[tuple[Callable[[Profile, Profile], bool], str], ...] = (
    (_outlasts, "Known beyond the last value of {}"),
    (_is_often_blank, "Blank in many periods"),
    (_is_stepped, "Stays the same for many periods at a time"),
    (_has_small_fractions, "Small fractions, unlike {}"),
    (_has_steady_fractions, "Steady fractions, unlike {}"),
    (_has_classes, "A few small numbers, as classes are"),
    (_is_small, "Small numbers that do not move with {}"),
)


def like_a_driver(column: Profile, lead: Profile) -> str:
    """The first way in which it is, as a reason."""
    if column.sense != Sense.UNKNOWN or len(column.steps) < ENOUGH or move_together(column, lead):
        return ""
    reason = next((reason for holds, reason in _OF_A_DRIVER if holds(column, lead)), "")
    return reason.format(quoted(lead.heading))
