"""The Working sheet as a model sees it: rows of history, a strip for weights and a panel for the rest."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import inputs, sheets
from xles.books.panel import Panel
from xles.books.report.columns import Column, put_table
from xles.books.style import Look
from xles.books.text import Formula
from xles.core.result import Forecast
from xles.options import Options
from xles.study.number_formats import Numbers

STRIP_ROW = 5
HEADING_ROW = 7
FIRST_ROW = 8
AHEAD_ROW = FIRST_ROW + 2
"""The first forecast. Its headings lie below the frozen ones, which would stand over the blocks under it."""


@dataclass(frozen=True)
class Setting:
    """An input cell, and what it held when the report was made."""

    label: str
    address: str
    value: float
    fitted: bool


@dataclass
class Layout:
    sheet: Worksheet
    panel: Panel
    letters: Mapping[str, str]
    """The letter of each column of the history, by its heading."""
    count: int
    """The rows of history."""
    asked: Options
    settings: list[Setting] = field(default_factory=list)
    _strip_column: int = 0

    def weight(self, label: str, value: float, fitted: bool) -> str:
        """Add an input to the strip, and return its absolute address."""
        return self._note(label, inputs.put_weight(self.sheet, self._slot(label), value), value, fitted)

    def alpha(self, value: float) -> str:
        """Alpha and the damping factor side by side. The input is the one that the user thinks in."""
        if self.asked.damping is None:
            alpha = self.weight("Alpha", value, self.asked.alpha is None)
            inputs.put_complement(self.sheet, self._slot("Damping factor"), alpha)
            return alpha
        slot = self._slot("Alpha")
        return inputs.put_complement(
            self.sheet, slot, self.weight("Damping factor", self.asked.damping, False)
        )

    def window(self, value: int, most: int) -> str:
        address = inputs.put_count(self.sheet, self._slot("Window"), value, 1, most)
        return self._note("Window", address, value, False)

    def cell(self, heading: str, period: int) -> str:
        """The address of a period, counted from 1."""
        return f"{self.letters[heading]}{FIRST_ROW + period - 1}"

    def put_ahead(self, first_column: int, columns: Sequence[Column]) -> None:
        """A table with a row for each step ahead."""
        put_table(self.sheet, first_column, AHEAD_ROW - 1, columns)
        self.sheet.row_dimensions[AHEAD_ROW - 1].height = None  # The history shares this row.

    def _slot(self, label: str) -> str:
        self._strip_column += 1
        letter = get_column_letter(self._strip_column)
        sheets.put(self.sheet, f"{letter}{STRIP_ROW - 1}", label, Look.SECTION_RIGHT)
        return f"{letter}{STRIP_ROW}"

    def _note(self, label: str, address: str, value: float, fitted: bool) -> str:
        self.settings.append(Setting(label, address, value, fitted))
        return address


class LiveModel(ABC):
    """One kind of model as cell formulas. `history` is called first, and lays out what the others use."""

    def __init__(self, result: Forecast, numbers: Numbers, rows: int) -> None:
        """Of a long history, about the last `rows` periods get formulas."""
        self.result = result
        self.numbers = numbers
        self.skipped = self._skip(max(0, len(result.values) - rows))

    @property
    def unscored(self) -> int:
        """The early periods whose errors, if they have any, the table cannot give."""
        return self.skipped

    @property
    def is_never_negative(self) -> bool:
        """Whether its lower bounds stop at 0."""
        return bool(np.any(self.result.distribution().least == 0))

    @abstractmethod
    def _skip(self, wanted: int) -> int:
        """The number of early periods, near to `wanted`, after which the formulas can set out."""

    @abstractmethod
    def states(self) -> dict[str, str]:
        """The headings that stand between Actual and Fit, each with its number format."""

    @abstractmethod
    def history(self, layout: Layout) -> dict[str, Formula]:
        """Put the weights and starts on the layout, and return the states, fits and errors by address."""

    @abstractmethod
    def ahead(self, step: int) -> Formula:
        """The forecast so many periods after the last."""

    @abstractmethod
    def deviations(self, layout: Layout, sigma: str, forecasts: Sequence[str]) -> list[str]:
        """An expression for each forecast's standard deviation and, last, for that of their sum."""

    @abstractmethod
    def equations(self) -> Sequence[str]:
        """The method in words."""
