"""xles calc"""

from collections import defaultdict
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from xles.cli.flags import output_flag
from xles.cli.printing import tell
from xles.core.errors import XlesError
from xles.core.phrases import counted, listed
from xles.files import Output

MOST_CELLS_NAMED = 20
_VALUES = "Put values in place of the xles formulas, for readers without the add-in."


def calc(
    book: Annotated[Path, typer.Argument(metavar="BOOK.xlsx", help="The workbook. It is not changed.")],
    output: Annotated[
        Path | None, output_flag("OUT.xlsx", "The copy. Default: BOOK-calculated.xlsx.")
    ] = None,
    values: Annotated[bool, typer.Option("--values", help=_VALUES)] = False,
) -> None:
    """Compute a workbook's xles formulas without Excel, and store the results in a copy."""
    from xles.hosts.calc import calculate, open_book
    from xles.xlsx import seal

    opened = open_book(book)
    output = output or book.with_stem(f"{book.stem}-calculated")
    copy = Output(output, inputs=[book])
    suffix = book.suffix.lower()
    if suffix in (".xlsx", ".xlsm", ".xltx", ".xltm") and output.suffix.lower() != suffix:
        raise XlesError(
            f"Excel would not open the copy as {output.name}. Give a name that ends in {book.suffix}."
        )
    # The copy holds the whole workbook, so it can be made again only from that one.
    lineage = str(book.resolve())
    result = calculate(opened, as_values=values, lineage=lineage)
    copy.write(result.data, partial(seal.can_be_remade, lineage=lineage))

    _show("Cells in error:", result.errors)
    _show("Showing only part of their result:", result.cut_short)
    _show("Not computed, and left with what the file had stored for them:", _grouped(result.not_computed))
    tell(copy.notes)
    ours = counted(result.xles_formulas, "xles formula")
    typer.echo(f"Computed {ours} and {counted(result.other_formulas, 'other formula')}. Wrote {copy.path}")


def _show(heading: str, sentences: dict[str, str]) -> None:
    if sentences:
        typer.echo(
            "\n".join([heading, *(f"  {cells}: {sentence}" for cells, sentence in sentences.items()), ""])
        )


def _grouped(reasons: dict[str, str]) -> dict[str, str]:
    """One line for the cells that share a reason."""
    groups = defaultdict(list)
    for cell, reason in reasons.items():
        groups[reason].append(cell)
    return {listed(cells, most=MOST_CELLS_NAMED): reason for reason, cells in groups.items()}
