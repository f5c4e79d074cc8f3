"""Seasons beside their years, and weekdays beside numbered weeks, as one count of periods."""

import re

import numpy as np

from xles.periods.texts import Texts, last_marked
from xles.periods.words import fold
from xles.reading.contents.cell_types import Kind
from xles.reading.roles.period_parts import Line
from xles.reading.tables.boundaries import Table

_SEASONS = (
    "spring fruhling fruhjahr printemps primavera lente",
    "summer sommer ete verano estate verao zomer",
    "autumn fall herbst automne otono autunno outono herfst",
    "winter hiver invierno inverno",
)
_WEEKDAYS = (
    "monday mon montag mo lundi lunes lunedi maandag",
    "tuesday tue tues dienstag di mardi martes martedi dinsdag",
    "wednesday wed mittwoch mi mercredi miercoles mercoledi woensdag",
    "thursday thu thur thurs donnerstag do jeudi jueves giovedi donderdag",
    "friday fri freitag fr vendredi viernes venerdi vrijdag",
    "saturday sat samstag sa samedi sabado sabato zaterdag",
    "sunday sun sonntag so dimanche domingo domenica zondag",
)


def count_through(outer: Line, table: Table, column: int) -> Line | None:
    """The count that `column` makes with the years or weeks of `outer`, if it names their parts in order."""
    if outer.role not in ("year", "week", "count") or not table.holds(column, Kind.TEXT):
        return None
    cycle = _SEASONS if outer.role == "year" else _WEEKDAYS
    known = {word: place for place, words in enumerate(cycle) for word in words.split()}
    if not len(table.sample) or _plain(table.grid.text(table.sample[0], column)) not in known:
        return None
    labels, codes = table.grid.block(table.body, [column]).labels()
    places = np.array([known.get(_plain(label), -1) for label in labels])[codes]
    names, outer_codes = outer.texts.labels()
    numbers = np.array([int(m[0]) if (m := re.search(r"\d{1,4}", name)) else -1 for name in names])[
        outer_codes
    ]
    numbers = numbers[np.maximum(last_marked(numbers >= 0), 0)]
    dated = (places >= 0) & (numbers >= 0)
    numbers = numbers[dated]
    places = places[dated]
    turns = np.flatnonzero(np.diff(numbers) == 1)
    if not len(turns):
        return None
    # The first part after a change of year is the one with which years begin.
    used, places = np.unique((places - places[turns[0] + 1]) % len(cycle), return_inverse=True)
    counts = numbers * len(used) + places
    moves = np.diff(counts)
    if len(used) < 2 or np.mean(moves[moves != 0] == 1) < 0.8:
        return None
    cells = np.full(len(dated), "", object)
    cells[dated] = (counts - counts.min() + 1).astype(str)
    line = Line("", Texts.of(cells), outer.sample, outer.kinds, column, role="count", partner=outer.column)
    line.unit = {(4, 4): "quarter", (7, 7): "day"}.get((len(cycle), len(used)))
    return line


def _plain(label: str) -> str:
    return fold(label).strip(".")
