"""How several values of a column in one period go together, where more than its heading shows it."""

from xles.reading.contents.senses import Sense
from xles.reading.measures.case import Case, Use
from xles.reading.measures.profiles import Profile
from xles.reading.measures.signs import is_a_price_paid, is_part, rule_of_a_reading
from xles.reading.structure.outline import RULES


def rule_by_numbers(column: Profile, case: Case) -> str:
    if column.place == case.table.balance:
        return "last"
    if case.aside.get(column, (None,))[0] == Use.LABEL:
        return ""
    if column in case.statement:
        return RULES.get(case.form(column), "last" if column.sense == Sense.BALANCE else "sum")
    if is_part(column, case) or (
        case.table.records
        and column.sense == Sense.LEVEL
        and (case.is_proven(column) or is_a_price_paid(column, case))
    ):
        return "sum" if column.sense != Sense.BALANCE else ""
    is_ratio = case.has_searched_workings and column in case.workings.ratios and column.sense != Sense.MAIN
    return "mean" if is_ratio or column.is_share else rule_of_a_reading(column, case)
