"""The hidden formulas by which a number on a total's row is spread over its items.

They stand on the total's own row, and end in a factor for each period, by which its items multiply their
forecasts. `study/previous/families.py` names the steps and gives their results.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from openpyxl.utils import get_column_letter as letter

from xles.books.bulk import Known
from xles.books.report.plan.columns import PERIOD_ROW, Columns
from xles.study.previous.families import TOLERANCE, WHOLE_SPAN, Span, Spread, Working

_UNMET = " is below those typed for its items, or no item is left to take it."
_NOTHING = '""'


class Spreading:
    def __init__(self, spread: Spread, columns: Columns, listed: range, row_of: Mapping[str, int]) -> None:
        """`row_of` has the row of each total. That is also the number by which its items name it."""
        self.spread = spread
        self.row_of = row_of
        self.count = len(spread.labels)
        self._columns = columns
        self._listed = listed
        self.first = columns.bases.stop if spread.valued else columns.family + 1
        self._span = self.first + len(Working._fields) * self.count
        self.last = self._span + len(Span._fields) + 1
        plans = columns.plans
        self.labels = f"${letter(plans[0])}${PERIOD_ROW}:${letter(plans[self.count - 1])}${PERIOD_ROW}"
        self._factors = [letter(self._column("factor", at)) for at in range(self.count)]

    def times_factor(self, cell: str, item: str, at: int) -> str:
        """The total's row is fixed, so the formula holds wherever sorting moves it."""
        if at >= self.count or not (parent := self.spread.parents.get(item)):
            return cell
        return f"{cell}*{self._factors[at]}${self.row_of[parent]}"

    def has_base(self, item: str) -> bool:
        return self.spread.root(item) in self.spread.valued

    def cells(self, family: str) -> Iterator[Known]:
        """From the column `first` on."""
        periods = [self._of_period(family, at) for at in range(self.count)]
        for step, results in self.spread.working[family]._asdict().items():
            for formulas, result in zip(periods, results.tolist(), strict=True):
                yield Known(formulas[step], or_blank(result))
        formulas = self._of_span(family)
        for step, result in self.spread.spans[family]._asdict().items():
            yield Known(formulas[step], or_blank(float(result)))
        row = self.row_of[family]
        unmet = self._across("unmet", row)
        yield Known(
            f"IF(SUM({unmet})+{self._span_cell('is_unmet', row)}>0,1,0)",
            float(bool(self.spread.unmet(family))),
        )
        period = f'IFERROR(INDEX({self.labels},MATCH(1,{unmet},0)),"{WHOLE_SPAN}")'
        yield Known(
            f'IF({letter(self.last - 1)}{row}=1,A{row}&": your number for "&{period}&"{_UNMET}","")',
            self._remark(family),
        )

    def first_remark(self) -> Known:
        families = sorted(self.spread.members, key=self.row_of.__getitem__)
        rows = range(self.row_of[families[0]], self.row_of[families[-1]] + 1)
        remarks = _down(self.last, rows)
        formula = f'IFERROR(INDEX({remarks},MATCH(1,{_down(self.last - 1, rows)},0)),"")'
        return Known(formula, next(filter(None, map(self._remark, families)), ""))

    def _remark(self, family: str) -> str:
        unmet = self.spread.unmet(family)
        return f"{family}: your number for {unmet[0]}{_UNMET}" if unmet else ""

    def _of_period(self, family: str, at: int) -> dict[str, str]:
        columns = self._columns
        row = self.row_of[family]
        cell = {step: f"{letter(self._column(step, at))}{row}" for step in Working._fields}
        number = f"{letter(columns.forecasts[at] + 1)}{row}"
        members = self.spread.members[family]
        below = sorted(self.row_of[name] for name in members if name in self.spread.members)
        held = _added(letter(self._column("settled", at)), below)
        free = _added(letter(self._column("left", at)), below)
        if len(below) < len(members):
            families = _down(columns.family, self._listed)
            yours = _down(columns.forecasts[at] + 1, self._listed)
            bases = _down((columns.bases if self.has_base(family) else columns.forecasts)[at], self._listed)
            held.append(f"SUMIF({families},{row},{yours})")
            free.append(f"SUMPRODUCT(({families}={row})*(1-ISNUMBER({yours})),{bases})")
        is_within = f"AND({self._span_cell('first', row)}<={at + 1},{self._span_cell('last', row)}>={at + 1})"
        of_span = f'IF({is_within},{self._span_cell("factor", row)},"")'
        parent = self.spread.parents.get(family)
        above = f"{self._factors[at]}{self.row_of[parent]}" if parent else "1"
        return {
            "held": "+".join(held),
            "free": "+".join(free),
            "by_period": _if_number(number, _factor(number, cell["held"], cell["free"]), _NOTHING),
            "chosen": _if_number(cell["by_period"], cell["by_period"], of_span),
            "settled": f"{cell['held']}+N({cell['chosen']})*{cell['free']}",
            "left": _if_number(cell["chosen"], "0", cell["free"]),
            "unmet": _if_number(number, _differs(number, cell["settled"]), "0"),
            "factor": _if_number(cell["chosen"], cell["chosen"], above),
        }

    def _of_span(self, family: str) -> dict[str, str]:
        row = self.row_of[family]
        total, uplift, first, last = (f"{letter(column)}{row}" for column in self._columns.spans)
        cell = {step: self._span_cell(step, row) for step in Span._fields}
        held, free, by_period = (self._across(step, row) for step in ("held", "free", "by_period"))
        steps = f"(COLUMN({held})-COLUMN({letter(self.first)}{row})+1)"
        within = f"({steps}>={cell['first']})*({steps}<={cell['last']})"
        lifted = _if_number(uplift, f"MAX(1+{uplift},0)", _NOTHING)
        reached = f"({cell['held']}+{cell['factor']}*{cell['free']})"
        return {
            "first": f'IFERROR(MATCH({first}&"",{self.labels},0),1)',
            "last": f'IFERROR(MATCH({last}&"",{self.labels},0),{self.count})',
            "held": f"SUMPRODUCT({within},{held})+SUMPRODUCT({within},{by_period},{free})",
            "free": f"SUMPRODUCT({within}*(1-ISNUMBER({by_period})),{free})",
            "factor": _if_number(total, _factor(total, cell["held"], cell["free"]), lifted),
            "is_unmet": _if_number(total, _differs(total, reached), "0"),
        }

    def _column(self, step: str, at: int) -> int:
        return self.first + Working._fields.index(step) * self.count + at

    def _across(self, step: str, row: int) -> str:
        return f"{letter(self._column(step, 0))}{row}:{letter(self._column(step, self.count - 1))}{row}"

    def _span_cell(self, step: str, row: int) -> str:
        return f"{letter(self._span + Span._fields.index(step))}{row}"


def or_blank(number: float) -> float | str:
    return "" if math.isnan(number) else number


def _if_number(cell: str, then: str, otherwise: str) -> str:
    return f"IF(ISNUMBER({cell}),{then},{otherwise})"


def _factor(number: str, held: str, free: str) -> str:
    return f"IF({free}>0,MAX({number}-{held},0)/{free},1)"


def _differs(number: str, reached: str) -> str:
    return f"IF(ABS({number}-{reached})>{TOLERANCE:.9f}*ABS({number}),1,0)"


def _down(column: int, rows: range) -> str:
    return f"{letter(column)}${rows[0]}:{letter(column)}${rows[-1]}"


def _added(column: str, rows: Sequence[int]) -> list[str]:
    """A term for each run of neighbouring rows. One range over all could take in a cell that follows it."""
    terms = []
    for _, run in groupby(enumerate(rows), lambda ranked: ranked[1] - ranked[0]):
        first, *others = (f"{column}{row}" for _, row in run)
        terms.append(f"SUM({first}:{others[-1]})" if others else first)
    return terms
