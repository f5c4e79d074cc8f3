"""The evidence on a column of numbers, in the order in which it counts."""

from collections.abc import Callable
from enum import Flag, auto
from typing import NamedTuple

from xles.reading.measures import signs
from xles.reading.measures.case import Case, Use
from xles.reading.measures.profiles import Profile

Sign = Callable[[Profile, Case], str]
"""Gives its reason as a person reads it, or "" where it is absent."""


class In(Flag):
    """The tables in which a piece of evidence counts."""

    PERIODS = auto()
    RECORDS = auto()
    ROWS = auto()
    """The candidates are the named rows of a table whose periods run across."""
    COLUMNS = PERIODS | RECORDS
    ANY = COLUMNS | ROWS


class Against(NamedTuple):
    sign: Sign
    use: Use
    where: In
    is_sure: bool = True
    """Otherwise it is a matter of looks, and a column that it sets aside may be asked about."""
    needs_lead: bool = False
    """The sign compares a column with `Case.lead`, which is chosen anew before it is tested."""


class For(NamedTuple):
    sign: Sign
    where: In
    is_sure: bool = True
    may_have_rivals: bool = False
    """Other columns may have the same sign, and are then asked about."""
    may_need_a_quantity: bool = False


NO_SERIES = (
    Against(signs.repeats_the_date, Use.LABEL, In.COLUMNS),
    Against(signs.counts_the_days, Use.DRIVER, In.COLUMNS),
    Against(signs.is_headed_as_codes, Use.LABEL, In.RECORDS),
    Against(signs.describes_the_series, Use.LABEL, In.COLUMNS),
    Against(signs.numbers_the_rows, Use.ASIDE, In.COLUMNS),
    Against(signs.holds_codes, Use.ASIDE, In.COLUMNS),
    Against(signs.is_seldom_filled, Use.ASIDE, In.RECORDS),
)
"""Tested first, so that no arithmetic is looked for in codes."""

A_TOTAL = Against(signs.adds_up_others, Use.TOTAL, In.PERIODS)
"""The only evidence that counts in a table too wide to weigh."""

NO_MEASURE = (
    A_TOTAL,
    Against(signs.never_changes, Use.ASIDE, In.COLUMNS),
    Against(signs.is_a_flag, Use.DRIVER, In.COLUMNS),
    Against(signs.is_worked_out, Use.WORKING, In.ANY),
    Against(signs.is_year_to_date, Use.WORKING, In.PERIODS | In.ROWS),
    Against(signs.belongs_to_a_working, Use.WORKING, In.ANY, needs_lead=True),
    Against(signs.is_a_ratio, Use.DRIVER, In.COLUMNS),
    Against(signs.is_shared_by_all, Use.DRIVER, In.PERIODS),
    Against(signs.is_a_level, Use.DRIVER, In.COLUMNS, needs_lead=True),
    Against(signs.is_a_share, Use.DRIVER, In.PERIODS),
    Against(signs.drives, Use.DRIVER, In.PERIODS, is_sure=False, needs_lead=True),
    Against(signs.is_a_step_in_a_working, Use.WORKING, In.PERIODS, needs_lead=True),
    Against(signs.is_no_amount, Use.ASIDE, In.RECORDS, is_sure=False, needs_lead=True),
)

A_QUOTE = For(signs.is_a_quote, In.ANY)
"""Settles all columns at once: each is a series, though one follows from another."""

PROVEN = (signs.is_part, signs.heads_the_accounts, signs.is_in_the_accounts)
"""What the table's own arithmetic shows ranks in this order, and ahead of all that follows."""

LEADS = (
    For(signs.moves_the_balance, In.RECORDS),
    For(signs.totals_each_order, In.RECORDS),
    For(signs.is_the_top_line, In.PERIODS),
    For(signs.is_a_source, In.PERIODS | In.ROWS),
    For(signs.is_headed_as_takings, In.RECORDS),
    For(signs.is_headed_as_money, In.RECORDS, may_have_rivals=True),
    For(signs.is_a_price_paid, In.RECORDS, may_need_a_quantity=True),
    For(signs.is_a_whole, In.RECORDS),
    For(signs.is_headed_as_main, In.ANY),
    For(signs.is_a_payment, In.RECORDS),
    For(signs.has_a_unit_beside_it, In.RECORDS),
    For(signs.is_headed_as_an_amount, In.RECORDS, is_sure=False),
    For(signs.stands_beside_plans, In.PERIODS | In.ROWS),
    For(signs.stands_beside_drivers, In.PERIODS, is_sure=False),
    For(signs.varies_like_amounts, In.RECORDS, is_sure=False),
)
"""The measures are ranked by the first of these that each has. Records with none are counted."""
