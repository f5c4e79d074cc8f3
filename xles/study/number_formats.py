"""Number formats that suit a series, for cells, axes and sentences."""

import math
from dataclasses import dataclass, replace

import numpy as np

from xles.reading import Series

PERCENT = "0.0%"
MISS = "[<0.00095]0.00%;[<0.0995]0.0%;0%"
"""Shows a share as `percentage` words it."""
CHANCE = '[<0.005]"under 1%";[>0.995]"over 99%";0%'
MET = '[=1]"met";"missed"'
"""For the chance of what is over."""
SIGNED_PERCENT = "+0.0%;-0.0%;0.0%"
_SCIENTIFIC = "0.000E+00"
_RECENT = 60


@dataclass(frozen=True)
class Numbers:
    """`places` is None for numbers too small or too large to write out."""

    places: int | None
    percent: bool = False
    currency: str = ""

    @property
    def cell(self) -> str:
        return _SCIENTIFIC if self.places is None else self._format(self.places)

    @property
    def gap(self) -> str:
        """For the distance between two such numbers. Between percentages it is counted in points."""
        return self.cell + '" pt"' * self.percent

    @property
    def signed(self) -> str:
        return f"+{self.gap};-{self.gap};{self.gap}"

    @property
    def finer(self) -> "Numbers":
        """For a step between two such numbers."""
        return self if self.places is None else replace(self, places=self.places + 1)

    def axis(self, low: float, high: float) -> str:
        """Short labels that still tell apart the gridlines of an axis over this range."""
        if self.places is None:
            return "0.0E+00"
        size, step = max(abs(low), abs(high)), (high - low or abs(high) or 1.0) / 10
        if self.percent:
            return self._format(_places_for(100 * step))
        for power, suffix in (12, "T"), (9, "B"), (6, "M"):
            if size >= 5 * 10**power:
                return self._format(_places_for(step / 10**power)) + "," * (power // 3) + f'"{suffix}"'
        return self._format(_places_for(step))

    def text(self, value: float) -> str:
        """The number as its cell shows it."""
        if self.places is None:
            return f"{value:.3E}"
        digits = f"{abs(value) * (100 if self.percent else 1):,.{self.places}f}"
        sign = "-" if value < 0 and digits.strip("0.,") else ""
        return sign + self._prefix + digits + "%" * self.percent

    def difference(self, value: float) -> str:
        """The size of a `gap`, as a sentence gives it."""
        return self.text(abs(value)).replace("%", " points")

    def width(self, largest: float) -> float:
        """A column's width that leaves room for the number to grow."""
        return max(12, len(self.text(-abs(largest))) + 2)

    @property
    def _prefix(self) -> str:
        return self.currency + " " * self.currency[-1:].isalpha()

    def _format(self, places: int) -> str:
        prefix = f'"{self._prefix}"' if self.currency else ""
        return prefix + decimals(places) + "%" * self.percent


def numbers_for(series: Series) -> Numbers:
    """The source's decimal places, as far as they show three to five digits of a recent value."""
    source = series.style
    sizes = np.abs(series.values) * (100 if source.percent else 1)
    sizes = sizes[sizes > 0][-_RECENT:]
    typical = float(np.median(sizes)) if sizes.size else 1.0
    if not 1e-5 <= typical < 1e15:
        return Numbers(None)
    fewest = 2 - math.floor(math.log10(typical))
    if source.decimals >= 2 and typical >= 0.1:
        fewest = min(fewest, source.decimals)
    # Where the source has more places than are worth showing, four digits are enough.
    places = max(0, fewest, source.decimals if source.decimals <= fewest + 2 else fewest + 1)
    if source.currency and places == 1:  # Money is written with its cents or without.
        places = 2
    return Numbers(places, source.percent, source.currency.replace('"', ""))


def decimals(places: int) -> str:
    """The number format with thousands marks and so many decimal places."""
    return "#,##0." + "0" * places if places else "#,##0"


def percentage(share: float) -> str:
    """The size of a share, as a sentence gives it: 12%, 4.5%, 0.03%."""
    size = abs(share) * 100
    return f"{size:,.{0 if size >= 9.95 or size < 0.005 else 1 if size >= 0.095 else 2}f}%"


def _places_for(step: float) -> int:
    """The decimal places of the first of 1, 2, 5, 10 and so on that is at least `step`."""
    return max(0, -math.floor(math.log10(step * 1.999)))
