"""The signs of what a column of numbers is. `evidence` gives their order and their weight."""

import numpy as np

from xles.core.phrases import quoted
from xles.periods.frequency import DAY
from xles.periods.texts import distinct
from xles.reading.contents.figures import ENOUGH, correlation
from xles.reading.contents.senses import (
    Sense,
    are_quotes,
    is_duration,
    is_price,
    is_quantity,
    is_takings,
    names_money,
)
from xles.reading.contents.vocabulary import is_code, is_dimension, is_row_number
from xles.reading.measures.case import Case, Use
from xles.reading.measures.looks import is_intermittent, like_a_driver
from xles.reading.measures.profiles import Profile
from xles.reading.measures.workings import MOST_RELATED
from xles.reading.structure.outline import Shape, Standing

_LARGEST_AMOUNT = 1e15
_LONGEST_CALL = 2000  # seconds, on average


# Against its being a series at all


def repeats_the_date(column: Profile, case: Case) -> str:
    return "Repeats the date" if column.is_dating else ""


def counts_the_days(column: Profile, case: Case) -> str:
    """It holds the length of each month or bill: the days since the date before, or until the next."""
    if not case.table.on_calendar or column.is_amount or column.variety < 2 or len(column.run) < ENOUGH:
        return ""
    days = np.diff(case.table.moments[case.table.run]) / DAY
    fits = max(np.mean(days == column.run[1:]), np.mean(days == column.run[:-1]))
    return "The days between the dates" if fits > 0.9 and days.min() > 1 else ""


def is_headed_as_codes(column: Profile, case: Case) -> str:
    """A column headed "Store" may hold store numbers or, beside "Online", sales. Sales seldom recur."""
    varied = is_dimension(column.heading) and 2 * column.variety > len(column.known)
    return "Its heading names codes" if is_code(column.heading) and not column.decimals and not varied else ""


def describes_the_series(column: Profile, case: Case) -> str:
    """It is a fixed attribute of each series, such as a store's floor area."""
    series = case.table.series
    if column.sense == Sense.MAIN or not series.any() or len(series) <= 5 * (series.max() + 1):
        return ""
    return "Never changes within a series" if column.is_fixed_within(series) else ""


def numbers_the_rows(column: Profile, case: Case) -> str:
    """1, 2, 3 from any start, or their squares. In records, rows may have been filtered out since."""
    if column.decimals or column.sense not in (Sense.UNKNOWN, Sense.LEVEL) or len(column.known) < ENOUGH:
        return ""
    steps = column.steps
    in_file = np.diff(column.values[:200])
    if case.table.records:
        is_unheaded = is_row_number(column.heading) or column.place in case.table.unheaded
        is_ordered = (in_file > 0).all() or (in_file < 0).all()
        is_index = (is_ordered and np.median(np.abs(in_file)) <= 3) or np.mean(np.abs(in_file) == 1) > 0.9
        return "Counts the rows" if is_index and (is_unheaded or len(case.left) > 1) else ""
    if len(steps) < ENOUGH - 1 or all(one.is_straight or one.cycle or one.variety < 3 for one in case.left):
        return ""
    by_ones = (column.is_straight and abs(steps[0]) == 1) or (in_file == 1).all()
    return "Counts the rows" if by_ones or (np.diff(steps) == 2).all() else ""


def holds_codes(column: Profile, case: Case) -> str:
    """Long whole numbers of one length that recur or, in records, only rise. Amounts do neither."""
    known = column.known
    table = case.table
    if table.records and column.size > _LARGEST_AMOUNT:
        return "Long numbers that look like codes"
    if column.sense != Sense.UNKNOWN or column.decimals or len(known) < 2 * ENOUGH or known.min() < 1000:
        return ""
    if len(f"{known.min():.0f}") != len(f"{known.max():.0f}") or not (known % 10).any():
        return ""
    steps = np.diff(known)
    in_order = max(np.mean(steps >= 0), np.mean(steps <= 0)) >= 0.95
    recur = known.min() >= 1e4 and column.variety <= len(known) / 4
    in_records = not table.are_readings if in_order else known.min() >= 1e8 or column.variation < 0.02
    is_needed = len(case.left) == 1 and not table.details
    looks_coded = recur or (table.records and in_records)
    return "Long numbers that look like codes" if looks_coded and not is_needed else ""


def is_seldom_filled(column: Profile, case: Case) -> str:
    """An optional field of a log is mostly blank. So may an amount be, which is therefore exempt."""
    is_known = (
        column.is_amount or column.is_money or column.decimals == 2 or column.place in case.table.movers
    )
    return "Blank in most rows" if case.is_log and column.is_mostly_blank and not is_known else ""


# Against its being a measure


def adds_up_others(column: Profile, case: Case) -> str:
    if case.standing(column) != Standing.NEEDLESS:
        return ""
    derived = case.outline.derived.get(case.lines.index(column))
    if not derived and (_is_a_product(column, case) or len(case.left) < 3):
        return ""  # Beside one other column, or as quantity times price, Total is the data.
    return f"The {'average' if derived and derived.form == 'mean' else 'total'} of other columns"


def never_changes(column: Profile, case: Case) -> str:
    return (
        "Never changes"
        if column.is_constant and _may_be_set_aside(column, case) and (len(case.left) > 1 or not column.size)
        else ""
    )


def is_a_flag(column: Profile, case: Case) -> str:
    return (
        "Only 0 and 1"
        if column.is_flag and _may_be_set_aside(column, case) and (case.is_log or len(case.left) > 1)
        else ""
    )


def is_worked_out(column: Profile, case: Case) -> str:
    return case.workings.derived.get(column, "")


def is_year_to_date(column: Profile, case: Case) -> str:
    """It resets once a year, and otherwise rises by another column, within 10% to allow for revisions."""
    rises = np.diff(column.run) > 0
    falls = np.diff(column.run) < 0
    if rises.sum() < ENOUGH or not 0 < falls.sum() <= rises.sum() / 2.5:
        return ""
    for other in (one for one in case.left[:MOST_RELATED] if one is not column):
        relative_errors = np.abs(np.diff(column.run) / other.run[1:] - 1)[rises]
        if np.mean(relative_errors < 0.1) > 0.7:
            return f"The running total of {quoted(other.heading)}"
    return ""


def belongs_to_a_working(column: Profile, case: Case) -> str:
    """A heading or an exact cycle counts only where the table has a lead or a derived column."""
    if column is case.lead or _is_wanted(column, case):
        return ""
    is_working = bool(case.lead or case.workings.derived)
    if column.sense == Sense.WORKING and is_working:
        return "Its heading names a part of a working"
    if column.is_amount or not column.decimals:
        return ""
    if column.is_straight and not case.table.records and (is_working or not case.table.are_rows):
        return "A straight line, as a trend is"
    return (
        f"The same every {column.cycle} periods, as a seasonal index is"
        if column.cycle and is_working
        else ""
    )


def is_a_ratio(column: Profile, case: Case) -> str:
    return "" if column.sense == Sense.MAIN else case.workings.ratios.get(column, "")


def is_shared_by_all(column: Profile, case: Case) -> str:
    table = case.table
    shared = column.sense != Sense.MAIN and table.series.any() and column.is_fixed_within(table.periods)
    return "The same for every series" if shared else ""


def is_a_level(column: Profile, case: Case) -> str:
    """A price or rate is set aside beside a lead, and in any log, unless arithmetic shows an amount."""
    if column.sense != Sense.LEVEL or case.is_proven(column) or column in case.workings.sources:
        return ""
    if is_a_price_paid(column, case):
        return ""
    is_led = case.lead is not None and case.lead.sense != Sense.LEVEL
    return "A price, a rate or a reading, by its heading" if is_led or case.is_log else ""


def is_a_share(column: Profile, case: Case) -> str:
    beside_amounts = any(one.size > 10 for one in case.left) and not is_part(column, case)
    return "Fractions of 1, as shares are" if column.is_share and beside_amounts else ""


def drives(column: Profile, case: Case) -> str:
    """Why a column beside the lead is no measure like it."""
    lead = case.lead
    if not lead or column is lead or _is_wanted(column, case) or case.is_proven(column):
        return ""
    return like_a_driver(column, lead)


def is_a_step_in_a_working(column: Profile, case: Case) -> str:
    """In a sheet that arithmetic shows to be a working, a step that we cannot retrace."""
    actual = case.lead
    workings = case.workings
    if len(workings.derived) < 2 or not actual or actual not in workings.sources or column is actual:
        return ""
    if column.sense != Sense.UNKNOWN or is_part(column, case):
        return ""
    shifted = 0 < column.span[0] - actual.span[0] <= 13 or column.span[1] > actual.span[1]
    distances = np.abs(column.run - actual.run)[~np.isnan(column.run + actual.run)]
    relative_distance = distances.mean() / actual.size if len(distances) else np.inf
    # The further it lies from the actuals, the smoother it must be to count as smoothed from them.
    roughness_limit = 0.8 if relative_distance < 0.1 else 0.5
    smoothed = relative_distance < 0.2 and column.roughness < roughness_limit * actual.roughness
    minor = column not in workings.sources and (
        column.decimals > actual.decimals or column.size < actual.size / 10
    )
    return f"Seems a step in the working on {quoted(actual.heading)}" if shifted or smoothed or minor else ""


def is_no_amount(column: Profile, case: Case) -> str:
    lead = case.lead
    if column is lead or column.is_amount or column.sense == Sense.BALANCE or case.is_proven(column):
        return ""
    if is_a_price_paid(column, case):
        return ""
    if column.place == case.table.balance or is_a_payment(column, case) or rule_of_a_reading(column, case):
        return ""
    if lead and _varies(column, case) and not column.is_a_class:
        is_a_tax = column.size < lead.size / 2 and correlation(column.cells, lead.cells) > 0.9
        if is_a_tax or column.size > lead.size or not (lead.is_amount or case.table.details):
            return ""
    return "Nothing shows that it is an amount" if lead or case.is_log else ""


# For its being the lead


def moves_the_balance(column: Profile, case: Case) -> str:
    return "The running balance moves by it" if column.place in case.table.movers else ""


def totals_each_order(column: Profile, case: Case) -> str:
    return "Adds up the lines of each order" if column.place in case.table.order_totals else ""


def is_a_quote(column: Profile, case: Case) -> str:
    return "A market's price" if are_quotes([one.heading for one in case.left]) else ""


def is_in_the_accounts(column: Profile, case: Case) -> bool:
    return column in case.statement


def heads_the_accounts(column: Profile, case: Case) -> bool:
    return column in case.statement and bool(is_the_top_line(column, case))


def is_the_top_line(column: Profile, case: Case) -> str:
    if case.standing(column) == Standing.LOOSE or case.outline.lead != case.lines.index(column):
        return ""
    if column in case.statement:
        return "The top line of the accounts"
    return "The table's own total" if case.outline.shape in (Shape.WHOLE, Shape.UNTIED) else ""


def is_a_source(column: Profile, case: Case) -> str:
    is_outranked = column.sense != Sense.MAIN and any(is_takings(one.heading) for one in case.left)
    return (
        "Other columns are worked out from it" if column in case.workings.sources and not is_outranked else ""
    )


def is_headed_as_takings(column: Profile, case: Case) -> str:
    return is_headed_as_money(column, case) if is_takings(column.heading) else ""


def is_headed_as_money(column: Profile, case: Case) -> str:
    """Not where it is one of several accounts over which the records' totals are spread."""
    if is_quantity(column.heading):
        return ""
    is_partial = np.isnan(column.cells).mean() > 0.03
    wholes = (one for one in case.left if one.sense == Sense.MAIN and not is_quantity(one.heading))
    sums = (one.cells.sum() for one in wholes)  # NaN for one with blanks
    if is_partial and any(total > np.nansum(column.cells) > 0 for total in sums):
        return ""
    return is_headed_as_main(column, case)


def is_headed_as_main(column: Profile, case: Case) -> str:
    return "An amount, by its heading" if column.sense == Sense.MAIN and column.size > 0 else ""


def is_a_whole(column: Profile, case: Case) -> str:
    return "The sum or the product of two other columns" if column in case.workings.wholes else ""


def is_a_payment(column: Profile, case: Case) -> str:
    """By its currency sign or, where the rows are no readings, by a word such as Net or Paid."""
    is_worded = column.sense == Sense.UNKNOWN and names_money(column.heading)
    varies = column.variation > 0.25 and not case.table.are_readings
    return (
        "Sums of money"
        if (column.is_money and column.sense == Sense.UNKNOWN) or (is_worded and varies)
        else ""
    )


def is_a_price_paid(column: Profile, case: Case) -> str:
    """Where each record is one piece and no column is its amount. Of several prices, the last is net."""
    prices = [one for one in case.left if is_price(one.heading) and one not in case.workings.ratios]
    amounts = [one for one in case.left if one.sense == Sense.MAIN and not one.is_nearly_all_ones]
    is_paid = case.table.records and case.table.details > 0 and prices[-1:] == [column] and not amounts
    is_paid = is_paid and not case.table.order_totals
    return (
        "The price of a single piece"
        if is_paid and not any(is_a_payment(one, case) for one in case.left)
        else ""
    )


def has_a_unit_beside_it(column: Profile, case: Case) -> str:
    is_open = column.sense == Sense.UNKNOWN and column.variety > 2
    return "The next column gives its unit" if is_open and column.place in case.table.with_units else ""


def is_headed_as_an_amount(column: Profile, case: Case) -> str:
    return "An amount, by its heading" if column.is_amount and column.size > 0 else ""


def stands_beside_plans(column: Profile, case: Case) -> str:
    """The one column among smoother ones that are headed Plan, Trend or the like."""
    others = [one for one in case.left if one is not column]
    are_plans = all(one.sense == Sense.WORKING and one.roughness < 0.6 * column.roughness for one in others)
    return "The others are plans" if others and are_plans and column.sense != Sense.WORKING else ""


def stands_beside_drivers(column: Profile, case: Case) -> str:
    """In a table that is known to have drivers, the one large column among what look like more."""
    if column.sense == Sense.LEVEL or all(use != Use.DRIVER for use, _ in case.aside.values()):
        return ""
    others = (one for one in case.left if one is not column)
    are_minor = all(
        one.size < column.size / 10 and (one.sense == Sense.LEVEL or like_a_driver(one, column))
        for one in others
    )
    return "The one large column among drivers" if are_minor else ""


def varies_like_amounts(column: Profile, case: Case) -> str:
    """In a log with times, a whole number may well be seconds. Rows dated by the month are no events."""
    table = case.table
    if not _varies(column, case) or rule_of_a_reading(column, case):
        return ""
    if case.is_log and column.decimals != 2:
        if any(is_duration(one.heading) for one in case.left):
            return ""
        dates = distinct(table.moments[:1000])
        by_month = len(dates) > 2 and np.diff(dates).min() >= 28 * DAY
        is_large = column.size > (_LONGEST_CALL if table.are_timed else 100)
        if not (column.decimals or is_large or (not table.are_timed and (table.details <= 2 or by_month))):
            return ""
    return "Varies as amounts do"


# What several signs share


def rule_of_a_reading(column: Profile, case: Case) -> str:
    """A meter only rises, and a weight or a level varies little."""
    if not case.table.are_readings or any(one.is_amount or one.is_money for one in case.left):
        return ""
    if len(column.steps) > 2 and (column.steps > 0).all() and not column.is_straight:
        return "last"
    return "mean" if len(column.known) >= ENOUGH and column.variation < 0.15 else ""


def is_part(column: Profile, case: Case) -> bool:
    return case.standing(column) == Standing.PART


def _is_wanted(column: Profile, case: Case) -> bool:
    return case.is_vouched_for(column) or is_part(column, case)


def _may_be_set_aside(column: Profile, case: Case) -> bool:
    """Whether a constant or 0/1 column may be set aside. Beside an intermittent series it may be one too."""
    if (column.sense == Sense.MAIN and column.size) or is_part(column, case):
        return False
    return any(one.sense == Sense.MAIN for one in case.left) or not any(map(is_intermittent, case.left))


def _varies(column: Profile, case: Case) -> bool:
    if column.sense != Sense.UNKNOWN or (column.decimals > 3 and column.size < 10):
        return False
    if case.is_log and is_duration(column.heading) and not column.is_money:
        return False
    if column.decimals:
        return column.variation > 0.1
    varied = column.variety > min(12, len(column.known) / 2) or not case.table.details
    return varied and column.variation > 0.25


def _is_a_product(total: Profile, case: Case) -> bool:
    others = [one.cells for one in case.left if one is not total][:8]
    products = (one * other for at, one in enumerate(others) for other in others[:at])
    return any(np.allclose(product, total.cells, rtol=0.01, equal_nan=True) for product in products)
