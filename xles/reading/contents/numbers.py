"""Reads a block of cells as numbers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import counted, names, quoted
from xles.periods.calendar import Integers
from xles.periods.regular import Floats
from xles.periods.texts import Digits, Flags, Texts, whole
from xles.reading.contents.grid import UNSTORED, Grid, address
from xles.reading.contents.number_forms import Form, is_missing, number_form
from xles.reading.questions import Answer, Question, Topic, UndecidedError
from xles.reading.result import NumberStyle

Cells: TypeAlias = tuple[Any, Any]
"""An index into the block: some of its rows and columns."""

BLANK = 0
MISSING = 1
OTHER = 2
_FIRST_FORM = 3
_SLIPS = 0.02  # of a column's numbers
_STAND_INS = (-999, -9999, -99999, -99, -999.9, -99.9, -99.99, -999.99, -9999.9)
_CURRENCY_CODES = {"€": "EUR", "£": "GBP", "₹": "INR", "₪": "ILS", "฿": "THB", "₺": "TRY", "₽": "RUB"}
_MARKS = (
    Answer.of("A point, as in 1,234.5", decimal="point"),
    Answer.of("A comma, as in 1.234,5", decimal="comma"),
)
_NO_MARK = Answer.of("Neither: both part thousands", decimal="none")


def read_numbers(texts: Texts) -> tuple[Floats, Integers, list[Form]]:
    """Each cell's number or NaN, and its code: BLANK, MISSING, OTHER, or its place in the list of forms."""
    values = np.full(len(texts), np.nan)
    codes = np.empty(len(texts), np.intp)
    forms: dict[Form, int] = {}
    for shape, places, digits in texts.shapes():
        if form := number_form(shape):
            if form.doubt and (small := digits[:, 0] == 0).any():  # 0,123 has no thousands
                sure = replace(form, places=3, mark=form.doubt, doubt="")
                values[places[small]] = _numbers(sure, digits[small])
                codes[places[small]] = forms.setdefault(sure, len(forms) + _FIRST_FORM)
                places = places[~small]
                digits = digits[~small]
            values[places] = _numbers(form, digits)
            codes[places] = forms.setdefault(form, len(forms) + _FIRST_FORM)
        else:
            codes[places] = BLANK if not shape.strip() else MISSING if is_missing(shape) else OTHER
    codes[np.isinf(values)] = OTHER
    values[np.isinf(values)] = np.nan
    return values, codes, [Form()] * _FIRST_FORM + list(forms)


def _numbers(form: Form, digits: Digits) -> Floats:
    power = form.scale - form.places
    if form.digits <= 15 and not form.exponent:
        # Both numbers are exact as floats, so one operation rounds as reading the decimal would.
        mantissa = whole(digits[:, : form.digits])
        numbers = mantissa / 10.0**-power if power < 0 else mantissa * 10.0**power
    else:
        powers = (
            power + form.exponent * whole(digits[:, form.digits :]) if form.exponent else np.array([power])
        )
        text = np.empty((len(digits), form.digits + 6), np.uint8)
        text[:, : form.digits] = digits[:, : form.digits] + ord("0")
        text[:, -6] = ord("e")
        text[:, -5] = np.where(powers < 0, ord("-"), ord("+"))
        text[:, -4:] = np.abs(powers)[:, None] // [1000, 100, 10, 1] % 10 + ord("0")
        with np.errstate(over="ignore"):
            numbers = text.view(f"S{text.shape[1]}").ravel().astype(float)
    return np.asarray(0 - numbers if form.negative else numbers, float)


class NumberBlock:
    """The cells where some rows and columns of a grid cross."""

    def __init__(self, grid: Grid, rows: Integers, columns: Sequence[int]) -> None:
        self.grid = grid
        self.rows = rows
        self.columns = np.array(columns, np.int64)
        values, codes, self.forms = read_numbers(grid.block(rows, columns))
        self.values = values.reshape(len(rows), len(columns))
        self.codes = codes.reshape(len(rows), len(columns))

    def keep(self, rows: Flags, columns: Flags | None = None) -> None:
        if not rows.all():
            self.rows = self.rows[rows]
            self.values = self.values[rows]
            self.codes = self.codes[rows]
        if columns is not None and not columns.all():
            self.columns = self.columns[columns]
            self.values = self.values[:, columns]
            self.codes = self.codes[:, columns]

    def settle(self, part: Cells, given: str | None, continental: bool) -> None:
        """Decide for one part what 1,234 and 1.234 mean."""
        if any(form.doubt for form in self.forms):
            self._settle_doubts(part, given, self._everywhere, continental)

    @cached_property
    def _everywhere(self) -> list[Form]:
        return self._forms_in(self.codes)

    def note_marks(self, notes: Notes) -> None:
        """Say how signs and suffixes were read, and which marks stood for no value."""
        everywhere = self._forms_in(self.codes)
        if len({form.mark for form in everywhere} - {""}) > 1:
            notes.guess(
                "Some numbers have a decimal point and some a decimal comma. Each is read as written."
            )
        if any(form.footnote for form in everywhere):
            notes.detail("Footnote marks and flags beside numbers, such as * or p, are ignored.")
        if any(form.scale > 0 for form in everywhere):
            notes.detail("K, M and B beside numbers are read as thousands, millions and billions.")
        if any(form.unit == "%" for form in everywhere):
            notes.detail("Percentages are read as fractions: 12% is 0.12.")
        self._drop_stand_ins(notes)
        if (marked := np.argwhere(self.codes == MISSING)).size:
            marks = dict.fromkeys(self._text(*cell) for cell in marked[:200])
            notes.detail(f"{counted(len(marked), 'cell')} marked {names(list(marks))} read as missing.")

    def describe(self, part: Cells) -> tuple[NumberStyle, str]:
        """How the numbers of one series are written, and why they cannot be used, if so."""
        codes = self.codes[part]
        used = np.flatnonzero(np.bincount(codes.ravel()))
        if OTHER in used:
            return NumberStyle(), self._complaint(*self._first(part, codes == OTHER))
        units = {_plain(self.forms[code].unit): code for code in used if self.forms[code].unit}
        if "%" in units or any(self.forms[code].is_worded for code in used):
            has_unit = np.array([bool(form.unit) for form in self.forms])[codes]
            bare = ~has_unit & (np.abs(self.values[part]) > 1)
            # A word beside a few numbers only, as in "0.24 Dividend", makes them something else.
            if bare.sum() > (0 if "%" in units else has_unit.sum()):
                units[""] = codes[bare][0]
        if len(units) > 1:
            one, other = (self._cell(*self._first(part, codes == code)) for code in list(units.values())[:2])
            return NumberStyle(), f"The units differ: {one}, and {other}. Bring them to one unit."
        if units:
            form = self.forms[next(iter(units.values()))]
            return NumberStyle(percent=form.unit == "%", currency=form.unit if form.is_currency else ""), ""
        if self.grid.styles and used[-1] >= _FIRST_FORM:
            row, column = self._first(part, codes >= _FIRST_FORM)
            return self.grid.styles.get((self.rows[row], self.columns[column]), NumberStyle()), ""
        return NumberStyle(), ""

    @property
    def has_marks(self) -> bool:
        """Whether some cell is marked as missing by more than a dash."""
        return any(self._text(*cell).strip("-–— ") for cell in np.argwhere(self.codes == MISSING)[:200])

    def forgive_slips(self, notes: Notes) -> None:
        """In a long list, a word among the numbers loses its row, and not the whole column."""
        words = self.codes == OTHER
        counts = words.sum(axis=0)
        if counts.any() and (words := words & (counts <= _SLIPS * (self.codes > OTHER).sum(axis=0))).any():
            cell = self.first_cell(words)
            if UNSTORED not in (self._text(*place) for place in np.argwhere(words)[:200]):
                notes.warning(f"Left out {counted(int(words.sum()), 'cell')} with no number: {cell}.")
                self.codes[words] = BLANK

    def first_cell(self, flags: Flags) -> str:
        """`cell B7 holds "x"`, for the first flagged cell of the block."""
        return self._cell(*self._first(np.s_[:, :], flags))

    def _forms_in(self, codes: Integers) -> list[Form]:
        return [
            self.forms[code] for code in np.flatnonzero(np.bincount(codes.ravel())) if code >= _FIRST_FORM
        ]

    def _settle_doubts(
        self, part: Cells, given: str | None, everywhere: list[Form], continental: bool
    ) -> None:
        codes = self.codes[part]
        forms = self._forms_in(codes)
        doubts = {form.doubt for form in forms} - {""}
        if not doubts:
            return
        decimal = given or _proved(forms) or _proved(everywhere) or _implied(forms, doubts)
        decimal = decimal or ("," if continental and self.grid.separator == ";" else "")
        if not given and (not decimal or len({form.mark for form in forms} - {""}) > 1):
            cell = self._cell(*self._first(part, np.array([bool(form.doubt) for form in self.forms])[codes]))
            reason = f"C{cell[1:]}, and nothing shows whether that mark parts thousands or decimals."
            taken, other = _MARKS if self._customary(doubts, continental) == "." else _MARKS[::-1]
            others = [other, _NO_MARK] if len(doubts) > 1 else [other]
            raise UndecidedError(
                Question(Topic.SPELLING, reason, "Which is the decimal mark?", taken, others)
            )
        scales = np.array([form.scale - 3 if form.doubt == decimal else 0 for form in self.forms])[codes]
        fractional = np.array([form.doubt == decimal for form in self.forms])[codes]
        values = self.values[part]
        digits = np.round(values / 10.0 ** (scales + 3))
        self.values[part] = np.where(
            fractional, digits * 10.0 ** scales.clip(0) / 10.0 ** -scales.clip(max=0), values
        )

    def _customary(self, doubts: set[str], continental: bool) -> str:
        """The decimal mark that goes with the file's separator and dates."""
        separator = self.grid.separator
        in_workbook = not separator and doubts == {"."}  # a true decimal would be stored as a number
        return "," if separator == ";" or in_workbook or (continental and separator != ",") else "."

    def _drop_stand_ins(self, notes: Notes) -> None:
        """Loggers write -999 and the like for no reading."""
        if not (self.values <= max(_STAND_INS)).any():
            return
        suspect = np.isin(self.values, _STAND_INS)
        lowest = np.where(suspect | np.isnan(self.values), 0, self.values).min(axis=0)
        highest = np.where(suspect | np.isnan(self.values), 0, self.values).max(axis=0)
        suspect &= (self.values < 2 * lowest) & ((suspect.sum(axis=0) > 1) | (highest < -self.values))
        for mark in np.unique(self.values[suspect]):  # beside sales of 99, -99 is a refund
            suspect &= (self.values != mark) | (np.mean(self.values == -mark, axis=0) < 0.05)
        if suspect.any():
            marks = [f"{value:g}" for value in np.unique(self.values[suspect])]
            notes.guess(
                f"{counted(int(suspect.sum()), 'cell')} with the stand-in {names(marks)} read as missing."
            )
            self.values[suspect] = np.nan

    def _first(self, part: Cells, flags: Flags) -> tuple[int, int]:
        """The row and column, in the block, of the first flagged cell of a part."""
        shape = self.codes.shape
        first = np.argmax(flags)
        row, column = (np.broadcast_to(at, shape)[part].flat[first] for at in np.indices(shape, sparse=True))
        return int(row), int(column)

    def _text(self, row: int, column: int) -> str:
        return self.grid.text(self.rows[row], self.columns[column])

    def _cell(self, row: int, column: int) -> str:
        return f"cell {address(self.rows[row], self.columns[column])} holds {quoted(self._text(row, column))}"

    def _complaint(self, row: int, column: int) -> str:
        if self._text(row, column) == UNSTORED:
            return unstored(self.rows[row], self.columns[column])
        return (
            f"C{self._cell(row, column)[1:]}, which is not a number. Correct it, or clear it to leave a gap."
        )


def unstored(row: int, column: int) -> str:
    return (
        f"Cell {address(row, column)} holds a formula with no stored result. "
        "Open the workbook in Excel or LibreOffice and save it."
    )


def _plain(unit: str) -> str:
    unit = _CURRENCY_CODES.get(unit, unit)
    return unit.casefold().rstrip("s.") or unit


def _proved(forms: list[Form]) -> str:
    marks = {form.mark for form in forms} - {""}
    return marks.pop() if len(marks) == 1 else ""


def _implied(forms: list[Form], doubts: set[str]) -> str:
    """Among whole numbers such as 987, 1.234 is a whole number too."""
    if len(doubts) > 1:
        return ""
    hundreds = any(form.digits == 3 and not form.places for form in forms)
    if hundreds and any(form.doubt and form.digits == 4 for form in forms):
        return "." if doubts == {","} else ","
    return "." if any(form.unit in ("$", "£") for form in forms) else ""
