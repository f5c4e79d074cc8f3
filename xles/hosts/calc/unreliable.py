"""Decides which results may not be stored, and why."""

import math
from collections.abc import Iterable

from xles.hosts.calc import vocabulary
from xles.hosts.calc.book import Book, Formula, Place
from xles.hosts.calc.layout import Output, possible_spill
from xles.hosts.calc.passes import Passes
from xles.hosts.calc.readers import Readers
from xles.hosts.calc.translation import Program
from xles.xlsx.cell import Value

_DISAGREES = "Its inputs are unchanged, yet the engine does not arrive at its stored value."


def not_computed(
    book: Book, programs: dict[Formula, Program], readers: Readers, passes: Passes, due: set[Formula]
) -> dict[Formula, str]:
    """The formulas whose stored values stay as they are, each with the reason.

    Other formulas have used the stored value of one that the engine refused. That stands only if there is
    such a value and nothing that went into it has changed.
    """

    def after(formulas: Iterable[Formula]) -> dict[Formula, Place]:
        return readers.downstream(
            (cells for f in formulas for cells in (f.place, passes.filled(f))), passes.filled
        )

    refused = {formula: program.problem for formula, program in programs.items() if program.problem}
    failed = {formula: output.problem for formula, output in passes.outputs.items() if output.problem}
    if not refused and not failed and not book.is_up_to_date:
        return {}
    changed = [f for f, output in passes.outputs.items() if _differs(book, f, output)]
    causes = [f for f in changed if f in due or programs[f].functions & vocabulary.VOLATILE]
    outdated = after(causes)
    explained = {*causes, *outdated}
    failed = {f: _DISAGREES for f in changed if f not in explained} | failed
    unknown = [*failed, *(f for f in refused if f.stored is None or f in outdated)]

    origins = {cells: f for f in unknown for cells in _in_doubt(book, f, programs[f], passes)}
    dependents = readers.downstream(origins, passes.filled)
    reasons = {f: f"It depends on {origins[origin].cell}." for f, origin in dependents.items()}
    reasons |= {f: why for f, why in failed.items() if f not in dependents or origins[dependents[f]] is f}
    return reasons | {f: why for f, why in refused.items() if f in due or f in outdated or f in dependents}


def _in_doubt(book: Book, formula: Formula, program: Program, passes: Passes) -> list[Place]:
    """The cells whose values are unknown when that of the formula is."""
    cells = [formula.place, passes.filled(formula)]
    may_spill = formula.kind == "spill" or (formula.kind == "plain" and program.is_made_to_spill)
    return [*cells, possible_spill(book, formula)] if may_spill and formula.stored is None else cells


def _differs(book: Book, formula: Formula, output: Output) -> bool:
    values = (value for row in output.rows for value in row)
    return output.area != formula.area or not all(
        _is_same(value, book.value(formula.sheet, position))
        for position, value in zip(output.area.positions(), values, strict=True)
    )


def _is_same(new: Value, old: Value | None) -> bool:
    if isinstance(new, float) and isinstance(old, float):
        return math.isclose(new, old, rel_tol=1e-9)
    return new == old
