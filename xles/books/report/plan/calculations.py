"""The formulas by which the subtotals, profits and margins of a statement follow its lines in the Plan."""

from collections.abc import Iterable, Mapping
from graphlib import TopologicalSorter
from itertools import groupby

from xles.study.findings import Findings
from xles.study.series import Calculation

_MOST_TERMS = 500
"""Any more might not fit into Excel's 8,192 characters."""


def of_statement(findings: Findings) -> dict[str, Calculation]:
    """By the name of the line. Other lists can be sorted, so their rows do not refer to each other."""
    return {
        study.name: study.calculation
        for study in findings.studies
        if findings.statement and study.calculation and len(study.calculation.terms) <= _MOST_TERMS
    }


def steering_margins(calculations: Mapping[str, Calculation]) -> dict[str, str]:
    """By the name of a line, the margin that sets it when typed: it is then that share of the denominator.

    A line has one at most, and none whose denominator is worked out from it.
    """
    margins: dict[str, str] = {}
    inputs = _inputs(calculations, margins)
    for name, calculation in calculations.items():
        if not calculation.is_ratio:
            continue
        numerator, denominator = (term.name for term, _ in calculation.terms)
        if numerator not in margins and numerator not in _upstream(denominator, inputs):
            margins[numerator] = name
            inputs.setdefault(numerator, []).append(denominator)
    return margins


def _upstream(name: str, inputs: Mapping[str, list[str]]) -> set[str]:
    """That line, and all that it is worked out from."""
    return {name}.union(*(_upstream(term, inputs) for term in inputs.get(name, ())))


def _inputs(calculations: Mapping[str, Calculation], margins: Mapping[str, str]) -> dict[str, list[str]]:
    inputs = {name: [term.name for term, _ in one.terms] for name, one in calculations.items()}
    for name, margin in margins.items():
        inputs.setdefault(name, []).append(calculations[margin].terms[1][0].name)
    return inputs


def in_working_order(
    names: Iterable[str], calculations: Mapping[str, Calculation], margins: Mapping[str, str]
) -> list[str]:
    """Each line after those that its plan follows."""
    inputs = _inputs(calculations, margins)
    worked_out = [name for name in TopologicalSorter(inputs).static_order() if name in inputs]
    return [*(name for name in names if name not in inputs), *worked_out]


def at_margin(margin: Calculation, typed: str, denominator: str, otherwise: str) -> str:
    """The numerator that gives the margin in the cell `typed`, if that holds a number."""
    share = _times(1 / margin.factors[0], f"{typed}*{denominator}").removeprefix("+")
    return f"IF(ISNUMBER({typed}),{share},{otherwise})"


def formula(calculation: Calculation, column: str, row_of: Mapping[str, int], otherwise: str) -> str:
    """From the terms' cells in this column. `otherwise` stands where a ratio would divide by 0."""
    terms = [(row_of[term.name], factor) for term, factor in calculation.terms]
    if calculation.is_ratio:
        (above, factor), (below, _) = terms
        ratio = _times(factor, f"{column}{above}/{column}{below}").removeprefix("+")
        return f"IF({column}{below}=0,{otherwise},{ratio})"
    pieces = []
    # Neighbouring rows with one factor make one range. Such rows are all equally far from their rank.
    ranked = [(row - rank, factor, row) for rank, (row, factor) in enumerate(sorted(terms))]
    for (_, factor), run in groupby(ranked, lambda term: term[:2]):
        first, *others = (f"{column}{row}" for _, _, row in run)
        pieces.append(_times(factor, f"SUM({first}:{others[-1]})" if others else first))
    return "".join(pieces).removeprefix("+")


def _times(factor: float, cells: str) -> str:
    sign = "-" if factor < 0 else "+"
    return f"{sign}{cells}" if abs(factor) == 1 else f"{sign}{abs(factor):.15g}*{cells}"
