"""Rewrites a formula so that the engine computes it rightly, and finds what it reads.

Names and tables become plain ranges. What the engine lacks or gets wrong becomes a call of one of the
`XLES.` functions in callbacks.py. What cannot be mended becomes the program's `problem`.
"""

import re
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from xles.hosts.calc import vocabulary
from xles.hosts.calc.book import Book, Formula, Place
from xles.hosts.calc.syntax import Call, Constant, Expression, Operand, Operator, is_cells, moved, parse
from xles.hosts.calc.table_references import table_area
from xles.udfs import FUNCTIONS
from xles.xlsx.areas import LAST_COLUMN, LAST_ROW, Area, column_letters, quoted_sheet

# XML cannot hold these characters, so no formula has them. Each pass of the calculation fills them in.
LAST_USED_ROW = "\x01"
SPILL_OF = "\x02{}\x02"

EVERY_CELL = Area(1, 1, LAST_ROW, LAST_COLUMN)
_LOOSEST_OPERATORS = ("&", "=", "<>", "<", ">", "<=", ">=")


@dataclass(slots=True)
class Program:
    text: str = ""
    reads: list[Place] = field(default_factory=list)
    anchors: list[Place] = field(default_factory=list)
    """The cells whose spills it uses, in the order of their numbers in `SPILL_OF`."""
    functions: set[str] = field(default_factory=set)
    problem: str = ""

    @property
    def calls_xles(self) -> bool:
        return not self.functions.isdisjoint(FUNCTIONS)

    @property
    def is_made_to_spill(self) -> bool:
        return self.calls_xles or not self.functions.isdisjoint(vocabulary.MADE_TO_SPILL)


class _Term(NamedTuple):
    text: str
    may_be_array: bool = False
    place: Place | None = None


def translate(book: Book, formula: Formula, number: int) -> Program:
    """`number` is how the callbacks know which formula is calling."""
    translator = _Translator(book, formula, number)
    if formula.kind == "dataTable":
        translator.read_anything()
        translator.refuse("It is a what-if data table.")
    else:
        translator.program.text = f"XLES.RESULT({number},{translator.formula(formula.text).text})"
    return translator.program


class _Translator:
    def __init__(self, book: Book, formula: Formula, number: int) -> None:
        self.program = Program()
        self._book, self._sheet, self._position, self._number = book, formula.sheet, formula.position, number
        self._open_names: list[str] = []
        self._variables: set[str] = set()

    def refuse(self, problem: str) -> _Term:
        self.program.problem = self.program.problem or problem
        return _Term("#NAME?")

    def read_anything(self) -> None:
        self.program.reads += [Place(sheet, EVERY_CELL) for sheet in self._book.sheets]

    def formula(self, text: str) -> _Term:
        try:
            expression = parse(text)
        except ValueError:
            return self.refuse("The engine cannot read its formula.")
        return self._expression(expression)

    def _expression(self, expression: Expression) -> _Term:
        if len(expression) == 1:
            return self._term(expression[0])
        if any(item in _LOOSEST_OPERATORS for item in expression):
            return self._joined_or_compared(expression)
        first_read = len(self.program.reads)
        terms = [self._term(item) for item in expression]
        spans = Operator(":") in expression
        if spans:
            self._read_between(self.program.reads[first_read:])
        return _Term("".join(term.text for term in terms), spans or any(term.may_be_array for term in terms))

    def _joined_or_compared(self, expression: Expression) -> _Term:
        """Excel joins and compares numbers at 15 digits, the engine at 17.

        Compared arrays are left to the engine: sending whole columns through Python would be slow.
        """
        terms = []
        for is_operator, items in groupby(expression, lambda item: item in _LOOSEST_OPERATORS):
            term = self._expression(list(items))
            is_typed = is_operator or re.fullmatch(r'"[^"]*"|[\d.]+', term.text)
            if not is_typed and (Operator("&") in expression or not term.may_be_array):
                term = term._replace(text=f"XLES.SHOWN({term.text})")
            terms.append(term)
        return _Term("".join(term.text for term in terms), any(term.may_be_array for term in terms))

    def _read_between(self, ends: list[Place]) -> None:
        for sheet in {end.sheet for end in ends}:
            tops, lefts, bottoms, rights = zip(*(end.area for end in ends if end.sheet == sheet), strict=True)
            self.program.reads.append(Place(sheet, Area(min(tops), min(lefts), max(bottoms), max(rights))))

    def _term(self, item: Call | Operand | Operator | Constant) -> _Term:
        if isinstance(item, Call):
            return self._call(item)
        if isinstance(item, Operand):
            return self._operand(item)
        if isinstance(item, Operator) and item.strip() in ("", ","):
            return self.refuse("It joins or intersects ranges.")
        return _Term(item, item.startswith("{"))

    def _operand(self, text: str) -> _Term:
        if text.casefold() in self._variables or text.lower().startswith("_xlpm."):  # From LET or LAMBDA.
            return _Term(text, True)
        owner, rest = re.findall(r"(?s)^(?:('(?:[^']|'')*'|(?:\[\d+\])?[^!\[]*)!)?(.*)", text)[0]
        owner = owner[1:-1].replace("''", "'") if owner.startswith("'") else owner
        if ":" in owner and "[" not in owner:
            self.read_anything()
            return self.refuse(f"It reads across sheets, in {text}.")
        sheet = self._sheet if owner in ("", "[0]") else self._book.sheet_called(owner)
        if not sheet:
            return self.refuse(f"{text} is not in this workbook.")
        if is_cells(rest):
            return self._reference(Place(sheet, Area.parse(rest)))
        if definition := self._book.definition(rest, sheet):
            return self._name(rest, definition)
        name, bracket, selector = rest.partition("[")
        if ":" in name:  # Such as First:Last, between two names.
            start, _, end = rest.partition(":")
            return self._expression([Operand(text.removesuffix(rest) + start), Operator(":"), Operand(end)])
        return self._table_part(name, bracket + selector)

    def _reference(self, place: Place) -> _Term:
        self.program.reads.append(place)
        area = place.area
        cells = str(area)
        if area.height == LAST_ROW:  # The engine would cut each column to a length of its own.
            cells = f"{column_letters(area.left)}1:{column_letters(area.right)}{LAST_USED_ROW}"
        elif area.width == LAST_COLUMN:
            cells = f"{area.top}:{area.bottom}"
        return _Term(f"{quoted_sheet(place.sheet)}!{cells}", area.height * area.width > 1, place)

    def _name(self, name: str, definition: str) -> _Term:
        if name.casefold() in self._open_names:
            return self.refuse(f"The name {name} refers to itself.")
        self._open_names.append(name.casefold())
        term = self.formula(moved(definition.removeprefix("="), self._position[0] - 1, self._position[1] - 1))
        self._open_names.pop()
        return term if term.place else term._replace(text=f"({term.text})")

    def _table_part(self, name: str, selector: str) -> _Term:
        tables, here = self._book.tables, Area.at(self._position)
        around = (
            table for table in tables.values() if table.sheet == self._sheet and table.area.overlaps(here)
        )
        table = tables.get(name.casefold()) if name else next(around, None)
        area = table and table_area(table, selector, here.top)
        if not table or not area:
            return self.refuse(f"{name}{selector} is not a name or a part of a table in this workbook.")
        return self._reference(Place(table.sheet, area))

    def _call(self, call: Call) -> _Term:
        name = call.name
        if name == "LET":
            declared = (argument[0] for argument in call.arguments[:-1:2] if argument)
            self._variables.update(item.casefold() for item in declared if isinstance(item, Operand))
        terms = [self._expression(argument) for argument in call.arguments]
        if name and self._book.definition(call.spelling, self._sheet):
            self.formula(self._book.definition(call.spelling, self._sheet) or "")
            self.program.problem = f"The engine cannot call the named function {call.spelling}."
            return _Term("#NAME?")
        self.program.functions.add(name)
        if name in FUNCTIONS:
            return self._xles_call(name, terms)
        if name == "ANCHORARRAY" and terms[0].place:
            self.program.anchors.append(terms[0].place)
            return _Term(SPILL_OF.format(len(self.program.anchors) - 1), True)
        if name == "SINGLE":
            return _Term(f"(@({terms[0].text}))")
        if name in ("ROW", "COLUMN", "ROWS", "COLUMNS") and terms[0].place:
            self.program.reads.pop()  # No value is read, so ROWS(C$2:C5) in C5 is no circle.
            return _measured(name, terms[0].place.area)
        if name in ("ROW", "COLUMN") and terms[0].may_be_array:
            cells = terms[0].text
            return _numbered(name, f"{name}({cells})", f"{name}S({cells})")
        if name.startswith("_XLPM."):
            return _Term(f"{call.spelling}({','.join(term.text for term in terms)})", True)
        if name and not vocabulary.engine_has(name):
            return self.refuse(f"The engine has no function {name}.")
        if name == "OFFSET":
            self._read_offset(terms)
        elif name == "INDIRECT":
            self.read_anything()
        return self._excel_call(name, terms)

    def _xles_call(self, name: str, terms: list[_Term]) -> _Term:
        """The engine passes a skipped argument as 0, so it is left out, and a text says where it was."""
        arguments = zip(FUNCTIONS[name].arguments, terms, strict=False)
        if self._book.uses_1904 and any(one.name == "dates" and term.text for one, term in arguments):
            return self.refuse(f"{name} counts days from 1900, and this workbook counts them from 1904.")
        given = " ".join(map(_mark, terms))
        values = "".join(f",{term.text}" for term in terms if term.text)
        return _Term(f'XLES.CALL({self._number},"{name}","{given}"{values})', True)

    def _read_offset(self, terms: list[_Term]) -> None:
        """OFFSET may read any row. Its columns are known where they are typed as numbers."""
        start, _, across, _, width = [*terms, *[_Term("")] * 4][:5]
        if not start.place:
            self.read_anything()
            return
        area = EVERY_CELL
        if all(re.fullmatch(r"\d*", term.text) for term in (across, width)):
            left = start.place.area.left + int(across.text or 0)
            area = Area.at((1, left), LAST_ROW, int(width.text or 0) or start.place.area.width)
        self.program.reads.append(Place(start.place.sheet, area))

    def _excel_call(self, name: str, terms: list[_Term]) -> _Term:
        arrays = any(term.may_be_array for term in terms)
        if arrays and name in vocabulary.ITEMWISE:
            return _Term(f'XLES.EACH("{name}",{",".join(term.text or "0" for term in terms)})', True)
        if name in vocabulary.TOTALS and any(
            term.may_be_array
            and self._book.sheets[term.place.sheet if term.place else self._sheet].hides_rows
            for term in terms
        ):
            return self.refuse(f"The engine's {name} does not know which rows are hidden.")
        texts = []
        for position, (text, may_be_array, place) in enumerate(terms):
            if may_be_array and vocabulary.wants_one_value(name, position):
                text = f'XLES.ONE({self._number},"{name}",{text})'
            elif place and name in vocabulary.COUNT_EMPTY_ROWS:
                text = text.replace(LAST_USED_ROW, str(LAST_ROW))
            texts.append(text)
        may_be_array = name in vocabulary.GIVE_ARRAYS or (arrays and name in vocabulary.FOLLOW_ARGUMENTS)
        return _Term(f"{name}({','.join(texts)})", may_be_array)


def _mark(term: _Term) -> str:
    if term.place and (term.place.area.height == LAST_ROW or term.place.area.width == LAST_COLUMN):
        return f"{term.place.area.height}x{term.place.area.width}"
    return "1" if term.text else "0"


def _measured(name: str, area: Area) -> _Term:
    first, count = (area.top, area.height) if name.startswith("ROW") else (area.left, area.width)
    if name.endswith("S"):
        return _Term(str(count))
    return _Term(str(first)) if count == 1 else _numbered(name, str(first), str(count))


def _numbered(name: str, first: str, count: str) -> _Term:
    """ROW or COLUMN of a range, for which the engine would give only the first number."""
    return _Term(f"SEQUENCE({count},1,{first})" if name == "ROW" else f"SEQUENCE(1,{count},{first})", True)
