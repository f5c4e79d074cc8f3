"""Turns files and grids of cells, as people keep them, into regular series."""

from xles.options import ReadOptions
from xles.reading.holiday_list import read_holidays
from xles.reading.questions import Answer, Question
from xles.reading.result import ColumnRole, Derived, NumberStyle, Reading, Series
from xles.reading.source import read_bytes, read_file, read_grid

__all__ = [
    "Answer",
    "ColumnRole",
    "Derived",
    "NumberStyle",
    "Question",
    "ReadOptions",
    "Reading",
    "Series",
    "read_bytes",
    "read_file",
    "read_grid",
    "read_holidays",
]
