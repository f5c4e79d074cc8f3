"""The hidden table with a row for each card, and the formulas that fetch the picked row from it.

A cell for every number would double the size of a large report. So a row holds its numbers in one text, as
whole numbers of equal width, and MID takes them out. With no decimal mark, they read the same in any locale.
"""

import math
from collections.abc import Hashable, Iterable
from typing import NamedTuple

import numpy as np
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk
from xles.books.report.columns import ChartData
from xles.books.report.picker.cards import Card, Extent
from xles.books.text import Stated, on_sheet, storable
from xles.core.model import Array
from xles.study.period_names import Value
from xles.study.story import Story

STORE = "Series data"
NOTHING = "-"
"""What a fetched cell holds for an empty one. A reference to an empty cell would give 0."""
_NO_MATCH_ROW = 2
"""The row that is fetched for a name that is not in the list."""
_LABEL_WIDTH = 24
_SPARE_PLACES = 2
_DIGITS_OF_EXTREMES = 8


class Picked(NamedTuple):
    """References to the cells that follow the pick."""

    fields: dict[str, Stated]
    numbers: list[Stated]
    labels: list[Stated]


class _Packed(NamedTuple):
    text: str
    width: int
    power: int
    """The numbers are multiplied by 10 to this power."""
    values: Array
    """As they come out again."""


class Store:
    def __init__(self, sheet: Worksheet, cards: Iterable[Card], extent: Extent) -> None:
        sheet.sheet_state = "hidden"
        self.formats: dict[str, int] = {}
        """Each number format in use, with the number that stands for it."""
        self.longest = dict.fromkeys(Story._fields, "")
        self._sheet = sheet
        self._extent = extent
        self._rows = bulk.Rows(sheet)
        self._label_rows: dict[Hashable, int] = {}
        self._has_live = False
        self._row = _NO_MATCH_ROW
        for card in cards:
            self._put(card)
        self._rows.put(1, [(heading, 0) for heading in self._headings])
        self._rows.put(
            _NO_MATCH_ROW, [(None, 0), ("No series has this name.", 0)], self._headings.index("span")
        )

    @property
    def names(self) -> str:
        return on_sheet(self._sheet.title, f"$A${_NO_MATCH_ROW + 1}:$A${self._row}")

    def _put(self, card: Card) -> None:
        self._row += 1
        is_live = card.shown.is_live
        fields = self._fields(card, is_live)
        if self._row == _NO_MATCH_ROW + 1:
            self.first = card
            self._headings = list(fields)
        cells = list(fields.values())
        if is_live:
            self._has_live = True
            cells += card.live_numbers(self._extent)
        self._rows.put(self._row, [(value, 0) for value in cells])
        for part, text in zip(Story._fields, card.told, strict=True):
            if len(text) > len(self.longest[part]):
                self.longest[part] = text

    def _fields(self, card: Card, is_live: bool) -> dict[str, Value]:
        """The labels of a run of periods stand once, in the row of the first card that has them."""
        end = len(card.study.values)
        periods = card.study.series.periods.from_position(end), min(end, self._extent.behind)
        labels = None
        if periods not in self._label_rows:
            self._label_rows[periods] = self._row
            labels = "".join(
                label[:_LABEL_WIDTH].ljust(_LABEL_WIDTH, "_") for label in card.labels(self._extent)
            )
        packed = _packed(card, self._extent)
        formats = card.formats().items()
        return {
            "name": card.name,
            **card.fields(is_live),
            **{kind: self.formats.setdefault(code, len(self.formats) + 1) for kind, code in formats},
            "label row": self._label_rows[periods],
            "width": packed.width,
            "power": packed.power,
            "numbers": None if is_live else packed.text,
            "labels": labels,
        }

    def fetch(self, pick: str, data: ChartData) -> Picked:
        """`pick` is the cell with the name. The results are those of the first card, which it starts with."""
        card = self.first
        names = self.names
        # MATCH would take * and ? in a name for wildcards, and ignore the case that may tell two names apart.
        exact = f"SUMPRODUCT(MAX(EXACT({names},{pick})*ROW({names})))"
        loose = f"SUMPRODUCT(MAX(({names}={pick})*ROW({names})))"
        position = Stated(f"IF({exact}>0,{exact},MAX({loose},{_NO_MATCH_ROW}))", _NO_MATCH_ROW + 1.0)
        [row] = data.add_stated("Picked: row", [position])

        def field(heading: str, at: str = row) -> str:
            return f"INDEX({self._column(self._headings.index(heading) + 1)},{at})"

        known = self._fields(card, is_live=False)
        wanted = [heading for heading in self._headings if heading not in ("name", "numbers", "labels")]
        cells = [_or_nothing(field(heading), known[heading]) for heading in wanted]
        fields = dict(zip(wanted, data.add_stated("Picked: fields", cells), strict=True))

        width = fields["width"]
        values = card.numbers(self._extent) if card.shown.is_live else _packed(card, self._extent).values
        numbers = []
        for place, value in enumerate(values.tolist()):
            number = f"VALUE(MID({field('numbers')},{place}*{width}+1,{width}))/10^{fields['power']}"
            if self._has_live:
                cell = f"INDEX({self._column(len(self._headings) + place + 1)},{row})"
                number = f"IF(ISNUMBER({cell}),{cell},{number})"
            numbers.append(Stated(f'IFERROR({number},"{NOTHING}")', _result(value)))
        text = field("labels", fields["label row"])
        labels = []
        for place, label in enumerate(card.labels(self._extent)):
            piece = f'SUBSTITUTE(MID({text},{place * _LABEL_WIDTH + 1},{_LABEL_WIDTH}),"_","")'
            fetched = _or_nothing(piece, label[:_LABEL_WIDTH].replace("_", ""))
            labels.append(Stated(f'IF({row}={_NO_MATCH_ROW},"{NOTHING}",{fetched})', fetched.result))
        return Picked(
            fields, data.add_stated("Picked: numbers", numbers), data.add_stated("Picked: labels", labels)
        )

    def _column(self, number: int) -> str:
        letter = get_column_letter(number)
        return on_sheet(self._sheet.title, f"${letter}$1:${letter}${self._row}")


def _or_nothing(expression: str, value: Value) -> Stated:
    return Stated(f'IF({expression}="","{NOTHING}",{expression})', _result(value))


def _result(value: Value) -> float | str:
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else NOTHING
    return storable(str(value)) if value else NOTHING


def _packed(card: Card, extent: Extent) -> _Packed:
    """Spare digits are cut off, not rounded, so that each number still rounds as it does elsewhere."""
    numbers = card.study.numbers
    values = card.numbers(extent)
    is_known = np.isfinite(values)
    largest = float(np.abs(values[is_known]).max())
    if numbers.places is None:
        power = min(_DIGITS_OF_EXTREMES - math.ceil(math.log10(largest or 1.0)), 300)
    else:
        power = numbers.places + _SPARE_PLACES + (2 if numbers.percent else 0)
    whole = np.where(is_known, np.trunc(np.round(values * 10.0**power, 4)), np.nan)
    width = max(len(f"{largest * 10.0**power:.0f}") + bool((whole < 0).any()), len("nan"))
    text = (f"%{width}.0f" * len(whole)) % tuple((whole + 0.0).tolist())  # Adding 0 turns -0 into 0.
    return _Packed(text.replace("nan", "xxx"), width, power, whole / 10.0**power)
