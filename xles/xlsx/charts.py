"""Copies into each chart the values that it draws.

Excel keeps such a copy, and previews draw from it without reading the sheets. openpyxl writes none.
"""

import re
from functools import cache

from xles.xlsx.areas import Area
from xles.xlsx.cell import Error, Value, spell, unescape
from xles.xlsx.package import Package
from xles.xlsx.sheet import Sheet

_SOURCE = re.compile(r"<(num|str)Ref><f>([^<]*)</f>(?=</\1Ref>)")


def store_chart_values(package: Package) -> None:
    """For a workbook as openpyxl writes it, with no shared strings, once its results are stored."""

    @cache
    def sheet_called(name: str) -> Sheet:
        return Sheet(package.text(package.sheets[name]))

    def with_copy(source: re.Match[str]) -> str:
        name, _, cells = unescape(source[2]).rpartition("!")
        sheet = sheet_called(name.removeprefix("'").removesuffix("'").replace("''", "'"))
        found = map(sheet.get, Area.parse(cells).positions())
        return source[0] + _copy(source[1], [cell.value([]) if cell else None for cell in found])

    for part in package.parts:
        if part.startswith("xl/charts/chart"):
            package.parts[part] = _SOURCE.sub(with_copy, package.text(part)).encode()


def _copy(kind: str, values: list[Value | None]) -> str:
    """An empty cell or an error has no point, and nor has text among numbers."""
    drawn = float if kind == "num" else (float, str)
    points = "".join(
        f'<pt idx="{place}"><v>{spell(value)[1]}</v></pt>'
        for place, value in enumerate(values)
        if isinstance(value, drawn) and not isinstance(value, Error)
    )
    number_format = "<formatCode>General</formatCode>" * (kind == "num")
    return f'<{kind}Cache>{number_format}<ptCount val="{len(values)}"/>{points}</{kind}Cache>'
