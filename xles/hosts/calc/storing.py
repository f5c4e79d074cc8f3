"""Writes results into the workbook's own XML."""

from xles.hosts.calc.book import Book, Formula
from xles.hosts.calc.layout import Output
from xles.xlsx.seal import sealed
from xles.xlsx.spills import mark_spill, spill_record


def stored(book: Book, outputs: dict[Formula, Output], dropped: set[Formula], lineage: str) -> bytes:
    """The file with each formula's output. Of those in `dropped`, the output alone is kept."""
    spills = [f for f in outputs if f not in dropped and (f.kind == "spill" or outputs[f].area != f.area)]
    _unshare(book, {(formula.sheet, formula.group) for formula in [*spills, *dropped] if formula.group})
    for formula in outputs:
        book.sheets[formula.sheet].clear(formula.area)
    for formula, output in outputs.items():
        book.sheets[formula.sheet].fill(output.area, output.rows)
    record = spill_record(book.package) if spills else ""
    for formula in spills:
        mark_spill(book.sheets[formula.sheet][formula.position], formula.text, outputs[formula].area, record)
    for formula in dropped:
        book.sheets[formula.sheet][formula.position].remove_formula()
    if dropped:
        book.package.remove_parts("calcChain")  # It lists the cells with formulas, and Excel makes it anew.
    for name in {formula.sheet for formula in outputs}:
        book.package.parts[book.package.sheets[name]] = book.sheets[name].to_bytes()
    return sealed(book.package, lineage)


def _unshare(book: Book, groups: set[tuple[str, str]]) -> None:
    """A formula that spills or goes cannot share its text, so each of its group gets its own."""
    for formula in book.formulas:
        if (formula.sheet, formula.group) in groups:
            book.sheets[formula.sheet][formula.position].set_formula(formula.text)
