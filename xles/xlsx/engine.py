"""Takes a workbook into the formula engine, formualizer, and values out of it."""

from typing import TYPE_CHECKING, Any

from xles.xlsx.cell import Error, Value
from xles.xlsx.package import Package

if TYPE_CHECKING:
    import formualizer

ERRORS = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
}
"""The engine's name for each Excel error. Any other kind, such as `Circ`, is a failure of its own."""

FAILED = Error("#NAME?")


def load(data: bytes, package: Package) -> "formualizer.Workbook":
    """The engine holding the file `data`, with the tables of `package`, which its loader leaves out."""
    import formualizer  # It takes 10 MB, and most reports of many series do without it.

    engine = formualizer.load_workbook_bytes(data)
    engine.set_temporal_egress("serial")
    for table in package.tables():
        engine.add_table(
            table.name,
            table.sheet,
            table.area,
            table.columns,
            header_row=table.has_header,
            totals_row=table.has_totals,
        )
    return engine


def from_engine(value: Any) -> Value:
    """A formula's result. One that the engine could not compute is `FAILED`, and a blank is 0."""
    if isinstance(value, dict):
        return Error(ERRORS.get(value["kind"], FAILED))
    return float(value or 0) if value is None or type(value) is int else value
