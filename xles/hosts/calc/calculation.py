"""Computes a workbook's xles formulas and stores the results that can be trusted."""

from dataclasses import dataclass

from xles.hosts.calc import vocabulary
from xles.hosts.calc.book import Book, Formula
from xles.hosts.calc.layout import Output
from xles.hosts.calc.passes import Passes
from xles.hosts.calc.readers import Readers
from xles.hosts.calc.storing import stored
from xles.hosts.calc.translation import Program, translate
from xles.hosts.calc.unreliable import not_computed
from xles.xlsx.cell import Error


@dataclass(frozen=True)
class Calculation:
    """The new file, and sentences about its cells, each keyed by an address such as `Sheet1!C2`."""

    data: bytes
    xles_formulas: int
    """How many formulas with an xles function were computed."""
    other_formulas: int
    errors: dict[str, str]
    cut_short: dict[str, str]
    not_computed: dict[str, str]


def calculate(book: Book, *, as_values: bool = False, lineage: str = "") -> Calculation:
    """In a workbook that a spreadsheet program has calculated, what does not depend on xles is left alone.

    With `as_values`, results take the place of the formulas that call xles or refer to a spill as `C2#`.
    The new file is sealed with `lineage`.
    """
    programs = {formula: translate(book, formula, number) for number, formula in enumerate(book.formulas)}
    readers = Readers({formula: program.reads for formula, program in programs.items()})
    _refuse_nested_totals(programs, readers)
    due = {
        formula
        for formula, program in programs.items()
        if program.calls_xles or formula.stored is None or not book.is_up_to_date
    }
    passes = Passes(book, programs, readers)
    passes.run(due)
    reasons = not_computed(book, programs, readers, passes, due)
    outputs = {f: passes.outputs[f] for f in book.formulas if f in passes.outputs and f not in reasons}
    ours = [formula for formula in outputs if programs[formula].calls_xles]
    errors = {f: _error(outputs[f], passes.sentences[f], programs[f]) for f in outputs}
    dropped = {f for f in outputs if as_values and (programs[f].calls_xles or programs[f].anchors)}
    return Calculation(
        data=stored(book, outputs, dropped, lineage),
        xles_formulas=len(ours),
        other_formulas=len(outputs) - len(ours),
        errors={str(formula.cell): sentence for formula, sentence in errors.items() if sentence},
        cut_short={str(f.cell): outputs[f].cut_short for f in ours if outputs[f].cut_short},
        not_computed={str(formula.cell): reasons[formula] for formula in book.formulas if formula in reasons},
    )


def _refuse_nested_totals(programs: dict[Formula, Program], readers: Readers) -> None:
    totals = {formula for formula, program in programs.items() if program.functions & vocabulary.TOTALS}
    for inner in totals:
        for outer in totals.intersection(readers.of(inner.place)):
            programs[outer].problem = "The engine would count the subtotals inside its range."


def _error(output: Output, sentences: list[str], program: Program) -> str:
    """The error that a cell shows, and why. An #N/A in a column, for "no forecast yet", is not one."""
    shown = [value for row in output.rows for value in row if isinstance(value, Error)]
    if output.blocked:
        return f"#SPILL! {output.blocked}"
    if shown and sentences:
        code = next((error for error in shown if error != "#N/A"), shown[0])
        return f"{code} {' '.join(sentences)}"
    if program.calls_xles and len(shown) == output.area.height * output.area.width:
        if shown[0] == "#N/A":
            return "#N/A No such value exists for these data."
        return f"{shown[0]} The error comes from the formula around the xles function."
    return ""
