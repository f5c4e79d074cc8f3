"""Writes the function reference from the functions themselves.

python -m xles.hosts.reference docs/functions.md
"""

import sys
from pathlib import Path

from xles.core.limits import MAX_HORIZON, MAX_SEASON, MAX_VALUES
from xles.files import write_file
from xles.udfs.registry import FUNCTIONS, Function

_INTRODUCTION = """\
<!-- Generated from xles/udfs by: python -m xles.hosts.reference docs/functions.md -->
# Function reference

These functions work in Excel for Windows with the [add-in](install.md), on the Mac and the web with
[xlwings Lite](lite.md), and anywhere through [`xles calc`](calc.md).
An argument in square brackets may be left out. To skip one in the middle, leave its
place empty: `=SES(B2:B31, , 3)` fits alpha and forecasts 3 periods.

In the examples, `{1;2;3}` is a column and `{1,2,3}` is a row; in a sheet you would point at cells instead.
Results are rounded. Where your Excel uses a decimal comma, separate arguments with `;`.
[xles-tour.xlsx](../workbooks/xles-tour.xlsx) shows each function at work in a sheet.
"""

_SHARED = f"""\
## Ranges

- One column or one row is one series, oldest first, and the result lies the same way.
- A block is a series in each column, with the results side by side. A bad column spoils only itself.
  For a series in each row, [use TRANSPOSE](planning.md#a-series-in-each-row).
- A heading in the first cell is skipped, and blanks after the last value are dropped, so `B:B` works.
- A blank or `#N/A` inside the series is a missing period. A number stored as text is that number.
- The limits are {MAX_VALUES:,} values in a series, {MAX_HORIZON:,} for `h` and {MAX_SEASON:,} for `season`.

## Outputs

`output` is `"forecast"` where `h` is given, and otherwise `"smoothed"`. Capitals do not matter.

| `output` | Result |
|---|---|
| `"forecast"`, `"lower"`, `"upper"` | `h` rows: the forecast, or one bound of its interval |
| `"interval"` | `h` rows of forecast, lower and upper |
| `"total"` | One row: the sum of the `h` forecasts, then that sum's own lower and upper bound |
| `"smoothed"` | For each value, the estimate after seeing it |
| `"fitted"`, `"errors"` | For each value, the forecast made one period earlier; the value minus that |
| `"level"`, `"trend"`, `"season"` | For each value, that part of the model |
| `"table"` | The whole working, with headings |
| `"stats"` | Labels and values: the method, weights, starts and error measures |
| `"alpha"`, `"rmse"`, `"mape"`, ... | The entry of `"stats"` with that label. Percentages are fractions |
| `"start"` | The first states, in the form that the `start` argument takes |
| `"cleaned"` | For each value, the history as the forecast took it |
| `"notes"` | A row for each sentence on what was found, dropped or changed |
| `"effects"` | The label and size of each driver's and holiday's effect |
| `"check"` | `OK`, or a sentence that says why the call or its interval gives an error, and what to do |

`#VALUE!` means the wrong kind of thing, `#NUM!` a number out of range or data that the method cannot take,
and `#N/A` that no such figure exists, as for the forecast of the first period.
"""


def signature(function: Function) -> str:
    names = (f"[{argument.name}]" if argument.optional else argument.name for argument in function.arguments)
    return f"{function.name}({', '.join(names)})"


def reference() -> str:
    functions = [FUNCTIONS[name] for name in sorted(FUNCTIONS)]
    index = _table(
        ("Function", "What it does"), [(f"[{f.name}](#{f.name.lower()})", f.summary) for f in functions]
    )
    return "\n".join([_INTRODUCTION, index, _SHARED, *map(_section, functions)])


def _section(function: Function) -> str:
    arguments = [(f"`{argument.name}`", argument.description) for argument in function.arguments]
    examples = [(f"`{example.formula}`", f"`{example.result}`") for example in function.examples]
    text = "\n\n".join(filter(None, (function.summary, function.details)))
    return "\n".join(
        [
            f"## {function.name}\n\n```\n{signature(function)}\n```\n\n{text}\n",
            _table(("Argument", "Meaning"), arguments),
            _table(("Example", "Result"), examples),
        ]
    )


def _table(headings: tuple[str, str], rows: list[tuple[str, str]]) -> str:
    lines = [
        "| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |\n" for row in [headings, *rows]
    ]
    return "".join([lines[0], "|---|---|\n", *lines[1:]])


if __name__ == "__main__":
    write_file(Path(sys.argv[1]), reference().encode())
