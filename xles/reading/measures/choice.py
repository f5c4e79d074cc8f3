"""Tests the evidence on each column of numbers: which to forecast, which first, and why not the others."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from xles.reading.contents.senses import Sense, is_closing, is_gross, rule_for
from xles.reading.measures import looks, signs
from xles.reading.measures.case import MOST_WEIGHED, Case, Use
from xles.reading.measures.combining import rule_by_numbers
from xles.reading.measures.evidence import (
    A_QUOTE,
    A_TOTAL,
    LEADS,
    NO_MEASURE,
    NO_SERIES,
    PROVEN,
    Against,
    For,
    In,
)
from xles.reading.measures.profiles import Candidates, Profile

_GROSS_WEIGHT = 0.7  # so that sales after their discounts lead the gross ones, and a mere part does not


@dataclass(frozen=True)
class Verdict:
    place: int
    """Among the candidates."""
    use: Use
    reason: str
    rule: str
    """How several values of one period go together."""


@dataclass(frozen=True)
class Choice:
    verdicts: list[Verdict]
    """One for each candidate, the lead first. With no measure, the rows are to be counted."""
    case: Case
    measures: list[Profile]
    support: For | None = None
    """What speaks for the lead."""
    guessed: list[Profile] = field(default_factory=list)
    """Those that were set aside on their looks alone."""


def choose_measures(table: Candidates) -> Choice:
    case = Case(table)
    where = In.RECORDS if table.records else In.ROWS if table.are_rows else In.PERIODS
    if not table.records and not 1 < len(case.left) <= MOST_WEIGHED:
        if len(case.left) > 1:
            _set_aside([A_TOTAL], case, where)
        return _choice(case, dict.fromkeys(case.left, "Holds the values"))
    _set_aside(NO_SERIES, case, where)
    if case.left and (reason := A_QUOTE.sign(case.left[0], case)):
        quotes = sorted(case.left, key=lambda column: not is_closing(column.heading))
        return _choice(case, dict.fromkeys(quotes, reason), A_QUOTE)
    guessed = _set_aside(NO_MEASURE, case, where, spared=case.statement)
    ranked = _ranked(case, where)
    reasons = {one: reason or _plain_reason(one, case) for one, (_, reason) in ranked.items()}
    return _choice(case, reasons, next((support for support, _ in ranked.values()), None), guessed)


def _set_aside(
    evidence: Sequence[Against], case: Case, where: In, spared: Sequence[Profile] = ()
) -> list[Profile]:
    """Moves columns from `case.left` to `case.aside`, and returns those moved on unsure evidence.

    Evidence against every column that is left is ignored, unless the rows can be counted instead.
    """
    guessed: list[Profile] = []
    for piece in (piece for piece in evidence if where & piece.where):
        if piece.needs_lead:
            case.lead = next((one for one, (support, _) in _ranked(case, where).items() if support), None)
        tested = (one for one in case.left if one not in spared)
        aside = {one: (piece.use, reason) for one in tested if (reason := piece.sign(one, case))}
        if len(aside) < len(case.left) or (case.table.records and piece.use != Use.WORKING):
            case.aside |= aside
            case.left = [one for one in case.left if one not in aside]
            if not piece.is_sure:
                guessed += aside
    return guessed


def _ranked(case: Case, where: In) -> dict[Profile, tuple[For | None, str]]:
    """The columns that are left, best first, each with its first support. Like ones keep their order."""
    leads = [piece for piece in LEADS if where & piece.where]
    supports = {one: _first_support(one, case, leads) for one in case.left}
    are_alike = looks.are_alike(case.left)

    def rank(one: Profile) -> tuple[float, ...]:
        support, _ = supports[one]
        precedence = leads.index(support) if support else len(leads)
        if proofs := [place for place, holds in enumerate(PROVEN) if holds(one, case)]:
            return -1, proofs[0]
        if case.table.records:
            return precedence, -one.size * (_GROSS_WEIGHT if is_gross(one.heading) else 1)
        if support:
            return precedence, one.sense != Sense.MAIN, *one.likeness_to_a_forecast[:2]
        unlikeness = 0 if are_alike else looks.unlikeness_to_an_amount(one)
        return precedence, not signs.is_a_whole(one, case), unlikeness

    return {one: supports[one] for one in sorted(case.left, key=rank)}


def _first_support(column: Profile, case: Case, leads: Sequence[For]) -> tuple[For | None, str]:
    for piece in leads:
        if reason := piece.sign(column, case):
            return piece, reason
    return None, ""


def _plain_reason(column: Profile, case: Case) -> str:
    if column.place == case.table.balance:
        return "A running balance"
    if column in case.statement:
        return "A line of the accounts"
    if column.is_amount:
        return "An amount, by its heading"
    if case.is_proven(column):
        return signs.is_a_whole(column, case) or "A part of another column"
    return (
        "Readings taken now and then"
        if signs.rule_of_a_reading(column, case)
        else "Numbers that follow from no others"
    )


def _choice(
    case: Case, reasons: dict[Profile, str], support: For | None = None, guessed: Sequence[Profile] = ()
) -> Choice:
    def rule(column: Profile) -> str:
        if not support and not reasons.keys() - {column} and not case.table.records:
            return rule_for(column.heading)
        return rule_by_numbers(column, case) or rule_for(column.heading)

    uses = {one: (Use.MEASURE, reason) for one, reason in reasons.items()} | case.aside
    verdicts = [Verdict(one.place, use, reason, rule(one)) for one, (use, reason) in uses.items()]
    return Choice(verdicts, case, list(reasons), support, list(guessed))
