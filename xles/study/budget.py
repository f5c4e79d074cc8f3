"""Gives each series and total its budget, and says what could not be matched or does not add up."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import replace

import numpy as np

from xles.core.model import Array
from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.periods.windows import Windows
from xles.reading import Derived
from xles.reading.budget.figures import Budget
from xles.reading.totals import origin
from xles.study.budget_names import likely_meant, matched
from xles.study.outlook import budget_over, counted_in, windows_of
from xles.study.plan import Plan
from xles.study.series import Budgeted, Study
from xles.study.totals import Total

_ROUNDING = 0.005
"""The share by which a total's budget may differ from that of its parts."""
_OTHER_UNIT = 20
"""A budget that is so many times its history, or so small a part of it, is in another unit."""
_RECENT = 24

_Terms = Sequence[tuple[str, float]]


def budgeted(
    plan: Plan,
    budget: Budget,
    studies: Sequence[Study],
    totals: Sequence[Total],
    derived: Sequence[Derived],
    notes: Notes,
) -> tuple[list[Study], list[Total]]:
    """`budget` is on the data's calendar, and `studies` has the lead first."""
    by_name = {study.name: study for study in (*studies, *(total.study for total in totals))}
    matches = matched(budget.lines, [study.series for study in studies], totals)
    if not matches.lines:
        notes.warning(
            f"The budget in {budget.source} is not used, since no name matches. It has "
            f"{names([line.name for line in budget.lines])}, where the data have "
            f"{names([study.name for study in studies])}."
        )
        return list(studies), list(totals)
    if matches.unmatched:
        unmatched = names([line.name or "a line with no name" for line in matches.unmatched])
        without = [name for name in by_name if name not in matches.lines]
        meant = likely_meant(matches.unmatched, without)
        question = f" Did you mean {names(meant)}?" if meant else ""
        notes.warning(f"No series matches {unmatched} in the budget, so that is left out.{question}")
    figures = {}
    blanks = []
    years = _years(budget, plan)
    is_budgeted = np.any([~np.isnan(line.values) for line in budget.lines], axis=0)
    for name, lines in matches.lines.items():
        values = np.array([line.values for line in lines])
        is_blank = np.isnan(values).all(axis=0)
        figures[name] = np.where(is_blank, np.nan, np.nansum(values, axis=0))
        # A blank is 0 where other lines have a figure, and this line has some in the same year.
        is_zero = is_blank & is_budgeted & np.isin(years, years[~is_blank])
        if by_name[name].series.adds_up and is_zero.any():
            figures[name][is_zero] = 0.0
            blanks.append(name)
    if blanks:
        notes.guess(f"Blanks in the budget of {names(blanks)} count as 0.")
    _turn_signs(figures, by_name, notes)
    for total in totals:
        aliases = [total.study.name, *total.in_file]
        if stated := [figures[name] for name in aliases if name in figures]:
            figures |= dict.fromkeys(aliases, stated[0])
    _add_up(figures, _sums(by_name, totals, derived, figures.keys()), notes)

    def with_budget(study: Study) -> Study:
        if study.name in figures:
            study = replace(study, budget=Budgeted(budget.periods, figures[study.name]))
        if ratio := study.ratio:
            terms = [(with_budget(term), factor) for term, factor in ratio.terms]
            study = replace(study, calculation=replace(ratio, terms=terms))
        return study

    studies = [*map(with_budget, studies)]
    totals = [replace(total, study=with_budget(total.study)) for total in totals]
    _check_fit(plan, budget, [*studies, *(total.study for total in totals)], notes)
    return studies, totals


def _years(budget: Budget, plan: Plan) -> Array:
    windows = Windows(budget.periods, "year", plan.year_starts)
    return np.array([windows.holding(position) for position in range(budget.length)], float)


def _turn_signs(figures: dict[str, Array], studies: Mapping[str, Study], notes: Notes) -> None:
    """A budget may write its costs as negatives where the accounts do not, or the other way round.

    A result keeps its sign, since a budget may well plan for a profit after years of loss.
    """
    turned = []
    for name, values in figures.items():
        study = studies[name]
        is_result = study.calculation and (study.ratio or not study.series.is_total or _is_net(study))
        signs = _signs(study.values)
        if not is_result and len(signs) == 1 and _signs(values) == {-sign for sign in signs}:
            figures[name] = 0.0 - values
            turned.append(name)
    if turned:
        notes.guess(f"The budget of {names(turned)} has the opposite sign to the data, so it is turned.")


def _signs(values: Array) -> set[float]:
    return set(np.sign(np.nan_to_num(values)).tolist()) - {0.0}


def _is_net(study: Study) -> bool:
    lines = study.calculation.lines if study.calculation else ()
    return len({np.sign(np.nansum(line.values)) for line in lines} - {0}) > 1


def _sums(
    studies: Mapping[str, Study], totals: Sequence[Total], derived: Sequence[Derived], stated: Set[str]
) -> dict[str, _Terms]:
    """The terms of each subtotal and total, in an order that can be worked out. Ended terms are left out."""
    sums: dict[str, _Terms] = {}
    for line in derived:
        if line.form != "ratio" and line.name in studies:
            end = origin(studies[line.name].series)
            ended = {name for name, _ in line.terms if name in studies and origin(studies[name].series) < end}
            sums[line.name] = [term for term in line.terms if term[0] not in ended]
    for total in totals:
        terms = [(part, 1.0) for part in _budgeted_parts(total, totals, stated)]
        sums |= dict.fromkeys([total.study.name, *total.in_file], terms)
    return sums


def _budgeted_parts(total: Total, totals: Sequence[Total], stated: Set[str]) -> Sequence[str]:
    """A budget by region gives the grand total of series by region and product."""
    parts = set(total.parts)
    if total.by or parts <= stated:
        return total.parts
    for by in dict.fromkeys(other.by for other in totals if other.by):
        inner = [other for other in totals if other.by == by and parts.issuperset(other.parts)]
        named = [other.study.name for other in inner]
        if stated >= set(named) and sum(len(other.parts) for other in inner) == len(parts):
            return named
    return total.parts


def _add_up(figures: dict[str, Array], sums: Mapping[str, _Terms], notes: Notes) -> None:
    """A total that the budget states keeps its figures."""
    lacking: dict[str, list[str]] = {}
    differing = []
    for name, terms in sums.items():
        if missing := [term for term, _ in terms if term not in figures]:
            if name not in figures and (len(missing) < len(terms) or lacking.keys() & set(missing)):
                lacking[name] = missing
            continue
        added = np.sum([factor * figures[term] for term, factor in terms], axis=0)
        stated = figures.get(name, added)
        if np.nansum(np.abs(stated - added)) > _ROUNDING * np.nansum(np.abs(stated)):
            differing.append(name)
        figures[name] = np.where(np.isnan(stated), added, stated)
    if lacking:
        parts = dict.fromkeys(part for missing in lacking.values() for part in missing if part not in lacking)
        notes.warning(f"There is no budget for {names(list(parts))}, and so none for {names(list(lacking))}.")
    if differing:
        notes.warning(
            f"The budget of {names(differing)} is not what its lines come to. It is shown as stated."
        )


def _check_fit(plan: Plan, budget: Budget, studies: Sequence[Study], notes: Notes) -> None:
    """Warn of a budget that no row of the outlook can show, and of one that seems to be in another unit."""
    is_shown = False
    out_of_scale = []
    for study in (study for study in studies if study.budget):
        counter = counted_in(study, plan)
        windows = windows_of(counter, plan)
        amounts = ((window, budget_over(study, window, plan)) for window in reversed(windows))
        for window, amount in (one for one in amounts if not np.isnan(one[1])):
            is_shown = True
            usual = np.nanmean(np.abs(counter.values[-max(_RECENT, counter.season) :]))
            if study.series.adds_up:
                usual *= window.stretch.shares.sum()
            if amount and usual and not study.calculation and not study.is_intermittent:
                is_in_scale = 1 / _OTHER_UNIT < abs(amount) / usual < _OTHER_UNIT
                if not is_in_scale:
                    out_of_scale.append(study.name)
            break
    if not plan.outlook_steps:
        notes.warning("The budget is not used, since these periods add up to no quarters or years.")
    elif not is_shown:
        first, *others = budget.periods.labels(0, budget.length)
        span = f"{quoted(first)} to {quoted(others[-1])}" if others else quoted(first)
        notes.warning(
            f"The budget, for {span}, covers no whole {plan.outlook_steps[0]} or {plan.outlook_steps[-1]} of "
            "the outlook, so none is shown.",
            "Check its periods, and {year_starts}.",
        )
    if out_of_scale:
        notes.warning(
            f"The budget of {names(out_of_scale)} is far from the data in size. "
            "Check that it is in their unit."
        )
