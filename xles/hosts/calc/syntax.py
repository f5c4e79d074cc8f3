"""Takes a formula's text apart."""

import re
from dataclasses import dataclass
from typing import TypeAlias

import formualizer
from formualizer import TokenSubType, TokenType

from xles.xlsx.areas import LAST_COLUMN, LAST_ROW, column_letters, column_number


@dataclass(frozen=True, slots=True)
class Call:
    """A function and its arguments. A pair of brackets is a call with no name."""

    spelling: str
    arguments: list["Expression"]

    @property
    def name(self) -> str:
        """The name as Excel shows it: `SES` for `[1]!SES`, `_xludf.ses` and xlwings Lite's `_xldudf_SES`,
        and `SORT` for `_xlfn._xlws.SORT`."""
        return re.sub(r"^(.*!)?(_XL(FN|WS|UDF|L)\.|_XLDUDF_)*", "", self.spelling.upper())


class Operand(str):
    """A cell, a range, a defined name or part of a table."""


class Operator(str):
    pass


class Constant(str):
    """A number, a text, TRUE, FALSE, an error, or an array of them."""


Expression: TypeAlias = list[Call | Operand | Operator | Constant]
"""Terms and operators in written order. A skipped argument is empty."""

_OPERATORS = (TokenType.OpInfix, TokenType.OpPrefix, TokenType.OpPostfix)


def parse(formula: str) -> Expression:
    """Raises ValueError for a formula that is not well formed."""
    try:
        formualizer.parse("=" + formula)
        tokens = formualizer.tokenize("=" + formula).tokens()
    except (formualizer.TokenizerError, formualizer.ParserError) as error:
        raise ValueError(str(error)) from error
    open_calls = [Call("", [[]])]
    array = ""
    for token in tokens:
        kind, part, text = token.token_type, token.subtype, token.value
        expression = open_calls[-1].arguments[-1]
        if kind == TokenType.Array and part == TokenSubType.Close:
            expression.append(Constant(array + text))
            array = ""
        elif array or kind == TokenType.Array:
            array += text
        elif kind == TokenType.Operand:
            expression.append(Operand(text) if part == TokenSubType.Range else Constant(text))
        elif text == "#":
            expression.append(Call("ANCHORARRAY", [[expression.pop()]]))
        elif kind in _OPERATORS:
            expression.append(Operator(text))
        elif part == TokenSubType.Open:
            open_calls.append(Call(text[:-1], [[]]))
            expression.append(open_calls[-1])
        elif part == TokenSubType.Close:
            open_calls.pop()
        elif kind == TokenType.Sep:
            open_calls[-1].arguments.append([])
    return open_calls[0].arguments[0]


_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?\d+"
CELLS = rf"{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}"
_REFERENCE = re.compile(
    r""""[^"]*"|'[^']*'|\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"""  # Texts, sheets and columns stay.
    rf"|(?<![\w.$])({CELLS})(?![\w.(!\[])"
)


def moved(formula: str, down: int, across: int) -> str:
    """The formula as copied to another cell. A reference that leaves the sheet comes in at the other side."""

    def move_part(part: re.Match[str]) -> str:
        if part[0].startswith("$"):
            return part[0]
        if part[0].isdigit():
            return str((int(part[0]) + down - 1) % LAST_ROW + 1)
        return column_letters((column_number(part[0]) + across - 1) % LAST_COLUMN + 1)

    def move(match: re.Match[str]) -> str:
        return re.sub(r"\$?(?:[A-Za-z]+|\d+)", move_part, match[1]) if is_cells(match[1] or "") else match[0]

    return _REFERENCE.sub(move, formula)


def is_cells(text: str) -> bool:
    """Whether the text is a cell or a range. `YTD2024` is past the last column, so it is a name."""
    return re.fullmatch(CELLS, text) is not None and all(
        column_number(letters) <= LAST_COLUMN for letters in re.findall("[A-Za-z]{3}", text)
    )
