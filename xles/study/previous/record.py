"""What a report stores for the next one, and its form as JSON. docs/updating.md describes the format."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any, NamedTuple, TypeVar

from xles.core.errors import XlesError
from xles.options import Options, OptionSet, ReadOptions
from xles.reading.budget.figures import Budget
from xles.study.plan import CONFIDENCE
from xles.study.previous import kept_budget
from xles.study.previous.kept_items import KeptItems

FORMAT = 3
"""Raise it when an older xles would misread a report. A key that can be ignored needs no new number."""

_ENCODER = json.JSONEncoder(separators=(",", ":"), default=lambda array: array.tolist())

Chosen = TypeVar("Chosen", bound=OptionSet)


class Past(NamedTuple):
    """A series as a report knew it. NaN stands for a number that is missing."""

    last: str
    """The period of the last value of `history`."""
    history: Sequence[float]
    periods: Sequence[str]
    forecast: Sequence[float]
    lower: Sequence[float]
    upper: Sequence[float]
    confidence: float = math.nan
    """What the bounds were meant to hold."""


class Outcome(NamedTuple):
    """A finished period of a series, and the last that was said of it beforehand."""

    series: str
    period: str
    reason: str = ""
    override: float = math.nan
    """The planner's number."""
    ahead: float = math.nan
    forecast: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    actual: float = math.nan
    confidence: float = math.nan
    """What the bounds were meant to hold."""


@dataclass
class Entered:
    """The yellow cells of one row of the Plan."""

    numbers: dict[str, float] = field(default_factory=dict)
    """By period."""
    reason: str = ""
    total: float | None = None
    """A family's number for all the periods from `first` to `last`."""
    uplift: float | None = None
    """Over the same periods. 0.2 is +20%."""
    first: str = ""
    last: str = ""

    @property
    def has_span(self) -> bool:
        return self.total is not None or self.uplift is not None


class Aside(NamedTuple):
    """Something that a person typed, and for which the new report has no other place."""

    series: str
    period: str
    typed: str | float
    reason: str
    why: str
    where: str


WAITING = "Waiting: it returns to the Plan, or is scored, once the data have this series and period"
"""The `why` of a number that each update tries to place again."""


@dataclass(frozen=True)
class Record:
    made: str
    step: str
    """What one period is called: `month`."""
    options: Options
    how: ReadOptions
    series: Mapping[str, Past]
    absent: Sequence[str] = ()
    """Those of `series` that had already gone from the data. They are kept in case they return."""
    outcomes: Sequence[Outcome] = ()
    entered: Mapping[str, Entered] = field(default_factory=dict)
    """The Plan's yellow cells as they were written."""
    marks: Mapping[str, str] = field(default_factory=dict)
    """For each sheet, what tells the report's own cells from those typed later."""
    totals: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The parts of each grand total."""
    units: Mapping[str, str] = field(default_factory=dict)
    """What each series is measured in, where the data say."""
    budget: Budget | None = None
    items: KeptItems | None = None
    parents: Mapping[str, str] = field(default_factory=dict)
    """For each series and subtotal, the total above it on whose row numbers can be typed."""
    prices: Mapping[str, tuple[str, float]] = field(default_factory=dict)
    """For each revenue that follows units in the Plan: the name of those, and their price."""
    format: int = FORMAT
    """That of the report from which it was read."""

    def json_pieces(self) -> Iterator[str]:
        """A series or a sheet at a time, as the whole may be tens of megabytes."""
        stored = vars(self) | {
            "options": _given(self.options),
            "how": _given(replace(self.how, year_starts=None)),
            "budget": self.budget and kept_budget.to_stored(self.budget),
            "items": self.items and self.items.to_stored(),
            "entered": {name: vars(one) for name, one in self.entered.items()},
        }
        del stored["format"]  # It stands in a cell, where every release looks for it.
        return _in_pieces(stored, depth=2)

    @classmethod
    def from_json(cls, text: bytes, format: int = FORMAT) -> "Record":
        """Raises ValueError unless every part is of the kind that `json_pieces` writes."""
        try:
            stored = json.loads(text)
            options = options_from(Options, stored["options"])
            if format < 3:
                stored = _from_format_2(stored, options.confidence or CONFIDENCE)
            return cls(
                made=_text(stored["made"]),
                step=_text(stored["step"]),
                options=options,
                how=options_from(ReadOptions, stored["how"]),
                series={name: _past(*parts) for name, parts in stored["series"].items()},
                absent=[*map(_text, stored["absent"])],
                outcomes=[_outcome(*row) for row in stored["outcomes"]],
                entered={name: _entered(one) for name, one in stored["entered"].items()},
                marks={name: _text(marks) for name, marks in stored["marks"].items()},
                totals={name: [*map(_text, parts)] for name, parts in stored["totals"].items()},
                units={name: _text(unit) for name, unit in stored["units"].items()},
                budget=kept_budget.from_stored(stored["budget"]) if stored.get("budget") else None,
                items=KeptItems.from_stored(stored["items"]) if stored.get("items") else None,
                parents={name: _text(parent) for name, parent in stored.get("parents", {}).items()},
                prices={
                    name: (_text(units), float(each))
                    for name, (units, each) in stored.get("prices", {}).items()
                },
                format=format,
            )
        except (LookupError, TypeError, AttributeError, ArithmeticError, XlesError, RecursionError) as error:
            raise ValueError("not a record") from error


def _in_pieces(value: Any, depth: int) -> Iterator[str]:
    """The encoder's own `iterencode` is several times as slow."""
    if not (depth and value and isinstance(value, dict)):
        yield _ENCODER.encode(value)
        return
    for place, (key, item) in enumerate(value.items()):
        yield f"{',' if place else '{'}{_ENCODER.encode(key)}:"
        yield from _in_pieces(item, depth - 1)
    yield "}"


def _from_format_2(stored: dict[str, Any], confidence: float) -> dict[str, Any]:
    """It has one confidence for all its bounds, and no totals or units."""
    return stored | {
        "series": {name: [*past, confidence] for name, past in stored["series"].items()},
        "outcomes": [[*outcome, confidence] for outcome in stored["outcomes"]],
        "totals": {},
        "units": {},
    }


def options_from(kind: type[Chosen], given: Mapping[str, Any]) -> Chosen:
    """Each value is made the type of its option. Names that are no option are passed over."""
    kinds = kind.kinds()
    typed = dict[str, Any]()
    for name in given.keys() & {one.name for one in fields(kind)}:
        value = given[name]
        wanted = kinds.get(name)
        if name == "holiday_list":
            typed[name] = {holiday: [*map(int, days)] for holiday, days in value.items()}
        elif wanted in (int, float, bool):
            typed[name] = wanted(value)
        else:
            typed[name] = _text(value) if wanted is str else [*map(_text, _several(value))]
    return kind(**typed)


def _several(value: Any) -> Any:
    """An older report has a limit as one number."""
    if isinstance(value, int | float):
        return [str(value).removesuffix(".0")]
    return [value] if isinstance(value, str) else value


def _given(options: OptionSet) -> dict[str, Any]:
    return {one.name: value for one in fields(options) if (value := getattr(options, one.name)) is not None}


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise TypeError("not text")
    return value


def _entered(stored: Mapping[str, Any]) -> Entered:
    numbers = {period: float(number) for period, number in stored["numbers"].items()}
    total, uplift = (None if stored.get(key) is None else float(stored[key]) for key in ("total", "uplift"))
    first, last = (_text(stored.get(key, "")) for key in ("first", "last"))
    return Entered(numbers, _text(stored["reason"]), total, uplift, first, last)


def _outcome(*row: Any) -> Outcome:
    return Outcome._make([*map(_text, row[:3]), *map(float, row[3:])])


def _past(last: Any, history: Any, periods: Any, *rest: Any) -> Past:
    *figures, confidence = rest
    if any(len(column) != len(periods) for column in figures):
        raise ValueError("columns of different lengths")
    forecast, lower, upper = ([*map(float, column)] for column in figures)
    return Past(
        _text(last), [*map(float, history)], [*map(_text, periods)], forecast, lower, upper, float(confidence)
    )
